import type { Problem } from "../../model/problem.js";
import { relativeGap } from "../../model/solution.js";
import type { PartSolver } from "../restriction.js";
import type { MipSearch } from "../search.js";
import { DIVING_RULES, dive, roundOnly } from "./diving.js";
import { FixAndOptimise } from "./fix-and-optimise.js";
import { FIXING_ORDERS, fixAndPropagate } from "./fix-and-propagate.js";
import { FeasibilityJump } from "./jump.js";
import { Neighbourhoods, optimalFace } from "./neighbourhoods.js";
import type { Arm } from "./portfolio.js";
import { pump } from "./pump.js";
import { completeNear, ziRound } from "./rounding.js";
import { relaxAndFix, WINDOW_INTEGERS } from "./windows.js";

/** The searches that heuristics start. Work is in the units of `Outcome.work`. */
export interface Subsearches {
  /** Searches a problem over the program's own variables, and offers what it finds. */
  searchWithin(part: Problem, mostWork: number, unguided: boolean): { readonly end: string; readonly work: number };
  readonly solvePart: PartSolver;
}

type Name = keyof Heuristics["all"];

/** A neighbourhood may take as much work as so many dives, but early on only so much and a share of the work so far. */
const NEIGHBOURHOOD_DIVES = 2;
const EARLY_WORK = 2.5e6;
const EARLY_SHARE = 0.05;
/** To get past its own root it may take what so many first relaxations do, up to a limit that lets others have a turn. */
const EARLY_RELAXATIONS = 4;
const MOST_EARLY_WORK = 8e6;
/** The search of the optimal face may take the work of so many neighbourhoods, since a solution there is the best. */
const MOST_FACE_EFFORT = 5;
/** The share and the number of the integers that a neighbourhood leaves free at first, and the share at most. */
const FIRST_FREE = 0.4;
const FIRST_INTEGERS = 600;
const MOST_FREE = 0.7;
/** In the units of `Outcome.work`: about a fifth of a second. */
const DEAR_RELAXATION = 5e6;
/** A horizon is long if it holds so many windows. On a shorter one, cuts and a dive are quicker than relax and fix. */
const LONG_HORIZON = 6;
/** Beyond this gap, the windows of relax and fix are suspected of having held the continuous variables too tight. */
const POLISHING_GAP = 0.01;
/** Before the first cuts, fix and optimise goes on while it gains this share of the objective. */
const WORTHWHILE_GAIN = 0.002;
/** With more variables than this, a neighbourhood that is made from the whole program costs too much to run often. */
const LARGE = 20_000;
/** The patience of a run of jumps: so many visits for each entry if all variables are whole, up to a limit. */
const JUMP_VISITS = 50;
const MOST_JUMP_VISITS = 8e5;
/** The share of work that heuristics get on top while there is no solution. */
const UNSOLVED_SHARE = 0.3;
/** At the root, heuristics wait until they are due this much work: most roots are over sooner. */
const ROOT_RESERVE = 6e6;
/** With this share of its variables whole, a program counts as pure. */
const NEARLY_ALL = 0.95;
/** Integers that are in less than this share of the rows decide little of the relaxation's cost. */
const FEW_ROWS = 0.1;
/** How many earlier incumbents are kept for crossover. */
const PARENTS = 4;

/** Decides which heuristic runs when. Each leaves the domain and the relaxation as it found them. */
export class Heuristics {
  /** The relaxation's work, and the heuristics' part of it, when their allowance was last counted. */
  private countedWork = 0;
  private countedHeuristicWork = 0;
  /** The work that heuristics may still take. */
  private allowance = 0;
  /** What the first relaxation took. */
  private relaxationWork = 0;
  /** The bound when the tree began. */
  private rootBound = -Infinity;
  private hasLookedRoughly = false;
  private readonly parents: Float64Array[] = [];
  private jumps: FeasibilityJump | undefined;
  private neighbourhoods: Neighbourhoods | undefined;
  private fixAndOptimise: FixAndOptimise | undefined;

  private readonly all = {
    dive: (arm: Arm) => this.dive(arm),
    jump: (arm: Arm) => this.jump(arm),
    pump: () => pump(this.search, 2 * this.search.patience()),
    face: (arm: Arm) => this.searchFace(arm),
    rens: (arm: Arm) => this.explore(arm, (all, free) => all.rens(free)),
    rins: (arm: Arm) => this.explore(arm, (all, free) => all.rins(free)),
    mutation: (arm: Arm) => this.explore(arm, (all, free) => all.mutation(free)),
    vicinity: (arm: Arm) => this.explore(arm, (all, free) => all.vicinity(free)),
    crossover: (arm: Arm) =>
      this.explore(arm, (all, free) => all.crossover(free, this.parents[arm.runs % (this.parents.length - 1)])),
    windows: (arm: Arm) => this.parts().byWindows(arm),
    groups: (arm: Arm) => this.parts().byGroups(arm),
  };

  constructor(
    private readonly search: MipSearch,
    private readonly subsearches: Subsearches,
  ) {}

  /** With continuous variables a rough solution costs a linear program, so it waits unless the root will be slow. */
  beforeRelaxation(): void {
    if (this.isPure() || (this.isLarge() && !this.isMostlyLinear())) this.findRoughSolution();
  }

  /** Looks once for any solution at all, without the relaxation, so that a slow root does not mean none. */
  private findRoughSolution(): void {
    const { search } = this;
    const { incumbent, nesting, restarts } = search.task;
    if (this.hasLookedRoughly || nesting + restarts > 0 || incumbent.values) return;
    this.hasLookedRoughly = true;
    if (search.isOver() || !search.domain.propagate()) return;
    for (const order of FIXING_ORDERS)
      if (!incumbent.values && !search.isOver()) fixAndPropagate(search, order, this.subsearches.solvePart);
    if (!search.isOver() && (!incumbent.values || this.isPure())) this.run("jump");
    // With so many integers the relaxation will be slow.
    if (search.program.integers.length > LARGE && !this.isLong()) this.whileGaining(() => this.run("groups"));
    search.portfolio.roughObjective = incumbent.objective;
  }

  /** The first relaxation has taken so much more work, and is not solved yet. */
  duringRelaxation(work: number): void {
    const { search } = this;
    const { portfolio, task, relaxation } = search;
    if (this.isMostlyLinear()) return;
    this.findRoughSolution();
    // While a long horizon's relaxation takes about linear time, nothing gives a good solution sooner than it does.
    if (task.incumbent.values && this.isLong() && relaxation.engine.iterations < 3 * relaxation.engine.rows) return;
    const wasRough = !search.isGuided();
    const before = search.work();
    while (search.work() - before < work * portfolio.share(Infinity, 0) && !search.isOver()) {
      const names: Name[] = !task.incumbent.values || this.isPure() ? ["jump"] : [];
      if (task.incumbent.values) names.push(this.hasWindows() ? "windows" : "groups");
      this.run(portfolio.choose(names));
    }
    if (wasRough) portfolio.roughObjective = task.incumbent.objective;
  }

  /** From here on the relaxation must be at its optimum. `isDone` restores that, and is asked between heuristics. */
  beforeCuts(isDone: () => boolean): void {
    const { search } = this;
    const { nesting, restarts } = search.task;
    this.relaxationWork = (search.relaxation.work - search.heuristicWork) * search.size();
    ziRound(search);
    if (nesting + restarts > 0) return;
    if (this.isLong()) {
      this.relaxAndFix();
      this.whileGaining(() => this.passOverHorizon(isDone));
      this.resetAllowance();
    }
    if (!search.isGuided() && !isDone()) search.excursion(() => completeNear(search, search.relaxation.values));
    if (!isDone()) this.findRoughSolution();
    if (!isDone()) this.betweenCuts();
  }

  betweenCuts(): void {
    const { search } = this;
    const reserve = search.task.incumbent.values ? ROOT_RESERVE : ROOT_RESERVE / 4;
    ziRound(search);
    if (search.task.nesting === 0) this.spendAllowance(reserve / search.size());
  }

  afterCuts(isDone: () => boolean): void {
    const { search } = this;
    if (!isDone() && !(this.isLarge() && search.isGuided())) this.run("dive");
    if (search.task.nesting === 0 && !this.isLarge() && !search.isOver()) {
      if (!isDone()) this.run("rens");
      if (search.isRough() && !isDone()) this.run("face");
      if (!search.isGuided() && !isDone()) this.run("dive");
      for (const name of ["dive", "pump"] as const) if (!search.task.incumbent.values && !isDone()) this.run(name);
      while (search.task.incumbent.values && !isDone() && this.run("rins"));
    }
    this.rootBound = search.bound;
    this.resetAllowance();
  }

  atNode(): void {
    ziRound(this.search);
    this.spendAllowance(100);
  }

  private resetAllowance(): void {
    this.countedWork = this.search.relaxation.work;
    this.countedHeuristicWork = this.search.heuristicWork;
    this.allowance = 0;
  }

  /** Runs heuristics for as long as more than `reserve` of their share of the work is unspent. */
  private spendAllowance(reserve: number): void {
    const { search } = this;
    const { relaxation, portfolio } = search;
    for (;;) {
      const spent = search.heuristicWork - this.countedHeuristicWork;
      const share =
        portfolio.share(search.work(), this.openGap()) + (search.task.incumbent.values ? 0 : UNSOLVED_SHARE);
      const allowance = this.allowance + share * (relaxation.work - this.countedWork - spent) - spent;
      this.resetAllowance();
      this.allowance = allowance;
      if (allowance <= reserve || search.isOver() || relaxation.objective > search.cutoffValue()) return;
      this.run(portfolio.choose(this.candidates()));
    }
  }

  /** The share of the gap at the root that the tree has not closed. */
  private openGap(): number {
    const { search } = this;
    const cutoff = search.cutoffValue();
    const share = (cutoff - search.bound) / (cutoff - this.rootBound);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  private candidates(): Name[] {
    const { nesting, incumbent, original } = this.search.task;
    if (nesting > 0) return ["dive"];
    if (!incumbent.values) return ["dive", "jump", "pump", "rens", "face"];
    const names: Name[] = this.hasWindows() ? ["windows"] : [];
    if (original.groups || this.isLarge()) names.push("groups");
    names.push("dive", "rins", "rens");
    if (!this.isLarge()) names.push("vicinity", "mutation", "face");
    if (!this.isLarge() && this.parents.length > 1) names.push("crossover");
    if (this.isPure()) names.push("jump");
    return names;
  }

  /** Returns whether the incumbent has improved. */
  private run(name: Name): boolean {
    const { search, parents } = this;
    const { portfolio, relaxation } = search;
    const { incumbent } = search.task;
    const { objective } = incumbent;
    const { work } = relaxation;
    this.all[name](portfolio.arm(name));
    search.charge(10);
    const improved = incumbent.objective < objective;
    portfolio.record(name, Math.max(relaxation.work - work, search.patience() / 4) * search.size(), improved);
    if (incumbent.values && incumbent.values !== parents.at(-1) && parents.push(incumbent.values) > PARENTS + 1)
      parents.shift();
    return improved;
  }

  private dive({ runs }: Arm): void {
    const { search } = this;
    const effort = search.patience() * (search.isGuided() ? 1 : 2);
    // The first rule rounds up, which suits a pure integer program but commits too much where there are flows.
    dive(search, DIVING_RULES[(+!this.isPure() + runs) % DIVING_RULES.length], effort);
  }

  private jump({ runs }: Arm): void {
    const { search } = this;
    const { program, relaxation } = search;
    // Before the relaxation is solved its values are all 0, which is as good a start as any.
    if (!this.jumps || (runs % 4 === 1 && relaxation.objective > -Infinity)) {
      this.jumps ??= new FeasibilityJump(search);
      this.jumps.startAt(relaxation.values);
    }
    const visits = 3 + JUMP_VISITS * (program.integers.length / program.costs.length) ** 2;
    // While there is no solution each run is longer than the last, or a fresh start might always come too soon.
    const growth = search.task.incumbent.values ? 1 : 1 + runs;
    this.jumps.run(growth * Math.min(MOST_JUMP_VISITS, visits * program.matrix.index.length));
  }

  private whileGaining(improve: () => void): void {
    const { incumbent } = this.search.task;
    for (let gain = Infinity; gain > WORTHWHILE_GAIN && incumbent.values && !this.search.isOver(); ) {
      const { objective } = incumbent;
      improve();
      gain = relativeGap(objective, incumbent.objective);
    }
  }

  private passOverHorizon(isDone: () => boolean): void {
    const { search } = this;
    const { passes } = this.parts();
    while (search.isGuided() && this.parts().passes === passes && !isDone() && !search.isOver()) this.run("windows");
  }

  /** The integers without a stage are decided first, since no window can. */
  private relaxAndFix(): void {
    const { search } = this;
    const { presolved, relaxation, task } = search;
    let optimum: Float64Array | undefined;
    search.excursion(() => {
      const isTimeless = (variable: number) => !((task.original.stages?.[presolved.origin[variable]] ?? -1) >= 0);
      if (roundOnly(search, isTimeless)) optimum = presolved.restore(relaxation.values.slice());
    });
    const point = optimum && relaxAndFix(this.parts().timeline, optimum, this.solvePart);
    if (!point) return;
    task.incumbent.offer(point);
    if (relativeGap(task.incumbent.objective, search.bound) > POLISHING_GAP) this.parts().polish();
  }

  private explore(arm: Arm, choose: (all: Neighbourhoods, free: number) => Problem | undefined): void {
    const { incumbent } = this.search.task;
    const { objective } = incumbent;
    this.neighbourhoods ??= new Neighbourhoods(this.search);
    // Where a relaxation is dear, a part gets few nodes and must be smaller.
    const share = this.relaxationWork > DEAR_RELAXATION ? FIRST_FREE / 2 : FIRST_FREE;
    const first = Math.min(share, FIRST_INTEGERS / this.search.program.integers.length);
    arm.size = Math.min(arm.size, MOST_FREE / first);
    const part = choose(this.neighbourhoods, first * arm.size);
    this.search.charge(30);
    const before = this.search.work();
    // Without a part, propagation has shown that there is nothing better so near.
    const finished = !part || this.searchWithin(part, 1);
    const improved = incumbent.objective < objective;
    arm.resize(finished, improved);
    // One that was easy grows twice.
    if (finished && this.search.work() - before < this.relaxationWork) arm.resize(finished, improved);
  }

  /** A rough solution is seldom near the face, so it must not lead that search. */
  private searchFace({ runs }: Arm): void {
    const isRough = this.search.isRough();
    const effort = isRough ? MOST_FACE_EFFORT : Math.min(1 + runs, MOST_FACE_EFFORT);
    this.searchWithin(optimalFace(this.search, (1 - MOST_FREE) / 2), effort, isRough);
  }

  /** Returns whether it got through all of the part. */
  private searchWithin(part: Problem | undefined, effort: number, unguided = false): boolean {
    if (!part) return false;
    const { search } = this;
    const earned = EARLY_SHARE * search.work();
    const forRoot = Math.min(EARLY_RELAXATIONS * this.relaxationWork, MOST_EARLY_WORK + earned);
    const early = search.task.incumbent.values ? Math.max(EARLY_WORK + earned, forRoot) : Infinity;
    const mostWork = effort * Math.min(NEIGHBOURHOOD_DIVES * search.patience() * search.size(), early);
    const { end, work } = this.subsearches.searchWithin(part, mostWork, unguided);
    search.charge(work / search.size());
    return end === "finished";
  }

  private readonly solvePart: PartSolver = (part, limits) => {
    const outcome = this.subsearches.solvePart(part, limits);
    this.search.charge(outcome.work / this.search.size());
    return outcome;
  };

  private parts(): FixAndOptimise {
    this.fixAndOptimise ??= new FixAndOptimise(this.search.task, this.solvePart);
    return this.fixAndOptimise;
  }

  private hasWindows(): boolean {
    return this.parts().timeline.stages > 2 && this.parts().timeline.integers > WINDOW_INTEGERS;
  }

  private isLong(): boolean {
    return this.hasWindows() && this.parts().timeline.integers > LONG_HORIZON * WINDOW_INTEGERS;
  }

  private isLarge(): boolean {
    return this.search.program.costs.length > LARGE;
  }

  /** Whether fixing every integer leaves a linear program that is about as dear as the relaxation. */
  private isMostlyLinear(): boolean {
    const { integers, matrix } = this.search.program;
    const entries = integers.reduce((sum, variable) => sum + matrix.start[variable + 1] - matrix.start[variable], 0);
    return entries < FEW_ROWS * matrix.rows;
  }

  private isPure(): boolean {
    return this.search.program.integers.length >= NEARLY_ALL * this.search.program.costs.length;
  }
}
