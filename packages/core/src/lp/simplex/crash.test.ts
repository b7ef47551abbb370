import { expect, test } from "vitest";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";

/** Stocks that cost nothing to hold. Each is `growth` times the last, less what is sold. */
function chain(periods, growth) {
  const model = new Model("maximize");
  const stocks = Array.from({ length: periods }, () => model.variable("stock", { max: 10 }));
  for (const [period, stock] of stocks.entries()) {
    const balance = model.row("balance", [[1, stock]], period === 0 ? 1 : 0);
    if (period > 0) model.addTerm(balance, -growth, stocks[period - 1]);
    model.addTerm(balance, 1, model.variable("sold", { cost: period === 0 ? 1 : -1 }));
  }
  return model;
}

test("the equations of a chain take their variables without a pivot", () => {
  const solution = solve(chain(200, 1), { method: "dual", presolve: false });
  expect(solution).toMatchObject({ status: "optimal", objective: 1 });
  expect(solution.iterations).toBeLessThan(10);
});

test.each(["primal", "dual"])("a chain that would overflow is broken up, for the %s", (method) => {
  expect(solve(chain(1200, 2), { method, presolve: false })).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(1, 6),
  });
});
