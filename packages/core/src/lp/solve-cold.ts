// The first solve of a linear program, by whichever method is quicker.
//
// What the interior-point method will cost can be predicted from the pattern of its factors. What the simplex will cost
// cannot, and it wins on most small or very sparse problems. So the simplex starts, and is looked at from time to time:
// the work of its recent iterations, and the number and trend of its infeasibilities, tell what it has left to do. Once
// that is more than the whole of the other method, it gives way. Work is counted and never timed, so the same problem
// always takes the same path.

import type { Deadline } from "../model/deadline.js";
import type { Vertex } from "./interior/crossover.js";
import { InteriorMethod } from "./interior/interior-method.js";
import type { LpEngine, LpLimits, LpStatus } from "./simplex/engine.js";
import { countInfeasibilities } from "./simplex/feasibility.js";
import type { SimplexState } from "./simplex/state.js";

/** The first look comes after this much work, some 5 ms, and the next whenever the work has doubled. */
const FIRST_LOOK = 2e6;
/** An infeasibility takes at most so many iterations to remove, as far as the estimate goes. */
const ITERATIONS_EACH = 4;
/** It is late when the infeasibilities have fallen below this share of their peak. */
const LATE = 0.7;
/** Until then iterations grow dearer as the basis fills, and the rest will cost this many times the recent rate. */
const SLOWDOWN = 1.8;
/** A few infeasibilities can last long, so the rest is at least the work so far, and early on this many times that. */
const EARLY_REST = 2.5;
/** Crossover's factors are accurate enough to keep if they have had no more updates than this. */
const FEW_UPDATES = 30;

export interface ColdSolve {
  readonly status: LpStatus;
  /** Whether the interior-point method found the basis. */
  readonly isInterior: boolean;
  /** Its iterations and crossover's pivots, which the engine does not count. */
  readonly iterations: number;
}

/** Solves with an engine that has no basis yet, and leaves it as its own `solve` would. */
export function solveCold(engine: LpEngine, limits: LpLimits, method: "auto" | "interior-point" = "auto"): ColdSolve {
  const race = new Race(engine.state, limits.deadline);
  if (method === "interior-point") race.runInterior();
  else {
    const status = engine.solve({ ...limits, givesWay: () => race.isLost() });
    if (!race.vertex) return { status, isInterior: false, iterations: race.iterations };
  }
  // The simplex confirms the basis. Without one it starts afresh, and finds the proof if there is no optimum.
  const { vertex } = race;
  if (vertex) engine.setBasis(vertex.basis);
  if (vertex && vertex.factors.updates <= FEW_UPDATES) engine.state.adoptFactors(vertex.factors, vertex.basic);
  return { status: engine.solve(limits), isInterior: vertex !== undefined, iterations: race.iterations };
}

interface Look {
  readonly work: number;
  readonly iterations: number;
  readonly infeasibilities: number;
}

class Race {
  vertex: Vertex | undefined;
  iterations = 0;
  private interior: InteriorMethod | undefined;
  private nextLook = FIRST_LOOK;
  private latest: Look | undefined;
  /** The most infeasibilities at any look. */
  private peak = 0;

  constructor(
    private readonly state: SimplexState,
    private readonly deadline: Deadline,
  ) {}

  /** Whether the other method has been run and has found a basis. If it fails, the simplex goes on undisturbed. */
  isLost(): boolean {
    const { state, latest } = this;
    if (state.work < this.nextLook) return false;
    const look = { work: state.work, iterations: state.iterations, infeasibilities: countInfeasibilities(state) };
    this.latest = look;
    this.peak = Math.max(this.peak, look.infeasibilities);
    this.nextLook = 2 * look.work;
    if (!latest || look.iterations === latest.iterations) return false;
    this.interior ??= new InteriorMethod(state.form);
    if (!this.interior.takesLessThan(workLeft(latest, look, this.peak), look.work, this.deadline)) return false;
    this.runInterior();
    return this.vertex !== undefined;
  }

  runInterior(): void {
    const interior = this.interior ?? new InteriorMethod(this.state.form);
    ({ vertex: this.vertex, iterations: this.iterations } = interior.findVertex(this.deadline));
    this.interior = undefined;
    this.nextLook = Infinity;
  }
}

function workLeft(before: Look, now: Look, peak: number): number {
  const iterations = now.iterations - before.iterations;
  const removed = before.infeasibilities - now.infeasibilities;
  const iterationsEach = Math.min(ITERATIONS_EACH, iterations / Math.max(removed, 0));
  const estimate = ((now.work - before.work) / iterations) * now.infeasibilities * iterationsEach;
  const isLate = now.infeasibilities < LATE * peak;
  return isLate ? Math.max(estimate, now.work) : Math.max(SLOWDOWN * estimate, EARLY_REST * now.work);
}
