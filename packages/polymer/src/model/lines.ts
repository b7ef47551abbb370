// Hours and changeovers. A line's set-up is one unit of flow: it enters a period at one product, passes along the
// period's changeovers, and leaves for the next period at the last product (Haase's CLSD, 1996). Positions in the
// sequence keep changeovers from forming a circle of their own (Miller, Tucker and Zemlin, 1960).
import type { Term, Variable } from "@kilter/core";
import { at, largest } from "@kilter/scenario";
import { type Change, type Factory, inPeriod, type Line, mostOutputOf, ofProduct } from "../chain.js";
import type { Linking } from "./decisions.js";
import { addRoomRow, fieldOf, inTonnes, sumOf, WEIGHTS } from "./draft.js";

/** One period of one line. The lists go by product, and have gaps where it cannot make one. */
export interface Campaign {
  /** The set-up at the start of the period. */
  readonly setUp: readonly Variable[];
  /** Whether it changes to the product. */
  readonly startUp: readonly Variable[];
  /** Whether it can make the product. */
  readonly canMake: readonly Variable[];
  /** In the order of the line's changeovers. */
  readonly changes: readonly Variable[];
}

/** By plant and period. A plant without changeovers has none. */
export type Campaigns = readonly (readonly Campaign[])[];

/** Lots are taken to fit a capacity that they pass by less than this share, which is rounding. */
const ROUNDING = 1e-9;

/** Σ made / rate + Σ hours·change ≤ hours */
export function addLines(linking: Linking): Campaigns {
  const { chain, made } = linking;
  return chain.plants.map(({ name, hours, rate, line }, plant) => {
    const campaigns = line ? addCampaigns(linking, plant, line) : [];
    for (const period of hours === undefined ? [] : chain.periods.keys()) {
      const making = rate.flatMap((each, product) => sumOf([made.get(plant, product, period)], 1 / each));
      const changing = (line?.changeovers ?? []).map(({ hours }, at): Term => [hours, campaigns[period].changes[at]]);
      addRoomRow(linking, { of: "hours", name, period, tonnes: at(hours, period, 0) }, [...making, ...changing]);
    }
    return campaigns;
  });
}

/** setUp + Σ changes to a product = inSequence = Σ changes from it + the next set-up */
function addCampaigns(linking: Linking, group: number, line: Line): Campaign[] {
  const { model, chain, sign, idle } = linking;
  const plant = chain.plants[group];
  const { products, changeovers, initialProduct } = line;
  const resting = initialProduct ?? products[0];
  const binaries = (verb: string, stage: number) => {
    const variables: Variable[] = [];
    for (const product of products)
      variables[product] = model.binary(`${plant.name} ${verb} ${chain.products[product]}${inPeriod(chain, stage)}`, {
        stage,
        group,
      });
    return variables;
  };
  let next = binaries("starts with", 0);
  model.row(`first set-up of ${plant.name}`, sumOf(next), 1);
  if (initialProduct !== undefined) model.row(`initial product of ${plant.name}`, [[1, next[initialProduct]]], 1);
  idle.set(next[resting], 1);

  return chain.periods.map((_, stage) => {
    const [setUp, startUp, inSequence] = [next, binaries("changes to", stage), binaries("runs", stage)];
    next = binaries("ends with", stage);
    idle.set(inSequence[resting], 1).set(next[resting], 1);
    const where = `at ${plant.name}${inPeriod(chain, stage)}`;
    const changes = changeovers.map(({ from, to, cost }) =>
      model.binary(`change from ${chain.products[from]} to ${chain.products[to]} ${where}`, {
        cost: sign * cost,
        stage,
        group,
      }),
    );
    const period = { plant, line, stage, where, changes };
    const canMake: Variable[] = [];
    let mayCircle = false;
    for (const product of products) {
      const label = `${chain.products[product]} ${where}`;
      const into = termsOf(period, ({ to }) => Number(to === product));
      const outOf = termsOf(period, ({ from }) => Number(from === product));
      model.row(`changes to ${label}`, [...into, [-1, startUp[product]]], 0);
      model.row(`way into ${label}`, [...sumOf([setUp[product], startUp[product]]), [-1, inSequence[product]]], 0);
      model.row(`way out of ${label}`, [...outOf, [1, next[product]], [-1, inSequence[product]]], 0);
      addLot(linking, period, group, product, startUp[product], inSequence[product]);

      // A change whose lot leaves no room for this product's own can only be the first of its period.
      const shareLeft = (change: Change, lot: number) => (linking.requirements ? 1 : shareLeftBy(period, change, lot));
      const leaving = changeovers.filter(({ from }) => from === product);
      const firsts = leaving.filter((change) => shareLeft(change, line.minLot[product]) < -ROUNDING);
      const first = termsOf(period, (change) => Number(firsts.includes(change)));
      if (first.length > 0) model.row(`first change from ${label}`, [...first, [-1, setUp[product]]], { max: 0 });
      mayCircle ||= firsts.length < leaving.length;
      canMake[product] = leaving.some((change) => shareLeft(change, 0) > 0) ? inSequence[product] : next[product];
    }
    if (mayCircle) forbidCircles(linking, period, group, inSequence);
    return { setUp, startUp, canMake, changes };
  });
}

interface LinePeriod {
  readonly plant: Factory;
  readonly line: Line;
  readonly stage: number;
  readonly where: string;
  readonly changes: readonly Variable[];
}

function termsOf({ line, changes }: LinePeriod, coefficientOf: (change: Change) => number): Term[] {
  return line.changeovers
    .map((change, at): Term => [coefficientOf(change), changes[at]])
    .filter(([size]) => size !== 0);
}

/** The share of the period that is left after `lot` tonnes of a change's first product, the change, and its lot. */
function shareLeftBy({ plant, line, stage }: LinePeriod, { from, to, hours }: Change, lot: number): number {
  const shareOf = (taken: number, room: number) => (taken === 0 ? 0 : taken / room);
  const time = lot / plant.rate[from] + hours + line.minLot[to] / plant.rate[to];
  return (
    1 -
    Math.max(shareOf(lot + line.minLot[to], at(plant.capacity, stage)), shareOf(time, at(plant.hours, stage, Infinity)))
  );
}

/** minLot·startUp ≤ made ≤ ceiling·inSequence, and within what the changes to and from the product leave. */
function addLot(
  linking: Linking,
  period: LinePeriod,
  place: number,
  product: number,
  startUp: Variable,
  inSequence: Variable,
) {
  const { model, chain, requirements, ceilings, gate } = linking;
  const { plant, line, stage, where } = period;
  const { minLot } = line;
  const made = sumOf([linking.made.get(place, product, stage)]);
  const label = `lot${ofProduct(chain, product)} ${where}`;
  if (minLot[product] > 0) {
    const row = model.row(`least ${label}`, [...made, [-minLot[product], startUp]], { min: 0 });
    requirements?.row(row, "lower", {
      subject: `a new lot${ofProduct(chain, product)} at ${plant.name}`,
      topic: "minimum lots",
      limit: minLot[product],
      weight: WEIGHTS.minProduction,
      ...inTonnes(chain),
      ...fieldOf(linking, ["plants", place, "minLot"], product),
    });
  }

  const ceiling = ceilings.made(plant, product, stage);
  const within = (what: string, most: number, taken: readonly Term[] = []) => {
    if (most === Infinity || most - largest(taken.map(([tonnes]) => tonnes)) > ceiling) return;
    gate(model.row(`${label} within ${what}`, [...made, ...taken, [-most, inSequence]], { max: 0 }), inSequence);
  };
  if (requirements || ceiling < mostOutputOf(plant, stage, product)) within("its use", ceiling);
  if (requirements) return;
  const timeOf = ({ from, to, hours }: Change) =>
    from === product ? hours + minLot[to] / plant.rate[to] : to === product ? hours : 0;
  within(
    "capacity",
    at(plant.capacity, stage),
    termsOf(period, ({ from, to }) => (from === product ? minLot[to] : 0)),
  );
  if (plant.hours === undefined) return;
  const rate = plant.rate[product];
  within(
    "hours",
    rate * at(plant.hours, stage),
    termsOf(period, (change) => rate * timeOf(change)),
  );
}

/**
 * A change puts its second product at a later place than its first. That rules out every circle, but hardly touches
 * the relaxation, whose cheapest start-ups are to and fro between two products. So those get rows of their own.
 */
function forbidCircles(
  { model, chain }: Linking,
  period: LinePeriod,
  group: number,
  inSequence: readonly Variable[],
): void {
  const { line, stage, where, changes } = period;
  const count = line.products.length;
  const byPair = new Map(line.changeovers.map(({ from, to }, at) => [`${from} ${to}`, changes[at]]));
  const positions: Variable[] = [];
  for (const product of count > 2 ? line.products : [])
    positions[product] = model.variable(`place of ${chain.products[product]} ${where}`, {
      max: count - 1,
      stage,
      group,
    });
  for (const [at, { from, to }] of line.changeovers.entries()) {
    const [label, back] = [`${chain.products[to]} after ${chain.products[from]} ${where}`, byPair.get(`${to} ${from}`)];
    if (back !== undefined)
      model.row(`no way back from ${label}`, [...sumOf([changes[at], back]), [-1, inSequence[from]]], { max: 0 });
    if (count > 2)
      model.row(
        label,
        [
          [1, positions[from]],
          [-1, positions[to]],
          [count, changes[at]],
        ],
        { max: count - 1 },
      );
  }
}
