import { Model, type Term } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import type { Random } from "../../testing/random.js";
import { times } from "./families.js";

/** A choice of sites with every variation that the method reads, in decimal units and at times without a solution. */
export function locationProblem(random: Random, sites: number, customers: number): Problem {
  const sign = random.pick([1, 1, -1]);
  const model = new Model(sign > 0 ? "minimize" : "maximize");
  const [unit, costUnit] = [random.pick([1, 0.1, 1000]), sign * random.pick([1, 0.01, 1e5])];
  const [density, tightness] = [random.pick([1, 1, 0.6]), random.pick([1, 1.5, 3])];
  const demands = times(customers, () => random.between(0, 9));
  const share = Math.ceil((tightness * demands.reduce((sum, amount) => sum + amount)) / sites);
  const [areEqual, mayFallShort] = [random.chance(0.4), random.chance(0.3)];
  const served = demands.map((): Term[] =>
    mayFallShort ? [[1, model.variable("short", { cost: costUnit * random.between(15, 40) })]] : [],
  );
  for (let site = 0; site < sites; site++) {
    const fixedCost = costUnit * unit * (random.chance(0.1) ? random.between(-5, 0) : random.between(share, 8 * share));
    const gate = site === 0 || random.chance(0.85) ? model.binary("open", { cost: fixedCost }) : undefined;
    const limit = (terms: Term[], most: number) =>
      model.row("limit", gate === undefined ? terms : [...terms, [-most, gate]], {
        max: gate === undefined ? most : 0,
      });
    const output = demands.flatMap((demand, customer): Term[] => {
      if (!random.chance(density)) return [];
      const max = random.chance(0.1) ? unit * random.between(0, 4) : Infinity;
      const lane: Term = [1, model.variable("lane", { cost: costUnit * random.between(-1, 20), max })];
      served[customer].push(lane);
      if (random.chance(0.8)) limit([lane], unit * (demand || 1));
      return [lane];
    });
    limit(output, unit * (areEqual ? share || 1 : random.between(1, 2 * share + 1)));
  }
  for (const [customer, terms] of served.entries()) model.row("demand", terms, unit * demands[customer]);
  model.addOffset(random.pick([0, 0, -300]));
  return model.compile();
}
