// Reliability branching (Achterberg, Koch and Martin, 2005). A variable is judged by its pseudocosts once it has been
// tried often enough, and until then by strong branching: a few dual simplex iterations on each of its children.

import { MIP_BOUND_NOISE } from "../../tolerances.js";
import { minus, opposite, plus } from "../domain/sides.js";
import type { MipSearch } from "../search.js";
import type { Orbits } from "../symmetry/orbits.js";

/** A split into x ≤ below and x ≥ below + 1, with what is proven of each child's optimum. */
export interface Split {
  readonly variable: number;
  readonly below: number;
  readonly downBound: number;
  readonly upBound: number;
}

/** One child was found empty, so its sibling's bound holds at the node itself. */
export interface Deduction {
  readonly side: number;
  readonly value: number;
}

/** So many trials make a pseudocost reliable. More are wanted while strong branching is this share of a long search. */
const RELIABLE = 3;
const THOROUGH = 30;
const THOROUGH_SHARE = 0.3;
/** Strong branching ends after so many candidates in a row that are no better. */
const LOOKAHEAD = 6;
/** A candidate that moves neither bound counts as so many more, since on a flat optimum the rest will not either. */
const BARREN_PENALTY = 2;
/** Strong branching may take this much work, and beyond it this share of the rest. */
const FREE_WORK = 4000;
const WORK_SHARE = 0.5;

/** Without `mayTry` there is no strong branching, and so no deduction. */
export function chooseBranching(search: MipSearch, mayTry: boolean, orbits?: Orbits): Split | Deduction {
  const { relaxation, pseudocosts } = search;
  const { values, objective } = relaxation;
  const candidates = relaxation.fractional.map((variable) => {
    const fraction = values[variable] - Math.floor(values[variable]);
    const down = pseudocosts.rise(minus(variable), fraction);
    const up = pseudocosts.rise(plus(variable), 1 - fraction);
    return { variable, score: pseudocosts.score(down, up) + 1e-12 * fraction * (1 - fraction) };
  });
  candidates.sort((a, b) => b.score - a.score);

  const reliable = mayTry ? trialsWanted(search) : 0;
  const tried = new Set<readonly number[]>();
  let best = splitAt(candidates[0].variable, values, objective, objective);
  let bestScore = -1;
  let saved = false;
  for (let at = 0, idle = 0; at < candidates.length && idle < LOOKAHEAD; at++, idle++) {
    let { variable, score } = candidates[at];
    let split = splitAt(variable, values, objective, objective);
    // The down child holds the whole orbit down, of which one variable's pseudocost says nothing.
    const orbit = orbits?.of(variable) ?? [variable];
    if (tried.has(orbit)) {
      idle--;
      continue;
    }
    const experience = orbit.length > 1 ? 0 : pseudocosts.experience(variable);
    if (experience < reliable && !search.monitor.passed()) {
      tried.add(orbit);
      if (!saved) {
        relaxation.followDomain();
        relaxation.engine.save();
        saved = true;
      }
      const down = tryChild(search, orbit.map(minus), -split.below, values[variable] - split.below);
      // A deduction would be shared with the orbit, but only one of its variables need be raised.
      if (down.bound === Infinity && orbit.length > 1) return split;
      if (down.bound === Infinity) return { side: opposite(minus(variable)), value: split.below + 1 };
      const up = tryChild(search, [plus(variable)], split.below + 1, split.below + 1 - values[variable]);
      if (up.bound === Infinity) return { side: minus(variable), value: -split.below };
      score = pseudocosts.score(down.rise, up.rise);
      if (down.rise + up.rise <= MIP_BOUND_NOISE * Math.abs(objective)) idle += BARREN_PENALTY;
      split = splitAt(variable, values, down.bound, up.bound);
    }
    if (score <= bestScore) continue;
    if (score > bestScore + 1e-6) idle = 0;
    [best, bestScore] = [split, score];
  }
  return best;
}

function trialsWanted({ relaxation, branchingWork, heuristicWork, task }: MipSearch): number {
  const otherWork = relaxation.work - branchingWork - heuristicWork;
  const allowed = FREE_WORK / 10 ** task.nesting + WORK_SHARE * otherWork;
  if (task.nesting === 0 && branchingWork > FREE_WORK / 2 && branchingWork < THOROUGH_SHARE * otherWork)
    return THOROUGH;
  return branchingWork < allowed / 2 ? RELIABLE : branchingWork < allowed ? 1 : 0;
}

function splitAt(variable: number, values: Float64Array, downBound: number, upBound: number): Split {
  return { variable, below: Math.floor(values[variable]), downBound, upBound };
}

/** The rise is an estimate; the bound is proven, and Infinity if the child holds no wanted solution. */
function tryChild(search: MipSearch, sides: readonly number[], value: number, distance: number) {
  const { relaxation, domain, pseudocosts } = search;
  const { engine, objective, work } = relaxation;
  const { level } = domain;
  const child = { rise: 0, bound: Infinity };
  domain.open();
  for (const side of sides) domain.tighten(side, value);
  if (search.propagate()) {
    const status = relaxation.solve(search.cutoffValue(), iterationsFor(search));
    if (status === "optimal" || status === "iteration-limit" || status === "cutoff") {
      child.rise = Math.max(0, engine.objective() - objective);
      if (sides.length === 1) pseudocosts.record(sides[0], distance, child.rise);
    }
    if (!search.refutes(status)) child.bound = status === "optimal" ? objective + child.rise : objective;
    engine.restore();
  }
  if (child.bound === Infinity && sides.length === 1) pseudocosts.recordRefutation(sides[0]);
  domain.backtrack(level);
  search.branchingWork += relaxation.work - work;
  return child;
}

function iterationsFor({ relaxation, branchingWork, heuristicWork, nodes }: MipSearch): number {
  const perNode = (relaxation.work - branchingWork - heuristicWork) / (nodes + 20);
  return Math.min(100, Math.max(15, Math.ceil(2 * perNode)));
}
