import type { Problem } from "../../model/problem.js";
import type { MipSearch } from "../search.js";
import { DIVING_RULES, dive } from "./diving.js";
import { neighbourhood, optimalFace } from "./neighbourhoods.js";
import { completeNear, ziRound } from "./rounding.js";

/** Searches a part of the program with about so much of the relaxation's work. Returns whether it got through all of it. */
export type SubMipSearch = (part: Problem, effort: number) => boolean;

/** The share of the tree's work that heuristics get when they never succeed, and the extra when they always do. */
const LEAST_SHARE = 0.08;
const SUCCESS_SHARE = 0.4;
/** A neighbourhood may take as much work as so many dives. */
const NEIGHBOURHOOD_DIVES = 2;
/** With a smaller share of the integers fixed, a neighbourhood is hardly easier than the whole. */
const LEAST_FIXING = 0.3;

/** Decides which heuristic runs when. Each needs the relaxation at its optimum, and leaves it there. */
export class Heuristics {
  private calls = 0;
  private successes = 0;
  private dives = 0;
  /** The share of integers that a neighbourhood fixes at least. It rises when one proves too hard. */
  private fixing = 0.6;
  /** The work at which the tree's share began to be counted. */
  private rootWork = 0;
  private rootHeuristicWork = 0;

  constructor(
    private readonly search: MipSearch,
    private readonly searchPart: SubMipSearch,
  ) {}

  beforeCuts(): void {
    const { search } = this;
    ziRound(search);
    if (search.task.nesting === 0 && !search.task.incumbent.values)
      search.excursion(() => completeNear(search, search.relaxation.values));
  }

  /** `isDone` is asked between heuristics. */
  afterCuts(isDone: () => boolean): void {
    const { search } = this;
    const { incumbent, nesting } = search.task;
    if (!isDone()) this.dive();
    if (nesting === 0) {
      if (!isDone()) this.attempt(() => this.explore(false));
      if (!incumbent.values && !isDone()) this.exploreFace();
      while (!incumbent.values && this.dives < 3 && !isDone()) this.dive();
      while (incumbent.values && !isDone() && this.attempt(() => this.explore(true)));
    }
    this.rootWork = search.relaxation.work;
    this.rootHeuristicWork = search.heuristicWork;
  }

  atNode(): void {
    const { search } = this;
    ziRound(search);
    const hasPlan = search.task.incumbent.values !== undefined;
    const share = LEAST_SHARE + SUCCESS_SHARE * (hasPlan ? this.successes / (this.calls + 1) : 1);
    const spent = search.heuristicWork - this.rootHeuristicWork;
    if (spent + 100 > share * (search.relaxation.work - this.rootWork)) return;
    if (search.task.nesting > 0 || this.calls % 3 === 0) this.attempt(() => this.dive());
    else if (hasPlan) this.attempt(() => this.explore(this.calls % 6 !== 1));
    else this.attempt(() => this.exploreFace() || this.explore(false));
  }

  /** Returns whether the best solution has improved. */
  private attempt(heuristic: () => void): boolean {
    const { incumbent } = this.search.task;
    const before = incumbent.objective;
    heuristic();
    this.calls++;
    this.successes += +(incumbent.objective < before);
    return incumbent.objective < before;
  }

  private dive(): void {
    const { search } = this;
    const effort = search.patience() * (search.task.incumbent.values ? 1 : 2);
    // The first rule rounds up, which suits a pure integer program but commits too much where there are flows.
    const first = +(search.program.integers.length < search.program.costs.length);
    dive(search, DIVING_RULES[(first + this.dives++) % DIVING_RULES.length], effort);
  }

  /** Returns whether the face was small enough to be searched. */
  private exploreFace(): boolean {
    const face = optimalFace(this.search, LEAST_FIXING / 2);
    if (face) this.searchPart(face, 5 * NEIGHBOURHOOD_DIVES * this.search.patience());
    return face !== undefined;
  }

  private explore(aroundPlan: boolean): void {
    const { search } = this;
    const { values } = search.relaxation;
    const centre = (variable: number) => (aroundPlan ? search.guide(variable) : Math.round(values[variable]));
    const part = neighbourhood(search, centre, [this.fixing, (2 + this.fixing) / 3], this.calls);
    search.charge(100);
    if (!part) return;
    const finished = this.searchPart(part, NEIGHBOURHOOD_DIVES * search.patience());
    this.fixing = finished ? Math.max(LEAST_FIXING, 1 - 1.2 * (1 - this.fixing)) : 1 - 0.7 * (1 - this.fixing);
  }
}
