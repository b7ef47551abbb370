import { DAY, MS_PER_MINUTE, parseOffset } from "../cells/calendar.js";

/** A time zone, or a fixed offset from UTC. */
export class Clock {
  private readonly atMidnight = new Map<number, number>();

  private constructor(
    readonly name: string,
    private readonly lookUp: (instant: number) => number,
  ) {}

  /** From a name such as Europe/Madrid, UTC or +01:00. */
  static named(name: string): Clock | undefined {
    const fixed = parseOffset(name.replace(/^(UTC|GMT)/i, "") || "+0");
    if (fixed !== undefined) return new Clock(name, () => fixed);
    try {
      const format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
      return new Clock(name, (instant) => parseOffset(format.format(instant * MS_PER_MINUTE).split("GMT")[1]) ?? 0);
    } catch {
      return undefined;
    }
  }

  offsetAt(instant: number): number {
    const day = Math.floor(instant / DAY);
    const offset = this.offsetOnDay(day);
    return offset === this.offsetOnDay(day + 1) ? offset : this.lookUp(instant);
  }

  /** The instants at which it shows this time, in order: none in the hour that spring skips, two in autumn's. */
  instantsOf(wall: number): number[] {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    if (before === after) return [wall - before];
    return [before, after].filter((offset) => this.offsetAt(wall - offset) === offset).map((offset) => wall - offset);
  }

  private offsetOnDay(day: number): number {
    const offset = this.atMidnight.get(day) ?? this.lookUp(day * DAY);
    this.atMidnight.set(day, offset);
    return offset;
  }
}

export const CENTRAL_EUROPE = "Europe/Brussels";
const EASTERN_EUROPE = "Europe/Helsinki";
const WESTERN_EUROPE = "Europe/Lisbon";

export function europeanClocks(): Clock[] {
  return [CENTRAL_EUROPE, EASTERN_EUROPE, WESTERN_EUROPE].flatMap((name) => Clock.named(name) ?? []);
}

/** The zone that a header names, as in "MTU (CET/CEST)". Markets that write CET mean summer time too. */
export function zoneInHeader(written: string): string | undefined {
  const header = written.replaceAll("_", " ");
  if (/\b(CES?T|MES?Z)\b/i.test(header)) return CENTRAL_EUROPE;
  if (/\b(EES?T|OES?Z)\b/i.test(header)) return EASTERN_EUROPE;
  if (/\b(WES?T|BST)\b/i.test(header)) return WESTERN_EUROPE;
  // "GMT+1" is left open: exports write it over local times, summer time included.
  return /UTC(?! ?[+-])|GMT(?! ?[+-])/i.test(header) ? "UTC" : undefined;
}
