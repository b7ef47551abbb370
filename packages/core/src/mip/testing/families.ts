// Seeded problems of the kinds that each part of the search is made for. `size` is about the number of integers.

import { Model, type Term, type Variable } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { Random } from "../../testing/random.js";

/** About so many of the items. */
export function some<T>(random: Random, items: readonly T[], count: number): T[] {
  return items.filter(() => random.chance(count / items.length));
}

export function times<T>(count: number, make: (at: number) => T): T[] {
  return Array.from({ length: count }, (_, at) => make(at));
}

const scrambled = (seed: number) => new Random(Math.imul(seed, 0x9e3779b1));
const ones = (variables: readonly Variable[]) => variables.map((variable): Term => [1, variable]);

function budgets(random: Random, size: number): Model {
  const model = new Model("maximize");
  const unit = random.pick([1, 1, 0.01, 1e6, Math.PI]);
  const projects = times(size, () => model.binary("project", { cost: random.between(10, 99) }));
  for (let row = random.between(1, 4); row > 0; row--) {
    const terms = projects.map((project): Term => [unit * random.between(0, 40) + random.between(0, 1), project]);
    model.row("budget", terms, {
      max: some(random, terms, size / 2).reduce((sum, [weight]) => sum + weight, 0) - random.between(0, 1),
    });
  }
  return model;
}

function fixedCharges(random: Random, size: number): Model {
  const model = new Model();
  const nodes = times(2 + Math.floor(size / 3), (): Term[] => []);
  const bigM = random.pick([0, 0, 200, 1e7]);
  for (let arc = 0; arc < size; arc++) {
    const flow = model.variable("flow", { cost: random.between(0, 30) / 10 });
    const open = model.binary("open", { cost: random.between(5, 60) });
    model.row(
      "link",
      [
        [1, flow],
        [-(bigM || random.between(4, 25)), open],
      ],
      { max: 0 },
    );
    if (random.chance(0.2))
      model.row(
        "least",
        [
          [1, flow],
          [-random.between(1, 4), open],
        ],
        { min: 0 },
      );
    nodes[random.between(0, nodes.length - 1)].push([-1, flow]);
    nodes[1 + (arc % (nodes.length - 1))].push([1, flow]);
  }
  for (const terms of nodes.slice(1))
    model.row("balance", [...terms, [1, model.variable("short", { cost: 90 })]], random.between(0, 18) / 2);
  return model;
}

function lotSizing(random: Random, size: number): Model {
  const model = new Model();
  let before: Term[] = [];
  for (let period = 0; period < size; period++) {
    const made = model.variable("made", { cost: random.between(1, 3) });
    const stock = model.variable("stock", { cost: 1, max: random.pick([30, Infinity]) });
    const batches = model.variable("batches", {
      cost: random.between(20, 60),
      max: random.pick([1, 1, 2]),
      integer: true,
    });
    model.row(
      "capacity",
      [
        [1, made],
        [-random.between(18, 40), batches],
      ],
      { max: 0 },
    );
    model.row("balance", [...before, [1, made], [-1, stock]], random.between(0, 180) / 10);
    before = [[1, stock]];
  }
  return model;
}

function sets(random: Random, size: number): Model {
  const model = new Model();
  const equal = random.chance(0.3);
  const chosen = times(size, () => model.binary("set", { cost: equal ? -1 : random.between(-20, 12) }));
  for (let row = 0; row < size; row++) {
    const members = some(random, chosen, 3);
    const limit = random.pick<number | object>([
      { max: 1 },
      { max: 1 },
      { max: 1 },
      { max: 2 },
      { min: 1 },
      row % 4 ? { max: 1 } : 1,
    ]);
    if (members.length > 1) model.row("element", ones(members), limit);
  }
  return model;
}

/** General integers and continuous variables in rows of any sign, around a hidden solution. */
function general(random: Random, size: number): Model {
  const model = new Model(random.pick(["minimize", "maximize"]));
  const [unit, costUnit] = [random.pick([1, 1, 0.1, 1000]), random.pick([1, 1, 0.25, 1e-3, Math.SQRT2])];
  const integers = Math.ceil(0.7 * size);
  const plan: number[] = [];
  const variables = times(integers + random.pick([0, 2, size >> 1]), (at) => {
    const [min, range] = [random.pick([0, 0, -1, 2]), random.pick([1, 1, 2, 3])];
    plan.push(min + random.between(0, range));
    return model.variable("x", {
      min,
      max: min + range,
      cost: costUnit * random.between(-9, 9),
      integer: at < integers,
    });
  });
  for (let row = random.between(2, size); row > 0; row--) {
    const terms = some(random, variables, 4).map((variable): Term => [unit * random.between(-12, 12), variable]);
    const centre = terms.reduce((sum, [value, variable]) => sum + value * plan[variable], 0);
    const [min, max] = [centre - unit * random.between(-1, 9), centre + unit * random.between(1, 9)];
    model.row("row", terms, random.pick<number | object>([{ min }, { min }, { max }, { max }, { min, max }, centre]));
  }
  model.addOffset(random.pick([0, 0.5, 1000]));
  return model;
}

const FAMILIES = [budgets, fixedCharges, lotSizing, sets, general, general];

export function familyProblem(seed: number, size: number): Problem {
  return FAMILIES[seed % FAMILIES.length](scrambled(seed), size).compile();
}

/** Cornuéjols and Dawande's market split, on which cuts do nothing and only a tree helps. */
export function marketSplit(seed: number, rows: number, size: number): Problem {
  const random = scrambled(seed);
  const model = new Model();
  const shops = times(size, () => model.binary("shop"));
  for (let row = 0; row < rows; row++) {
    const terms = shops.map((shop): Term => [random.between(0, 99), shop]);
    const half = Math.floor(terms.reduce((sum, [weight]) => sum + weight, 0) / 2);
    const [short, over] = times(2, () => model.variable("miss", { cost: 1 }));
    model.row("half", [...terms, [1, short], [-1, over]], half);
  }
  return model.compile();
}

/** Needs of a round sum and at times a unit more, so that sums of rows cancel down to their last digits. */
export function nearlyRoundBudgets(random: Random): Problem {
  const [size, rows, unit] = [random.between(5, 10), random.between(2, 4), 10 ** random.between(4, 9)];
  const model = new Model("maximize");
  const projects = times(size, () => model.binary("project", { cost: random.between(10, 99) }));
  const budgets = times(rows, () =>
    projects.map((at): Term => [unit * random.between(0, 40) + random.between(0, 1), at]),
  );
  for (const terms of budgets) {
    const max = some(random, terms, size / 2).reduce((sum, [need]) => sum + need, 0) - random.between(0, 1);
    model.row("budget", terms, { max });
  }
  return model.compile();
}
