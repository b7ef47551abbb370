import { Implications } from "../domain/implications.js";
import { minus, plus } from "../domain/sides.js";
import type { Search } from "../search.js";
import { separatePaths } from "./aggregation.js";
import { ImplicationCuts } from "./cliques.js";
import { separateGomory } from "./gomory.js";
import { Point } from "./point.js";
import { CutPool } from "./pool.js";
import { RowCutter } from "./row-cutter.js";
import { VariableBounds } from "./variable-bounds.js";

/** A cut leaves the relaxation after being slack for so many rounds. */
const SLACK_ROUNDS = 2;
const SLACK_NODES = 10;
const TREE_SHARE = 0.3;

/** Finds cuts for the relaxation's optimum. They rest on global bounds only, so they hold at every node. */
export class Separator {
  private readonly pool: CutPool;
  private readonly variableBounds: VariableBounds;
  private readonly implications: Implications;
  private readonly point: Point;
  private readonly implicationCuts: ImplicationCuts;
  private cutter: RowCutter;
  private rounds = 0;
  private nextWork = 0;

  constructor(private readonly search: Search) {
    const { domain, relaxation } = search;
    this.pool = new CutPool(relaxation);
    this.variableBounds = new VariableBounds(domain);
    this.implications = new Implications(domain, (literal, found) => this.variableBounds.learn(literal, found));
    this.point = new Point(relaxation, this.variableBounds);
    this.implicationCuts = new ImplicationCuts(domain, this.implications, this.point, this.pool);
    this.cutter = new RowCutter(this.point, this.pool);
  }

  /** Runs one round, and returns whether the relaxation has gained a cut. At level 0 it may also tighten bounds. */
  separate(): boolean {
    this.search.relaxation.ageCuts();
    return this.generate() && this.exchange(SLACK_ROUNDS);
  }

  /** In the tree, a round is run where a dive starts, as long as cutting stays within its share of the work. */
  atNode(startsDive: boolean): boolean {
    const { relaxation, task } = this.search;
    relaxation.ageCuts();
    if (task.nesting > 0 || !startsDive || relaxation.work < this.nextWork) return false;
    const before = this.cutter.work;
    const gained = this.generate() && this.exchange(SLACK_NODES);
    this.nextWork = relaxation.work + (20 + Math.max(0, this.cutter.work - before) / this.search.size()) / TREE_SHARE;
    return gained;
  }

  /** Fills the pool. Returns false if it finds that no wanted plan is left. */
  private generate(): boolean {
    const { relaxation, program, domain } = this.search;
    const { pool, point } = this;
    const entries = program.matrix.start[program.matrix.columns];
    const literals = relaxation.fractional.flatMap((variable) => [plus(variable), minus(variable)]);
    const mayProbe = this.allowance(domain, 100_000 + 20 * entries);
    for (const literal of literals) if (mayProbe()) this.implications.learn(literal);
    if (domain.empty) return false;

    point.read();
    if (this.cutter.sum.size < point.value.length) this.cutter = new RowCutter(point, pool);
    const { cutter } = this;
    const effort = 100_000 + 20 * entries;
    const mostRows = domain.level === 0 ? 200 : 20;
    separateGomory(cutter, relaxation.engine, mostRows, this.allowance(cutter, effort));
    separatePaths(cutter, program, this.variableBounds.isBoundRow, this.rounds++, this.allowance(cutter, effort));
    this.implicationCuts.separate(literals, this.allowance(domain, effort));
    return true;
  }

  private exchange(age: number): boolean {
    const { relaxation, program, domain } = this.search;
    const { rows, columns, start } = program.matrix;
    const share = domain.level === 0 ? 1 : 0.2;
    const cuts = this.pool.select(share * (50 + rows / 2), share * (1000 + start[columns] / 2));
    if (cuts.length === 0) return false;
    this.pool.retire(relaxation.replaceCuts(age, cuts));
    return true;
  }

  /** Removes every cut that is slack. */
  prune(): void {
    this.pool.retire(this.search.relaxation.replaceCuts(0, []));
  }

  /** A test of whether a worker may go on. */
  private allowance(worker: { readonly work: number }, amount: number): () => boolean {
    const last = worker.work + amount;
    let calls = 0;
    return () => worker.work < last && !(++calls % 16 === 0 && this.search.monitor.passed());
  }
}
