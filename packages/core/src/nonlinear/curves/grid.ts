// Samples of a curve product's inputs. Within a cell of the grid the product is smooth, so it lies below the multilinear
// interpolation of the cell's corners plus Σᵢ Mᵢ·δᵢ²/8, where δᵢ is the cell's width and Mᵢ bounds the second derivative
// along input i. With that margin on each sample, the samples' concave envelope lies above the product everywhere.
import { type CurveInput, type CurveProduct, outputOf, polylineAt, rangeOf } from "./product.js";

/** The samples multiply with each input, so a product with more combinations of its curves' points is split. */
const MOST_COMBINATIONS = 700;
const MOST_SUBDIVISIONS = 16;

export interface Sample {
  /** Each input's x. */
  readonly xs: readonly number[];
  /** The same, followed by the state of each input that has one. */
  readonly coordinates: readonly number[];
  /** One bit for each input that is on. */
  readonly pattern: number;
  readonly yielded: number;
  readonly dragged: number;
  /** The margin is `margin + marginPerForce × |force|`, before the weight. */
  readonly margin: number;
  readonly marginPerForce: number;
}

interface Knot {
  readonly x: number;
  readonly isOn: boolean;
  margin: number;
  marginPerForce: number;
}

/** Products with the same sum and few inputs each. In each, the other inputs are one that only adds to the drag. */
export function splitProduct(product: CurveProduct): CurveProduct[] {
  const groups: CurveInput[][] = [];
  for (const input of product.inputs.filter(({ ratio }) => ratio.some(([, y]) => y !== 0))) {
    const group = groups.at(-1);
    if (group && 3 * combinationsOf([...group, input], 1) <= MOST_COMBINATIONS) group.push(input);
    else groups.push([input]);
  }
  return groups.map((group) => {
    const others = product.inputs.filter((input) => !group.includes(input));
    const most = others.reduce((sum, input) => sum + rangeOf(input)[1], 0);
    if (most === 0 || group.every(({ drag }) => drag === 0)) return { ...product, inputs: group };
    const ratio = [0, most].map((x) => [x, 0] as const);
    return { ...product, inputs: [...group, { terms: others.flatMap(({ terms }) => terms), ratio, drag: 0 }] };
  });
}

function combinationsOf(inputs: readonly CurveInput[], parts: number): number {
  return inputs.reduce((count, { ratio, on }) => count * ((ratio.length - 1) * parts + (on === undefined ? 1 : 2)), 1);
}

/** Remembers what was worked out for inputs with the same curves, as a machine has in every period. */
export function byCurves<Result>(make: (product: CurveProduct) => Result): (product: CurveProduct) => Result {
  const known = new Map<string, Result>();
  return (product) => {
    const curves = product.inputs.map(({ ratio, drag, on }) => [ratio, drag, on === undefined]);
    const key = JSON.stringify([product.weight > 0, curves]);
    const result = known.get(key) ?? make(product);
    known.set(key, result);
    return result;
  };
}

/** Every combination of the inputs' knots, with each line of a ratio cut into at most so many parts. */
export function gridOf(inputs: readonly CurveInput[], mostParts = MOST_SUBDIVISIONS): Sample[] {
  let parts = mostParts;
  while (parts > 1 && combinationsOf(inputs, parts) > MOST_COMBINATIONS) parts--;
  let combinations: Knot[][] = [[]];
  for (const input of inputs) {
    const knots = knotsOf(input, inputs, parts);
    combinations = combinations.flatMap((others) => knots.map((knot) => [...others, knot]));
  }
  return combinations.map((knots) => {
    const xs = knots.map(({ x }) => x);
    const states = knots.filter((_, place) => inputs[place].on !== undefined).map(({ isOn }) => Number(isOn));
    return {
      xs,
      coordinates: [...xs, ...states],
      pattern: states.reduce((bits, state) => 2 * bits + state, 0),
      ...outputOf(inputs, xs),
      margin: knots.reduce((sum, { margin }) => sum + margin, 0),
      marginPerForce: knots.reduce((sum, { marginPerForce }) => sum + marginPerForce, 0),
    };
  });
}

/** With e = x·ratio(x) and X = Σx, the second derivative is e″·(force − drag·X²) − 4·drag·X·e′ − 2·Σ drag·e. */
function knotsOf(input: CurveInput, inputs: readonly CurveInput[], parts: number): Knot[] {
  const { ratio, on } = input;
  const drag = Math.abs(input.drag);
  const peak = (each: CurveInput) => Math.max(...each.ratio.map(([, y]) => Math.abs(y)));
  const total = inputs.reduce((sum, each) => sum + rangeOf(each)[1], 0);
  const dragged = inputs.reduce((sum, each) => sum + Math.abs(each.drag) * rangeOf(each)[1] * peak(each), 0);
  const knots: Knot[] = [{ x: ratio[0][0], isOn: true, margin: 0, marginPerForce: 0 }];
  for (let right = 1; right < ratio.length; right++) {
    const [from, to] = [ratio[right - 1][0], ratio[right][0]];
    const slope = Math.abs(polylineAt(ratio, to) - polylineAt(ratio, from)) / (to - from);
    const bend = 2 * slope * drag * total ** 2 + 4 * drag * total * (peak(input) + slope * to) + 2 * dragged;
    const count = slope === 0 && bend === 0 ? 1 : parts;
    const reach = ((to - from) / count) ** 2 / 8;
    const margins = { margin: bend * reach, marginPerForce: 2 * slope * reach };
    const shared = knots[knots.length - 1];
    shared.margin = Math.max(shared.margin, margins.margin);
    shared.marginPerForce = Math.max(shared.marginPerForce, margins.marginPerForce);
    for (let part = 1; part <= count; part++)
      knots.push({ x: part === count ? to : from + ((to - from) * part) / count, isOn: true, ...margins });
  }
  return on === undefined ? knots : [{ x: 0, isOn: false, margin: 0, marginPerForce: 0 }, ...knots];
}

/** The samples worth having at a force: for each pattern the corners, and the concave envelope over the total input. */
export function frontierOf({ inputs, weight }: CurveProduct, samples: readonly Sample[], force: number): Sample[] {
  const isCorner = ({ xs }: Sample) => xs.every((x, place) => x === 0 || rangeOf(inputs[place]).includes(x));
  const kept = new Set(samples.filter(isCorner));
  const points = samples
    .map((sample) => ({
      sample,
      total: sample.xs.reduce((sum, x) => sum + x, 0),
      value: weight * (sample.yielded * force - sample.dragged),
    }))
    .sort((a, b) => a.total - b.total || b.value - a.value);
  const envelopes = new Map<number, typeof points>();
  for (const point of points) {
    const envelope = envelopes.get(point.sample.pattern) ?? [];
    envelopes.set(point.sample.pattern, envelope);
    if (envelope.at(-1)?.total === point.total) continue;
    while (envelope.length >= 2) {
      const [a, b] = envelope.slice(-2);
      if ((b.value - a.value) * (point.total - a.total) > (point.value - a.value) * (b.total - a.total)) break;
      envelope.pop();
    }
    envelope.push(point);
  }
  for (const envelope of envelopes.values()) for (const { sample } of envelope) kept.add(sample);
  return [...kept];
}
