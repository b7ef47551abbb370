/** A complaint may quote a queue's address that was typed in the wrong place. A path has lost one of its slashes. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/+).*@/gi, "$1…@").replace(/([?&]password=)[^\s&']*/gi, "$1…");
}
