// Dantzig-Wolfe block cuts (Chen, Günlük and Lodi, 2023). Many models fall into small blocks once a few long rows are
// set aside. With multiples of those rows added to its costs, a block is solved with its integers whole, and its optimum
// z gives the cut costs·x ≥ z. The multiples that cut deepest are found by Kelley's method (1960), over the block's
// solutions so far. When no such cut is left, the bound is the best Lagrangian one.

import { picked } from "../../linalg/lists.js";
import { Entries } from "../../linalg/matrix.js";
import { SparseVector } from "../../linalg/vector.js";
import { LpEngine } from "../../lp/simplex/engine.js";
import type { Deadline } from "../../model/deadline.js";
import type { Problem } from "../../model/problem.js";
import { restrictedTo } from "../../model/variations.js";
import { columnProduct, largestOf, objectiveOf, rowProduct } from "../../proof/products.js";
import { MIP_BOUND_NOISE, MIP_CUT_DEPTH, MIP_EPSILON } from "../../tolerances.js";
import { type Block, blocksOf } from "../components.js";
import type { Program } from "../program.js";
import type { PartSolver } from "../restriction.js";
import type { MipSearch } from "../search.js";
import type { CutPool } from "./pool.js";

/** At most so many rows, and this share of all, are set aside. */
const MOST_LINKS = 30;
const LINKING_SHARE = 0.1;
const FEWEST_BLOCKS = 4;
const LARGEST_BLOCK = 100;
/** A block is solved at most so often in a round, each time with this much work. */
const MOST_STEPS = 8;
const BLOCK_WORK = 300_000;
/** A multiple of a row may stray from its dual so far that a cost changes by this share of the block's largest. */
const MULTIPLE_REACH = 1;

interface CutBlock {
  readonly variables: number[];
  /** Over the block's variables: its own rows, and the rows that were set aside. */
  readonly own: Problem;
  readonly links: Problem;
  readonly solutions: Float64Array[];
}

export class BlockCuts {
  private readonly blocks: CutBlock[];
  private readonly linking: number[];

  constructor(
    private readonly search: MipSearch,
    private readonly pool: CutPool,
    private readonly solvePart: PartSolver,
  ) {
    const { program } = search;
    const blocks = smallBlocksOf(program);
    const inside = new Set(blocks.flatMap(({ rows }) => rows));
    this.linking = blocks.length > 0 ? [...program.rowLower.keys()].filter((row) => !inside.has(row)) : [];
    this.blocks = blocks.map(({ variables, rows }) => ({
      variables,
      own: restrictedTo(program, variables, rows),
      links: restrictedTo(program, variables, this.linking),
      solutions: [],
    }));
  }

  /** Returns whether the program has blocks. */
  separate(): boolean {
    const { relaxation } = this.search;
    const duals = picked(relaxation.engine.duals(), this.linking);
    const fractional = new Set(relaxation.fractional);
    for (const block of this.blocks)
      if (block.variables.some((variable) => fractional.has(variable))) this.separateBlock(block, duals);
    return this.blocks.length > 0;
  }

  private separateBlock(block: CutBlock, duals: Float64Array): void {
    const { search } = this;
    const { variables, own, links, solutions } = block;
    const point = picked(search.relaxation.values, variables);
    for (let step = 0; step < MOST_STEPS && !search.isOver(); step++) {
      const best = deepestMultiples(block, point, duals, search.monitor);
      if (!best || best.depth <= MIP_CUT_DEPTH * largestOf(own.costs)) return;
      const charges = columnProduct(links, best.multiples).sum;
      const part = { ...own, offset: 0, costs: own.costs.map((cost, at) => cost - charges[at]) };
      const { bound, values, work } = this.solvePart(part, { gap: 0, mostWork: BLOCK_WORK, nesting: 2 });
      search.relaxation.work += work / search.size();
      if (!values || !Number.isFinite(bound)) return;
      solutions.push(values);
      if (bound - objectiveOf(part, point) < best.depth / 2 && step < MOST_STEPS - 1) continue;

      const cut = new SparseVector(search.program.costs.length);
      for (const [at, cost] of part.costs.entries()) if (cost !== 0) cut.add(variables[at], -cost);
      this.pool.offer(cut, MIP_BOUND_NOISE * Math.abs(bound) + MIP_EPSILON * largestOf(part.costs) - bound);
      return;
    }
  }
}

/** The blocks that the fewest long rows leave, if they are many and small. */
function smallBlocksOf(program: Program): Block[] {
  const { start, columns: rows } = program.byRow;
  const lengths = new Int32Array(rows).map((_, row) => start[row + 1] - start[row]);
  const descending = lengths.toSorted().reverse();
  const isSmall = ({ variables }: Block) => variables.length <= LARGEST_BLOCK;
  // Only where the lengths drop by half: rows of one kind are set aside together or not at all.
  for (let links = 1; links <= Math.min(MOST_LINKS, LINKING_SHARE * rows); links++) {
    if (descending[links - 1] < 2 * descending[links]) continue;
    const blocks = blocksOf(program, (row) => lengths[row] > descending[links]);
    if (blocks.filter(({ rows }) => rows.length > 1).length >= FEWEST_BLOCKS && blocks.every(isSmall)) return blocks;
  }
  return [];
}

/** Maximises the depth d over multiples y near the duals, with d ≤ (costs − yᵀ·links)·(solution − point) for each solution. */
function deepestMultiples(
  { own, links, solutions }: CutBlock,
  point: Float64Array,
  duals: Float64Array,
  deadline: Deadline,
) {
  if (solutions.length === 0) return { multiples: duals, depth: Infinity };
  const { length } = duals;
  const entries = new Entries();
  const rowUpper = Float64Array.from(solutions, (solution, row) => {
    const away = solution.map((value, at) => value - point[at]);
    for (const [link, slope] of rowProduct(links, away).sum.entries()) entries.add(row, link, slope);
    entries.add(row, length, 1);
    return objectiveOf(own, away) - own.offset;
  });
  const reach = rowProduct(links, point).largest.map((size) =>
    size > 0 ? (MULTIPLE_REACH * largestOf(own.costs)) / size : 0,
  );
  const engine = new LpEngine({
    sense: "minimize",
    offset: 0,
    costs: new Float64Array(length + 1).fill(-1, length),
    lower: Float64Array.of(...duals.map((dual, link) => dual - reach[link]), -Infinity),
    upper: Float64Array.of(...duals.map((dual, link) => dual + reach[link]), Infinity),
    matrix: entries.matrix(solutions.length, length + 1),
    rowLower: rowUpper.map(() => -Infinity),
    rowUpper,
  });
  if (engine.solve({ deadline }) !== "optimal") return undefined;
  return { multiples: engine.values().subarray(0, length), depth: engine.value(length) };
}
