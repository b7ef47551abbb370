// Adaptive large neighbourhood search (Hendel, 2022). The heuristics share their work in proportion to how each has
// done of late: a run puts its heuristic into debt, the less so the more it has paid, and the least indebted runs next.

/** The weight of a heuristic that never succeeds, beside 1 more for one that always does. */
const LEAST_WEIGHT = 0.12;
/** How much of a record the latest run makes up. */
const HEURISTIC_RECENCY = 0.35;
const OVERALL_RECENCY = 0.12;
/** The work that heuristics get for each unit of the search's own when they never succeed, and the extra if always. */
const LEAST_SHARE = 0.1;
const SUCCESS_SHARE = 1.5;
/** The extra in a long search whose bound does not move, so that its best solution is all that it will have to show. */
const HOPELESS_SHARE = 1;
/** Most searches end in a proof within this much work, some seconds, so until then the extra grows from this part. */
const LONG_SEARCH = 1.5e8;
const EARLY_PART = 0.2;

/** What is known of one heuristic. */
export class Arm {
  runs = 0;
  /** From 0 to 1. */
  success = 0.5;
  debt = 0;
  /** How large its neighbourhoods are, beside their first size. */
  size = 1;

  /** Neighbourhoods grow while they are searched to the end in vain, and shrink when they prove too hard. */
  resize(finished: boolean, improved: boolean): void {
    if (!finished) this.size *= improved ? 0.8 : 0.7;
    else if (!improved) this.size *= 1.25;
  }
}

/** It outlives a restart. */
export class Portfolio {
  /** The objective of the latest solution that was found without the relaxation, which is no guide to better ones. */
  roughObjective = Infinity;
  private readonly arms = new Map<string, Arm>();
  private success = 0.3;
  /** The debt of the heuristic that ran last. One that could not run for a while has saved nothing by it. */
  private floor = 0;

  arm(name: string): Arm {
    const arm = this.arms.get(name) ?? new Arm();
    this.arms.set(name, arm);
    return arm;
  }

  /** Of equals, the first. */
  choose<Name extends string>(names: readonly Name[]): Name {
    for (const name of names) this.arm(name).debt = Math.max(this.arm(name).debt, this.floor);
    const chosen = names.reduce((best, name) => (this.arm(name).debt < this.arm(best).debt ? name : best));
    this.floor = this.arm(chosen).debt;
    return chosen;
  }

  record(name: string, work: number, improved: boolean): void {
    const arm = this.arm(name);
    arm.runs++;
    arm.success += HEURISTIC_RECENCY * (+improved - arm.success);
    arm.debt += work / (LEAST_WEIGHT + arm.success);
    this.success += OVERALL_RECENCY * (+improved - this.success);
  }

  /**
   * The work that heuristics may take for each unit of the rest, in a search that has done so much work, and whose
   * tree has left this share of the root's gap open.
   */
  share(work: number, openGap: number): number {
    const length = Math.min(1, work / LONG_SEARCH);
    const hopeless = HOPELESS_SHARE * length * openGap ** 2;
    return LEAST_SHARE + hopeless + SUCCESS_SHARE * this.success * Math.min(1, EARLY_PART + length);
  }
}
