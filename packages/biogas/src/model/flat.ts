import type { Term } from "@kilter/core";
import { cannotRun, rangeOf } from "../units.js";
import type { Draft } from "./draft.js";
import type { Engine } from "./engines.js";

/** Running flat: whenever it can run, an engine keeps one state and one share of its range. */
export function holdFlat({ model, horizon }: Draft, { unit, on, extra }: Engine): void {
  const available = [...on.keys()].filter((period) => !cannotRun(unit, period, horizon));
  for (const period of available.slice(1)) {
    const terms: Term[] = [
      [1, on[period]],
      [-1, on[available[0]]],
    ];
    model.row(`${unit.name} same state ${period + 1}`, terms, 0);
  }

  const adjustable = available.filter((period) => rangeOf(unit, period) > 0);
  for (const period of adjustable.slice(1)) {
    const terms: Term[] = [
      [1, extra[period]],
      [-rangeOf(unit, period) / rangeOf(unit, adjustable[0]), extra[adjustable[0]]],
    ];
    model.row(`${unit.name} same load ${period + 1}`, terms, 0);
  }
}
