// Rows that hold only while a binary variable is 1, written with a big M, beside the same problem without any M.
import { Model, type Term } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import type { Random } from "./random.js";

export interface SwitchedCase {
  readonly problem: Problem;
  /** For each setting of the switches, the linear problem that it leaves, with the switches' cost as its offset. */
  readonly settings: Problem[];
}

export function switchedRows(random: Random): SwitchedCase {
  const bigM = 10 ** random.pick([5, 7, 9, 9, 11]);
  const costs = Array.from({ length: random.between(1, 4) }, () => random.between(-9, 9));
  const prices = Array.from({ length: random.between(1, 4) }, () => random.between(-20, 20) / 4);
  // Eighths and 1024ths are exact beside any of these Ms, so both forms are the very same problem.
  const rows = Array.from({ length: random.between(1, 6) }, () => ({
    factors: costs.map(() => random.pick([0, 1, 1, -1, 2, -0.5])),
    limit: random.pick([0, 0, random.between(-40, 80) / 8, random.between(-3, 3) / 1024]),
    which: random.between(0, prices.length - 1),
    when: random.between(0, 1),
  }));
  const build = (setting?: number) => {
    const model = new Model();
    const amounts = costs.map((cost, at) => model.variable(`x${at}`, { cost, max: 10 }));
    const switches = setting === undefined ? prices.map((cost, at) => model.binary(`on${at}`, { cost })) : [];
    const isOn = (which: number) => ((setting ?? 0) >> which) & 1;
    model.addOffset(prices.reduce((sum, price, which) => sum + price * isOn(which), 0));
    for (const { factors, limit, which, when } of rows) {
      const terms = factors.map((factor, at): Term => [factor, amounts[at]]);
      if (setting === undefined)
        model.row("switched", [...terms, [when ? bigM : -bigM, switches[which]]], { max: limit + when * bigM });
      else if (isOn(which) === when) model.row("switched", terms, { max: limit });
    }
    return model.compile();
  };
  return { problem: build(), settings: Array.from({ length: 2 ** prices.length }, (_, setting) => build(setting)) };
}
