// Seeded problems with a structure that the search looks for: symmetry, blocks, or a chain of periods.

import { Model, type Term } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import type { Random } from "../../testing/random.js";
import { some, times } from "./families.js";

/** Jobs go to identical machines, and the longest load counts. At times one number differs, and spoils the likeness. */
function machines(random: Random, size: number): Model {
  const model = new Model();
  const count = random.between(2, 3);
  const lengths = times(Math.ceil(size / count), () => random.between(2, 6));
  const flaw = random.pick(["none", "none", "none", "cost", "length", "limit"]);
  const longest = model.variable("longest", { cost: 1 });
  const on = lengths.map((_, job) =>
    times(count, (machine) => model.binary("on", { cost: flaw === "cost" && job + machine === 0 ? 0.5 : 0 })),
  );
  for (const choices of on)
    model.row(
      "once",
      choices.map((choice): Term => [1, choice]),
      1,
    );
  for (let machine = 0; machine < count; machine++) {
    const load = lengths.map(
      (length, job): Term => [length + +(flaw === "length" && job + machine === 0), on[job][machine]],
    );
    model.row("load", [...load, [-1, longest]], { max: flaw === "limit" && machine === 0 ? -1.5 : 0 });
  }
  return model;
}

/** The same rows at each place of a ring, over integers of up to three values. */
function ring(random: Random, size: number): Model {
  const model = new Model("maximize");
  const max = random.between(1, 2);
  const length = max === 1 ? size : Math.ceil(0.6 * size);
  const places = times(length, () => model.variable("x", { max, cost: 1, integer: true }));
  for (let kind = random.between(1, 2); kind > 0; kind--) {
    const weights = times(random.between(2, 4), () => random.between(0, 5));
    const limit = random.between(3, 9);
    for (let first = 0; first < length; first++)
      model.row(
        "window",
        weights.map((weight, at): Term => [weight, places[(first + at) % length]]),
        { max: limit },
      );
  }
  return model;
}

/** A knapsack pair in which items come as twins. */
function twins(random: Random, size: number): Model {
  const model = new Model("maximize");
  const kinds = times(3, () => times(3, () => random.between(3, 20)));
  const items = times(size, (at) => model.binary("item", { cost: kinds[at % 3][2] }));
  for (const row of [0, 1])
    model.row(
      "room",
      items.map((item, at): Term => [kinds[at % 3][row], item]),
      { max: random.between(2 * size, 6 * size) },
    );
  return model;
}

export function symmetricProblem(random: Random, size: number): Problem {
  return random.pick([machines, machines, ring, twins])(random, size).compile();
}

/** Blocks of integers that should meet some amounts, and so many rows that limit them all together. */
export function blockProblem(random: Random, blocks: number, integers: number, links: number): Problem {
  const model = new Model();
  const all = times(blocks, () => {
    const packs = times(integers, () =>
      model.variable("packs", { max: 2, cost: random.between(-6, 1), integer: true }),
    );
    for (let need = 0; need < 3; need++) {
      const misses = [-1, 1].map((sign): Term => [sign, model.variable("miss", { cost: random.between(1, 3) })]);
      const terms = packs.map((pack): Term => [random.between(1, 5), pack]);
      model.row("need", [...terms, ...misses], random.between(10, 90) / 10);
    }
    return [...packs, model.variable("spare", { max: 1, cost: 1 })];
  });
  for (let link = 0; link < links; link++) {
    const terms = all.flat().map((variable): Term => [random.between(1, 2), variable]);
    model.row("stock", terms, { max: random.between(blocks, 2 * blocks * integers) });
  }
  return model.compile();
}

/** Rows of small whole numbers, whose sums are often odd. */
export function parityProblem(random: Random, size: number): Problem {
  const model = new Model("maximize");
  const variables = times(size, () => {
    const min = random.pick([0, 0, 0, -1]);
    return model.variable("x", { min, max: 1, cost: random.between(1, 4), integer: true });
  });
  for (let row = 0; row < size + 2; row++) {
    const sign = random.pick([1, -1]);
    const terms = some(random, variables, 3).map(
      (variable): Term => [sign * random.pick([1, 1, 1, 2, 3, -1]), variable],
    );
    model.row("row", terms, sign > 0 ? { max: random.between(1, 3) } : { min: -random.between(1, 3) });
  }
  return model.compile();
}

/** An engine burns what a store gathers, at changing prices, and nothing may be flared. It has a limit on its starts. */
export function storeProblem(random: Random, periods: number): Problem {
  const model = new Model("maximize");
  const stages: number[] = [];
  const starts: Term[] = [];
  let before: { stock: Term[]; on: Term[] } = { stock: [], on: [] };
  for (let period = 0; period < periods; period++) {
    const price = 5 + 4 * Math.sin(period / 3) + 3 * random.next();
    const on = model.binary("on", { cost: -6 });
    const start = model.variable("start", { max: 1, cost: -9 });
    const burnt = model.variable("burnt", { cost: price });
    const stock = model.variable("stock", { max: 25 });
    stages.push(period, period, period, period);
    for (const [size, limits] of [[7, { min: 0 }] as const, [9, { max: 0 }] as const])
      model.row(
        "range",
        [
          [1, burnt],
          [-size, on],
        ],
        limits,
      );
    model.row("start", [[1, start], [-1, on], ...before.on], { min: 0 });
    model.row("balance", [[1, burnt], [1, stock], ...before.stock], 3);
    starts.push([1, start]);
    before = { stock: [[-1, stock]], on: [[1, on]] };
  }
  model.row("starts", starts, { max: periods / 5 });
  return { ...model.compile(), stages: Int32Array.from(stages) };
}

/** Four weeks of three shifts that are staffed exactly. Nobody works a lone day, six in a row, or early after a night. */
export function rosterProblem(random: Random, staff: number): Problem {
  const model = new Model();
  const needs = [0.25, 0.25, 0.15].map((share) => Math.floor(share * staff));
  const cover = times(28, (day) => needs.map((need, shift) => model.row(`cover ${day} ${shift}`, [], need)));
  for (let person = 0; person < staff; person++) {
    const works = cover.map((rows, day) =>
      rows.map((row, shift) => {
        const duty = model.binary(`duty ${person} ${day} ${shift}`, { cost: random.between(0, 3) });
        model.addTerm(row, 1, duty);
        return duty;
      }),
    );
    const limit = (name: string, first: number, signs: readonly number[], max: number) => {
      const terms = signs.flatMap((sign, at) => (works[first + at] ?? []).map((duty): Term => [sign, duty]));
      if (first + signs.length <= works.length) model.row(`${name} ${person} ${first}`, terms, { max });
    };
    for (const [day, [, , night]] of works.entries()) {
      limit("one shift", day, [1], 1);
      limit("no lone day", day, [-1, 1, -1], 0);
      limit("no lone day off", day, [1, -1, 1], 1);
      limit("five in a row", day, [1, 1, 1, 1, 1, 1], 5);
      const rest = [night, ...(works[day + 1] ?? []).slice(0, 2)].map((duty): Term => [1, duty]);
      model.row(`rest ${person} ${day}`, rest, { max: 1 });
    }
    limit("load", 0, new Array(28).fill(1), 20);
  }
  return model.compile();
}
