// Fix and optimise (Helber and Sahling, 2010): a few of the caller's variables are searched, and the others keep the
// incumbent's values. It needs no relaxation, and a part costs the same however large the whole is.

import { indicesWhere, picked } from "../../linalg/lists.js";
import { withDecisions } from "../../model/variations.js";
import { objectiveOf } from "../../proof/products.js";
import { MIP_BOUND_NOISE, MIP_INTEGRALITY } from "../../tolerances.js";
import { Dice } from "../numbers.js";
import { type PartSolver, Restriction } from "../restriction.js";
import type { Task } from "../search.js";
import type { Arm } from "./portfolio.js";
import { Vicinity } from "./vicinity.js";
import { Timeline, WINDOW_INTEGERS } from "./windows.js";

/** With fewer stages in a window, no decision could move to another time. */
const FEWEST_STAGES = 2;
/** How many integers a part by groups holds at first. */
const GROUP_INTEGERS = 600;
/** Up to so many continuous variables are free in every such part. */
const FEW_CONTINUOUS = 10_000;
/** A part may take this much work for each variable. */
const WORK_PER_VARIABLE = 3000;
/** A run goes on for this much work for each entry of the whole matrix, beside which checking its result is cheap. */
const WORK_PER_ENTRY = 100;
/** A part is searched to this gap at least. */
const PART_GAP = 1e-4;

export class FixAndOptimise {
  readonly timeline: Timeline;
  /** How many times the windows have reached the end of the horizon. */
  passes = 0;
  /** The first stage of the next window. */
  private stage = 0;
  private vicinity: Vicinity | undefined;

  constructor(
    private readonly task: Task,
    private readonly solvePart: PartSolver,
  ) {
    this.timeline = new Timeline(task.original);
  }

  /** Goes on through the horizon. Windows overlap, so that no state stays fixed for lying at the edge of one. */
  byWindows(arm: Arm): void {
    const { timeline } = this;
    this.improve((search) => {
      const [first, end] = timeline.spanFrom(this.stage, WINDOW_INTEGERS * arm.size, FEWEST_STAGES);
      const { finished, improved } = search(timeline.around([first, end]));
      this.stage = end < timeline.stages ? first + Math.floor((0.6 + 0.1 * (this.passes % 3)) * (end - first)) : 0;
      // Over one pass, the size changes about as much as that of another neighbourhood does in a few runs.
      const before = arm.size;
      arm.resize(finished, improved);
      arm.size = before * (arm.size / before) ** Math.min(1, (2 * (end - first)) / timeline.stages);
      this.passes += +(this.stage === 0);
      return this.stage > 0;
    });
  }

  /** Frees groups that share rows, or without groups, variables that do. */
  byGroups(arm: Arm): void {
    const { original } = this.task;
    this.vicinity ??= new Vicinity(original, new Dice());
    const { vicinity } = this;
    const continuous = indicesWhere(original.costs.length, (variable) => !original.integer[variable]);
    const alwaysFree = continuous.length <= FEW_CONTINUOUS ? continuous : [];
    this.improve((search, values) => {
      const wanted = Math.min(GROUP_INTEGERS, original.integers.length / 4) * arm.size;
      const isUsed = (variable: number) => Math.abs(values[variable] - original.lower[variable]) > MIP_INTEGRALITY;
      const { finished, improved } = search([...new Set([...vicinity.walk(isUsed, Math.ceil(wanted)), ...alwaysFree])]);
      arm.resize(finished, improved);
      return true;
    });
  }

  /** Solves for all the continuous variables at once, which parts can only do piece by piece. */
  polish(): void {
    const { original, incumbent } = this.task;
    if (!incumbent.values) return;
    const { values } = this.solvePart(withDecisions(original, incumbent.values), { gap: 0, mostWork: 0, nesting: 2 });
    if (values) incumbent.offer(values);
  }

  /** `step` searches one part, and returns whether the run may go on. */
  private improve(step: (search: PartSearch, values: Float64Array) => boolean): void {
    const { original, incumbent, monitor, gap } = this.task;
    if (!incumbent.values) return;
    const restriction = new Restriction(original, incumbent.values);
    let left = WORK_PER_ENTRY * original.matrix.index.length;
    let changed = false;
    const search: PartSearch = (variables) => {
      const part = restriction.problemOver(variables);
      const start = picked(restriction.values, variables);
      const mostWork = WORK_PER_VARIABLE * (variables.length + 300);
      const found = this.solvePart(part, { gap: Math.max(gap / 2, PART_GAP), mostWork, nesting: 1, start });
      const before = objectiveOf(part, start);
      const improved = found.objective < before - MIP_BOUND_NOISE * (1 + Math.abs(before));
      if (improved && found.values) restriction.adopt(variables, found.values);
      changed ||= improved;
      left -= found.work;
      return { finished: found.end === "finished", improved };
    };
    while (step(search, restriction.values) && left > 0 && !monitor.passed());
    if (changed) incumbent.offer(restriction.values);
  }
}

type PartSearch = (variables: readonly number[]) => { finished: boolean; improved: boolean };
