import { sum, withValueAt } from "@kilter/scenario";
import { DAY, startOfDay } from "../cells/calendar.js";
import type { Fields } from "../data.js";
import type { Draft } from "../draft.js";
import { refuse } from "../place.js";
import { visit } from "../shape.js";
import type { Feed } from "./filling.js";
import type { Horizon } from "./horizon.js";

/** The lengths of a list that describes a day: hours, half-hours or quarter-hours. */
const PROFILE_LENGTHS = [24, 48, 96];

/** A list without dates is a profile that every day follows by the clock, whether it has 23, 24 or 25 hours. */
export function withProfiles(scenario: Fields, draft: Draft, feeds: readonly Feed[], { periods }: Horizon): Fields {
  const dated = new Set(
    feeds.filter(({ source }) => source.kind !== "undated").map(({ path }) => JSON.stringify(path)),
  );
  let result = scenario;
  for (const { path, shape, value } of visit(scenario, draft.shape)) {
    if (!shape.series || !Array.isArray(value) || dated.has(JSON.stringify(path))) continue;
    if (!PROFILE_LENGTHS.includes(value.length) || value.some((entry) => typeof entry !== "number")) {
      const fix = "give one number, 24, 48 or 96 for a day, or a file with dates";
      refuse(draft.locate(path), `${path.at(-1)}: this list cannot be laid over each day; ${fix}`);
    }
    const step = DAY / value.length;
    const values = periods.map(({ wall, minutes }) => {
      const first = Math.floor((wall - startOfDay(wall)) / step);
      const entries: number[] = value.slice(first, first + Math.ceil(minutes / step));
      return sum(entries) / entries.length;
    });
    result = withValueAt(result, path, values) as Fields;
  }
  return result;
}
