import type { Problem } from "../model/problem.js";
import { withLimits } from "../model/variations.js";
import { columnProduct } from "../proof/products.js";
import { type Contacts, ON_LOWER, ON_UPPER } from "./contacts.js";

/**
 * The directions in which an optimum can be left, with what each costs. The costs are rebuilt from the prices, so
 * that no direction gains, whatever noise the optimum had.
 */
export function tangentCone(problem: Problem, { touches, prices }: Contacts): Problem {
  const variables = problem.costs.length;
  const lower = Float64Array.from(touches, (touch) => (touch & ON_LOWER ? 0 : -Infinity));
  const upper = Float64Array.from(touches, (touch) => (touch & ON_UPPER ? 0 : Infinity));
  const costs = columnProduct(problem, prices.subarray(variables)).sum.map((cost, variable) => cost + prices[variable]);
  return withLimits({ ...problem, sense: "minimize", offset: 0, costs }, lower, upper);
}
