// Seeded integer models of the kinds that people write first, in a plain form that loads no solver.
import { randomOf } from "../random.js";

export interface SmallModel {
  readonly sense: "minimize" | "maximize";
  /** Each runs from 0. */
  readonly variables: { cost: number; max: number; integer: boolean }[];
  /** A term is a coefficient and a variable. */
  readonly rows: { terms: [number, number][]; min?: number; max?: number }[];
}

/** A whole number between two others. */
type Draw = (least: number, most: number) => number;

const times = <Item>(length: number, make: (at: number) => Item) => Array.from({ length }, (_, at) => make(at));
const term = (coefficient: number, variable: number): [number, number] => [coefficient, variable];
const binary = (cost: number) => ({ cost, max: 1, integer: true });

function knapsack(draw: Draw, size: number, most = 1): SmallModel {
  const weights = times(5, () => times(size, () => draw(1, 100)));
  const profit = (item: number) => draw(1, 50) + Math.round(weights.reduce((sum, row) => sum + row[item], 0) / 5);
  return {
    sense: "maximize",
    variables: times(size, (item) => ({ cost: profit(item), max: most, integer: true })),
    rows: weights.map((row) => ({ terms: row.map(term), max: Math.floor(row.reduce((a, b) => a + b) / 2) })),
  };
}

function cover(draw: Draw, size: number): SmallModel {
  const members = () => [...new Set(times(2 + size / 12, () => draw(0, size - 1)))];
  return {
    sense: "minimize",
    variables: times(size, () => binary(draw(5, 20))),
    rows: times(size, () => ({ terms: members().map((set) => term(1, set)), min: 1 })),
  };
}

/** Jobs go to five machines of limited hours. */
function assignment(draw: Draw, size: number): SmallModel {
  const jobs = size / 5;
  const once = times(jobs, (job) => ({ terms: times(5, (machine) => term(1, 5 * job + machine)), min: 1, max: 1 }));
  const hours = times(5, (machine) => ({
    terms: times(jobs, (job) => term(draw(5, 25), 5 * job + machine)),
    max: Math.max(25, Math.round(2.4 * jobs)),
  }));
  return { sense: "minimize", variables: times(size, () => binary(draw(10, 50))), rows: [...once, ...hours] };
}

/** Each period has a set-up, an amount made and a stock. */
function lotSizing(draw: Draw, size: number): SmallModel {
  const periods = Math.floor(size / 3);
  const amount = (cost: number) => ({ cost, max: 1000, integer: false });
  const rowsAt = (setUp: number) => {
    const demand = draw(10, 60);
    const opening = setUp > 0 ? [term(1, setUp - 1)] : [];
    return [
      { terms: [term(1, setUp + 1), term(-draw(80, 150), setUp)], max: 0 },
      { terms: [...opening, term(1, setUp + 1), term(-1, setUp + 2)], min: demand, max: demand },
    ];
  };
  return {
    sense: "minimize",
    variables: times(periods, () => [binary(draw(100, 300)), amount(draw(3, 6)), amount(1)]).flat(),
    rows: times(periods, (period) => rowsAt(3 * period)).flat(),
  };
}

const KINDS = {
  knapsack,
  "bounded knapsack": (draw: Draw, size: number) => knapsack(draw, size, 4),
  cover,
  assignment,
  "lot sizing": lotSizing,
};

export function smallModels(seed: number): { name: string; model: SmallModel }[] {
  const random = randomOf(seed);
  const draw: Draw = (least, most) => least + Math.floor(random() * (most - least + 1));
  return Object.entries(KINDS).flatMap(([kind, make]) =>
    [10, 30, 60, 100].map((size) => ({ name: `${kind} ${size}`, model: make(draw, size) })),
  );
}
