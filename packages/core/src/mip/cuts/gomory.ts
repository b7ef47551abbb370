// Gomory's mixed-integer cuts (1960), from the tableau rows of whole variables that are basic and fractional.

import type { LpEngine } from "../../lp/simplex/engine.js";
import { MIP_CUT_FRACTION, MIP_EPSILON } from "../../tolerances.js";
import { fractionality } from "../numbers.js";
import type { RowCutter } from "./row-cutter.js";

export function separateGomory(cutter: RowCutter, engine: LpEngine, mostRows: number, goOn: () => boolean): void {
  const { point, sum } = cutter;
  const sources: { position: number; promise: number }[] = [];
  for (let position = 0; position < engine.rows; position++) {
    const variable = engine.basicAt(position);
    const fraction = fractionality(point.value[variable]);
    if (point.whole[variable] && fraction > MIP_CUT_FRACTION)
      sources.push({ position, promise: (fraction * (1 - fraction)) / engine.edgeWeight(position) });
  }
  sources.sort((a, b) => b.promise - a.promise);

  for (const { position } of sources.slice(0, mostRows)) {
    if (!goOn()) return;
    const { index, value, count } = engine.inverseRow(position);
    sum.clear();
    for (let at = 0; at < count; at++)
      if (Math.abs(value[index[at]]) > MIP_EPSILON / 100) cutter.addRow(index[at], value[index[at]]);
    cutter.separate(1);
    cutter.separate(-1);
  }
}
