// Times are counted in minutes since 1970. A "wall" time is what a clock shows, counted as if it were UTC;
// an instant is a wall time less the clock's offset. Nothing here asks the machine for its zone or locale.

export const HOUR = 60;
export const DAY = 24 * HOUR;
export const MS_PER_MINUTE = 60_000;

/** Midnight of a date, or undefined when the calendar has no such day. */
export function midnightOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / MS_PER_MINUTE : undefined;
}

export function startOfDay(wall: number): number {
  return Math.floor(wall / DAY) * DAY;
}

export function startOfNextMonth(wall: number): number {
  const date = new Date(wall * MS_PER_MINUTE);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 1) / MS_PER_MINUTE;
}

/** A spreadsheet counts days from the end of 1899, or from 1904. */
export function serialMinutes(serial: number, from1904 = false): number {
  return Math.round((serial - (from1904 ? 24_107 : 25_569)) * DAY);
}

/** 2025-03-31T14:00 */
export function wallText(wall: number): string {
  return new Date(wall * MS_PER_MINUTE).toISOString().slice(0, 16);
}

export function dateText(wall: number): string {
  return wallText(wall).slice(0, 10);
}

/** +02:00 */
export function offsetText(offset: number): string {
  return `${offset < 0 ? "-" : "+"}${wallText(Math.abs(offset)).slice(11)}`;
}

/** The minutes of "+01:00", "-0530" or "+1". */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = "0"] = /^([+-])(\d\d?):?(\d\d)?(?::\d\d)?$/.exec(text) ?? [];
  return sign === undefined ? undefined : (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes));
}
