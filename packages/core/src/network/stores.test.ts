import { expect, test } from "vitest";
import { Model } from "../model/model.js";
import { solve } from "../solve.js";
import { crashBasis, storeImbalance } from "./stores.js";

/** A store of 0 to 50 that starts at 25, takes in 1 a period, may sell 2, and must end at `final`. */
function store(periods, final) {
  const model = new Model("maximize");
  const arcs = { levels: [], overflows: [], outlets: [], onward: [], throughput: periods };
  const balances = Array.from({ length: periods }, (_, period) => {
    arcs.levels.push(model.variable("level", { min: period === periods - 1 ? final : 0, max: 50 }));
    arcs.overflows.push(model.variable("overflow"));
    arcs.outlets.push(model.variable("sold", { max: 2, cost: 1 + ((37 * period) % 101) }));
    const terms = [arcs.levels, arcs.overflows, arcs.outlets].map((list) => [1, list[period]]);
    return model.row("balance", period > 0 ? [...terms, [-1, arcs.levels[period - 1]]] : terms, period > 0 ? 1 : 26);
  });
  return { problem: model.compile(), arcs, balances };
}

test("the crash basis leads to the same optimum in few pivots", () => {
  const { problem, arcs } = store(300, 25);
  const { objective, iterations } = solve(problem, { basis: crashBasis(problem, [arcs]) });
  expect(objective).toBe(solve(problem).objective);
  expect(iterations).toBeLessThan(30);
});

test("a certificate names the store, the periods and the amount", () => {
  const { problem, balances } = store(3, 30);
  const { certificate } = solve(problem, { explain: false });
  expect(storeImbalance(problem, [[], balances], certificate)).toEqual({ stores: [1], first: 0, last: 2, surplus: -2 });
});
