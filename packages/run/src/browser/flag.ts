// A flag that a page raises and a busy worker reads. Shared memory is the plain way, but only a page that is
// cross-origin isolated has it. Any other page makes a blob URL and revokes it, and the worker finds out by a
// synchronous request, which never leaves the browser.

export type Flag = Int32Array | string;

export function newFlag(): Flag {
  return globalThis.crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : URL.createObjectURL(new Blob());
}

/** Also frees it. */
export function raise(flag: Flag): void {
  if (typeof flag === "string") URL.revokeObjectURL(flag);
  else Atomics.store(flag, 0, 1);
}

/** Undefined when a content security policy keeps the worker from telling. */
export function isRaised(flag: Flag): boolean | undefined {
  if (typeof flag !== "string") return Atomics.load(flag, 0) === 1;
  if (answers(flag)) return false;
  const control = URL.createObjectURL(new Blob());
  const canTell = answers(control);
  URL.revokeObjectURL(control);
  return canTell || undefined;
}

function answers(url: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}
