// What a row's time stands for: the start or the end of its period, and on which clock.
import { DAY, HOUR } from "../cells/calendar.js";
import { europeanClocks } from "./clock.js";
import type { Moment } from "./moments.js";
import { lengthsOf, shortestStep } from "./steps.js";

/** What the times themselves suggest. A day that runs up to 24:00 leaves no doubt, where one up to 00:00 does. */
export function endsByPattern(moments: readonly Moment[]): "surely" | "likely" | undefined {
  if (moments.some(({ elapsed, minutes }) => (elapsed ?? minutes) !== undefined)) return undefined;
  const midnights = moments.filter(({ wall }) => wall % DAY === 0);
  if (midnights.length > 0 && midnights.every(({ closesDay }) => closesDay)) return "surely";
  const walls = wallsOf(moments);
  const step = shortestStep(walls) ?? DAY;
  const isWholeDays = step <= HOUR && walls[0] % DAY === step && walls[walls.length - 1] % DAY === 0;
  return isWholeDays ? "likely" : undefined;
}

export function fromEnds(moments: readonly Moment[]): Moment[] {
  // With time run backwards, ends are starts.
  const backwards = wallsOf(moments)
    .map((wall) => -wall)
    .reverse();
  const lengths = new Map(lengthsOf(backwards).map((length, index) => [-backwards[index], length]));
  return moments.map((moment) => {
    const length = Number(lengths.get(moment.wall));
    return { ...moment, wall: moment.wall - length, stampedAfter: length };
  });
}

function wallsOf(moments: readonly Moment[]): number[] {
  return [...new Set(moments.map(({ wall }) => wall))].sort((a, b) => a - b);
}

/** No clock is further from UTC. */
const MOST_OFFSET = 14 * HOUR;

/** The local times with the offsets that those in UTC prove; undefined if the two are not the same moments. */
export function onLocalClock(inUtc: readonly Moment[], local: readonly Moment[]): Moment[] | undefined {
  const instants = new Map(inUtc.map(({ row, wall }) => [row, wall]));
  const instantOf = ({ row }: Moment) => Number(instants.get(row));
  if (local[0].elapsed !== undefined) {
    // Numbered periods tell when the day begins, but not when in it the clock changes.
    const clock = europeanClocks().find((each) =>
      local.every((moment) => each.instantsOf(moment.wall)[0] + Number(moment.elapsed) === instantOf(moment)),
    );
    if (clock)
      return inUtc.map((moment) => {
        const offset = clock.offsetAt(moment.wall);
        return { ...moment, wall: moment.wall + offset, offset };
      });
  }
  const moments = local.map(({ elapsed = 0, ...moment }) => {
    const wall = moment.wall + elapsed;
    return { ...moment, wall, offset: wall - instantOf(moment) };
  });
  const offsets = [...new Set(moments.map(({ offset }) => offset))];
  const isClock = offsets.every((offset) => Math.abs(offset) <= MOST_OFFSET && Math.abs(offset - offsets[0]) <= HOUR);
  return isClock && offsets.length <= 2 ? moments : undefined;
}
