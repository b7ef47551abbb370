// Windows through time (Pochet and Wolsey, 2006). When variables carry stages, a few neighbouring stages make a small
// problem, with all the others held at a point that meets the rows. A pass over the horizon thus takes linear time.
//
// Relax and fix starts from the relaxation's optimum, and makes one window after another whole. The stages just after
// a window stay free but fractional, and beyond them the optimum says what state to arrive in. Fix and optimise starts
// from the incumbent, and searches each window for something better.

import { indicesWhere } from "../../linalg/lists.js";
import { MIP_INTEGRALITY } from "../../tolerances.js";
import { countBelow, fractionality } from "../numbers.js";
import type { Program } from "../program.js";
import { type PartSolver, Restriction } from "../restriction.js";

/** The stages from the first up to the second. */
type Span = readonly [number, number];

/** How many integers a window holds in relax and fix, and at first in fix and optimise. */
const FIRST_INTEGERS = 60;
export const WINDOW_INTEGERS = 160;
/** The stages beside a window in which continuous variables are free too, as a share of its own and at least. */
const MARGIN = 0.5;
const LEAST_MARGIN = 4;
/** A window of relax and fix is searched to this gap, and with this much work for each variable. */
const FIRST_GAP = 1e-3;
const WORK_PER_VARIABLE = 500;
/** A window without a solution is doubled, but only so often. */
const MOST_DOUBLINGS = 4;

/** A program's variables by stage. Stages are numbered without gaps here. */
export class Timeline {
  readonly stages: number;
  readonly integers: number;
  /** The continuous variables that have no stage. */
  readonly timeless: Int32Array;
  private readonly variables: Int32Array;
  /** By stage, and for the end: how many variables, and how many integers, come before it. */
  private readonly start: number[] = [];
  private readonly integersBefore: number[] = [];

  constructor(readonly program: Program) {
    const { stages = [], integer } = program;
    this.timeless = indicesWhere(integer.length, (at) => !(stages[at] >= 0) && !integer[at]);
    this.variables = indicesWhere(integer.length, (at) => stages[at] >= 0).sort((a, b) => stages[a] - stages[b]);
    let integers = 0;
    for (let at = 0; at <= this.variables.length; at++) {
      if (stages[this.variables[at]] !== stages[this.variables[at - 1]]) {
        this.start.push(at);
        this.integersBefore.push(integers);
      }
      integers += integer[this.variables[at]] ?? 0;
    }
    this.stages = Math.max(0, this.start.length - 1);
    this.integers = integers;
  }

  /** The stages from this one on that hold about so many integers. */
  spanFrom(first: number, integers: number, fewestStages = 1): Span {
    const end = countBelow(this.integersBefore, this.integersBefore[first] + integers);
    return [first, Math.min(this.stages, Math.max(first + fewestStages, end))];
  }

  variablesIn([first, end]: Span): Int32Array {
    const place = (stage: number) => this.start[Math.max(0, Math.min(stage, this.stages))];
    return this.variables.subarray(place(first), place(end));
  }

  /** A window's variables, and the continuous ones in its margin before it and in so many stages after it. */
  around([first, end]: Span, after = marginOf([first, end])): number[] {
    const margin = marginOf([first, end]);
    const isContinuous = (variable: number) => !this.program.integer[variable];
    return [
      ...this.variablesIn([first - margin, first]).filter(isContinuous),
      ...this.variablesIn([first, end]),
      ...this.variablesIn([end, end + after]).filter(isContinuous),
    ];
  }
}

function marginOf([first, end]: Span): number {
  return Math.max(LEAST_MARGIN, Math.ceil(MARGIN * (end - first)));
}

/** Returns a point that meets the rows and is whole in every stage, if it finds one. */
export function relaxAndFix(
  timeline: Timeline,
  optimum: Float64Array,
  solvePart: PartSolver,
): Float64Array | undefined {
  const restriction = new Restriction(timeline.program, optimum);
  const { integer } = timeline.program;
  const isFractional = (at: number) => integer[at] && fractionality(restriction.values[at]) > MIP_INTEGRALITY;

  const makeWhole = ([first, end]: Span, doublings: number): boolean => {
    const margin = marginOf([first, end]) * 2 ** doublings;
    // The decisions just before the window are opened again only if they have left it without a solution.
    const whole = timeline.around([first - (doublings > 0 ? margin : 0), end], 0);
    const ahead = timeline.variablesIn([end, end + margin]);
    const variables = [...whole, ...ahead, ...(doublings > 0 ? timeline.timeless : [])];
    const part = restriction.problemOver(variables);
    part.integer.fill(0, whole.length);
    const mostWork = WORK_PER_VARIABLE * variables.length * 4 ** doublings;
    const { values } = solvePart(part, { gap: FIRST_GAP, mostWork, nesting: doublings > 0 ? 1 : 2 });
    if (values) restriction.adopt(variables, values);
    return values !== undefined || (doublings < MOST_DOUBLINGS && makeWhole([first, end], doublings + 1));
  };

  for (let stage = 0; stage < timeline.stages; stage++) {
    if (!timeline.variablesIn([stage, stage + 1]).some(isFractional)) continue;
    const span = timeline.spanFrom(stage, FIRST_INTEGERS);
    if (!makeWhole(span, 0)) return undefined;
    stage = span[1] - 1;
  }
  return restriction.values;
}
