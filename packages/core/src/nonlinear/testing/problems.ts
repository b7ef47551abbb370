import { Model } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import type { Random } from "../../testing/random.js";

/** A bounded problem, built around a whole point so that it is feasible and often degenerate. */
export function randomConstraints(random: Random, mostVariables: number, wholeShare = 0): Problem {
  const model = new Model(random.pick(["minimize", "maximize"]));
  const point = Array.from({ length: random.between(2, mostVariables) }, () => random.between(-2, 4));
  const variables = point.map((value) =>
    model.variable("x", {
      min: value - random.between(0, 3),
      max: value + random.between(0, 3),
      cost: random.between(-9, 9),
      integer: random.chance(wholeShare),
    }),
  );
  for (let rows = random.between(0, point.length - 1); rows > 0; rows--) {
    const terms = variables
      .filter(() => random.chance(0.5))
      .map((variable) => [random.between(-3, 3), variable] as const);
    const activity = terms.reduce((total, [coefficient, variable]) => total + coefficient * point[variable], 0);
    const slack = random.between(0, 2);
    model.row("row", terms, random.pick([activity, activity, { min: activity - slack }, { max: activity + slack }]));
  }
  return model.compile();
}
