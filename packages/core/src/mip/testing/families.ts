// Seeded problems of the kinds that each part of the search is made for. `size` is about the number of integers.

import { Model, type Term, type Variable } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { randomOf } from "../../testing/random.js";

export class Dice {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = randomOf(seed);
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(...choices: T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  some<T>(items: readonly T[], count: number): T[] {
    return items.filter(() => this.next() < count / items.length);
  }
}

export function times<T>(count: number, make: (at: number) => T): T[] {
  return Array.from({ length: count }, (_, at) => make(at));
}

const ones = (variables: readonly Variable[]) => variables.map((variable): Term => [1, variable]);

function budgets(dice: Dice, size: number): Model {
  const model = new Model("maximize");
  const unit = dice.pick(1, 1, 0.01, 1e6, Math.PI);
  const projects = times(size, () => model.binary("project", { cost: dice.between(10, 99) }));
  for (let row = dice.between(1, 4); row > 0; row--) {
    const terms = projects.map((project): Term => [unit * dice.between(0, 40) + dice.between(0, 1), project]);
    model.row("budget", terms, {
      max: dice.some(terms, size / 2).reduce((sum, [weight]) => sum + weight, 0) - dice.between(0, 1),
    });
  }
  return model;
}

function fixedCharges(dice: Dice, size: number): Model {
  const model = new Model();
  const nodes = times(2 + Math.floor(size / 3), (): Term[] => []);
  const bigM = dice.pick(0, 0, 200, 1e7);
  for (let arc = 0; arc < size; arc++) {
    const flow = model.variable("flow", { cost: dice.between(0, 30) / 10 });
    const open = model.binary("open", { cost: dice.between(5, 60) });
    model.row(
      "link",
      [
        [1, flow],
        [-(bigM || dice.between(4, 25)), open],
      ],
      { max: 0 },
    );
    if (dice.next() < 0.2)
      model.row(
        "least",
        [
          [1, flow],
          [-dice.between(1, 4), open],
        ],
        { min: 0 },
      );
    nodes[dice.between(0, nodes.length - 1)].push([-1, flow]);
    nodes[1 + (arc % (nodes.length - 1))].push([1, flow]);
  }
  for (const terms of nodes.slice(1))
    model.row("balance", [...terms, [1, model.variable("short", { cost: 90 })]], dice.between(0, 18) / 2);
  return model;
}

function lotSizing(dice: Dice, size: number): Model {
  const model = new Model();
  let before: Term[] = [];
  for (let period = 0; period < size; period++) {
    const made = model.variable("made", { cost: dice.between(1, 3) });
    const stock = model.variable("stock", { cost: 1, max: dice.pick(30, Infinity) });
    const batches = model.variable("batches", { cost: dice.between(20, 60), max: dice.pick(1, 1, 2), integer: true });
    model.row(
      "capacity",
      [
        [1, made],
        [-dice.between(18, 40), batches],
      ],
      { max: 0 },
    );
    model.row("balance", [...before, [1, made], [-1, stock]], dice.between(0, 180) / 10);
    before = [[1, stock]];
  }
  return model;
}

function sets(dice: Dice, size: number): Model {
  const model = new Model();
  const equal = dice.next() < 0.3;
  const chosen = times(size, () => model.binary("set", { cost: equal ? -1 : dice.between(-20, 12) }));
  for (let row = 0; row < size; row++) {
    const members = dice.some(chosen, 3);
    const limit = dice.pick<number | object>(
      { max: 1 },
      { max: 1 },
      { max: 1 },
      { max: 2 },
      { min: 1 },
      row % 4 ? { max: 1 } : 1,
    );
    if (members.length > 1) model.row("element", ones(members), limit);
  }
  return model;
}

/** General integers and continuous variables in rows of any sign, around a hidden plan. */
function general(dice: Dice, size: number): Model {
  const model = new Model(dice.pick("minimize", "maximize"));
  const [unit, costUnit] = [dice.pick(1, 1, 0.1, 1000), dice.pick(1, 1, 0.25, 1e-3, Math.SQRT2)];
  const integers = Math.ceil(0.7 * size);
  const plan: number[] = [];
  const variables = times(integers + dice.pick(0, 2, size >> 1), (at) => {
    const [min, range] = [dice.pick(0, 0, -1, 2), dice.pick(1, 1, 2, 3)];
    plan.push(min + dice.between(0, range));
    return model.variable("x", { min, max: min + range, cost: costUnit * dice.between(-9, 9), integer: at < integers });
  });
  for (let row = dice.between(2, size); row > 0; row--) {
    const terms = dice.some(variables, 4).map((variable): Term => [unit * dice.between(-12, 12), variable]);
    const centre = terms.reduce((sum, [value, variable]) => sum + value * plan[variable], 0);
    const [min, max] = [centre - unit * dice.between(-1, 9), centre + unit * dice.between(1, 9)];
    model.row("row", terms, dice.pick<number | object>({ min }, { min }, { max }, { max }, { min, max }, centre));
  }
  model.addOffset(dice.pick(0, 0.5, 1000));
  return model;
}

const FAMILIES = [budgets, fixedCharges, lotSizing, sets, general, general];

export function familyProblem(seed: number, size: number): Problem {
  return FAMILIES[seed % FAMILIES.length](new Dice(seed), size).compile();
}

/** Cornuéjols and Dawande's market split, on which cuts do nothing and only a tree helps. */
export function marketSplit(seed: number, rows: number, size: number): Problem {
  const dice = new Dice(seed);
  const model = new Model();
  const shops = times(size, () => model.binary("shop"));
  for (let row = 0; row < rows; row++) {
    const terms = shops.map((shop): Term => [dice.between(0, 99), shop]);
    const half = Math.floor(terms.reduce((sum, [weight]) => sum + weight, 0) / 2);
    const [short, over] = times(2, () => model.variable("miss", { cost: 1 }));
    model.row("half", [...terms, [1, short], [-1, over]], half);
  }
  return model.compile();
}
