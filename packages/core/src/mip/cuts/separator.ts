import { MIP_INTEGRALITY } from "../../tolerances.js";
import { Implications } from "../domain/implications.js";
import { minus, plus } from "../domain/sides.js";
import type { PartSolver } from "../restriction.js";
import type { MipSearch } from "../search.js";
import { separatePath } from "./aggregation.js";
import { BlockCuts } from "./blocks.js";
import { ImplicationCuts } from "./cliques.js";
import { separateGomory } from "./gomory.js";
import { Mixing } from "./mixing.js";
import { FractionalPoint } from "./point.js";
import { CutPool } from "./pool.js";
import { RowCutter } from "./row-cutter.js";
import { VariableBounds } from "./variable-bounds.js";
import { separateZeroHalf } from "./zero-half.js";

/** A cut leaves the relaxation after being slack for so many rounds at the root, or so many nodes in the tree. */
const SLACK_ROUNDS = 2;
const SLACK_NODES = 10;
/** In a round each family of cuts may visit so many terms, and so many more for each entry of the matrix. */
const EFFORT = 15_000;
const EFFORT_PER_ENTRY = 8;
const MOST_EFFORT = 2e6;
const MOST_PER_ROUND = 2000;
const MOST_TABLEAU_ROWS = 80;
/** Cutting in the tree takes up to this share of the work, and adds this share of what a root round does. */
const TREE_SHARE = 0.3;
const TREE_BATCH = 0.2;
/** Rounds in the tree grow rarer while they close less than this share of their node's gap. */
const PAYING_SHARE = 0.05;

/** Finds cuts for the relaxation's optimum. They rest on global bounds only, so they hold at every node. */
export class Separator {
  private readonly pool: CutPool;
  private readonly variableBounds: VariableBounds;
  private readonly implications: Implications;
  private readonly point: FractionalPoint;
  private readonly implicationCuts: ImplicationCuts;
  private readonly cutter: RowCutter;
  private readonly mixing: Mixing;
  private readonly entries: number;
  private blocks: BlockCuts | undefined;
  /** Where the visit of the rows resumes. */
  private nextRow = 0;
  /** The relaxation's work at which the tree's next round is due. */
  private nextWork = 0;
  private treeShare = TREE_SHARE;

  constructor(private readonly search: MipSearch) {
    const { domain, relaxation, program } = search;
    const { matrix } = program;
    this.entries = matrix.start[matrix.columns];
    this.pool = new CutPool(relaxation);
    this.variableBounds = new VariableBounds(domain);
    this.implications = new Implications(domain, (literal, found) => this.variableBounds.learn(literal, found));
    this.point = new FractionalPoint(relaxation, this.variableBounds);
    this.implicationCuts = new ImplicationCuts(domain, this.implications, this.point, this.pool);
    this.cutter = new RowCutter(this.point, this.pool, matrix, this.variableBounds.isBoundRow);
    this.mixing = new Mixing(this.cutter, this.variableBounds, this.pool);
  }

  /** Runs a round at the root, which may also tighten bounds. Returns whether the relaxation has gained a cut. */
  atRoot(): boolean {
    this.search.relaxation.ageCuts();
    return this.runRound(1, SLACK_ROUNDS);
  }

  /** Runs a round of block cuts, which are dear. Returns whether the relaxation has gained one. */
  byBlocks(solvePart: PartSolver): boolean {
    this.blocks ??= new BlockCuts(this.search, this.pool, solvePart);
    if (!this.blocks.separate()) return false;
    this.search.relaxation.ageCuts();
    return this.addCuts(1, SLACK_ROUNDS);
  }

  /** Runs a round where a dive starts, if one is due. Returns whether the relaxation has changed. */
  atNode(startsDive: boolean): boolean {
    const { search } = this;
    const { relaxation } = search;
    const { work, objective, cuts } = relaxation;
    relaxation.ageCuts();
    if (search.task.nesting > 0 || !startsDive) return false;
    if (work >= this.nextWork) {
      const cutoff = search.cutoffValue();
      const closes = this.runRound(TREE_BATCH, SLACK_NODES) && relaxation.optimize(cutoff) !== "optimal";
      const pays = closes || relaxation.objective - objective > PAYING_SHARE * (cutoff - objective);
      this.treeShare = Math.max(TREE_SHARE / 30, Math.min(this.treeShare * (pays ? 2 : 0.7), TREE_SHARE));
      this.nextWork = work + (relaxation.work - work) / this.treeShare;
    } else if (cuts.filter(({ age }) => age >= SLACK_NODES).length > 10 + cuts.length / 2) this.prune(SLACK_NODES);
    return relaxation.cuts !== cuts;
  }

  /** Removes the slack cuts of at least this age. */
  prune(age: number): void {
    this.search.relaxation.replaceCuts(age, []);
  }

  private runRound(batch: number, slackAge: number): boolean {
    const { relaxation, program, domain } = this.search;
    const { point, cutter } = this;
    const literals = relaxation.fractional.flatMap((variable) => [plus(variable), minus(variable)]);
    const mayProbe = this.allowance(domain);
    for (const literal of literals) if (mayProbe()) this.implications.learn(literal);
    if (domain.empty) return false;

    const { work } = cutter;
    point.read();
    separateGomory(cutter, relaxation.engine, MOST_TABLEAU_ROWS * batch, this.allowance(cutter));
    this.separateRows(this.allowance(cutter));
    if (batch === 1 && this.search.task.nesting === 0)
      separateZeroHalf(cutter, program.matrix.rows, this.allowance(cutter));
    this.implicationCuts.separate(literals, this.allowance(domain));
    relaxation.work += 20 + (cutter.work - work) / this.search.size();
    return this.addCuts(batch, slackAge);
  }

  private addCuts(batch: number, slackAge: number): boolean {
    const { relaxation, program } = this.search;
    const { pool } = this;
    const most = Math.min(
      batch * (50 + program.matrix.rows / 2),
      MOST_PER_ROUND,
      relaxation.mostCuts - relaxation.cuts.length,
    );
    const cuts = pool.select(Math.floor(most), batch * (1000 + this.entries / 2));
    if (cuts.length > 0) relaxation.replaceCuts(slackAge, cuts);
    return cuts.length > 0;
  }

  private separateRows(goOn: () => boolean): void {
    const { point, mixing } = this;
    const { matrix, integers } = this.search.program;
    for (let visits = 0; visits < matrix.rows && goOn(); visits++) {
      const row = this.nextRow++ % matrix.rows;
      const activity = point.variables + row;
      if (this.variableBounds.isBoundRow[row]) continue;
      separatePath(this.cutter, row, point.freedom(activity) <= MIP_INTEGRALITY);
      if (point.whole[activity] || integers.length === point.variables) continue;
      if (point.distance[plus(activity)] <= MIP_INTEGRALITY) mixing.separate(row, 1);
      if (point.distance[minus(activity)] <= MIP_INTEGRALITY) mixing.separate(row, -1);
    }
  }

  /** A test of whether one family of cuts may go on. */
  private allowance(worker: { readonly work: number }): () => boolean {
    const last = worker.work + Math.min(MOST_EFFORT, EFFORT + EFFORT_PER_ENTRY * this.entries);
    return () => worker.work < last && !this.search.monitor.passed();
  }
}
