// Variables that no chain of rows connects can be optimised apart (Gamrath and others, 2015). One tree over k such
// components is as large as the product of theirs, so each gets a search of its own. They take turns with growing
// limits, so that a hard one cannot keep the others from a solution.

import { picked, placed } from "../linalg/lists.js";
import type { Problem } from "../model/problem.js";
import { GAP_ROUNDING, MIP_EPSILON } from "../tolerances.js";
import { type PresolvedProblem, type Program, programOf } from "./program.js";
import { type PartOutcome, type PartSolver, Restriction } from "./restriction.js";
import type { MipSearch } from "./search.js";

/** A component's first turn takes this much work for each variable, and each later turn so many times more. */
const FIRST_WORK = 5000;
const GROWTH = 4;
/** One with up to so many variables is solved exactly, whatever gap is asked for. */
const SMALL = 300;

interface Component {
  readonly variables: Int32Array;
  readonly problem: Problem;
  outcome?: PartOutcome;
}

/** Variables that rows connect, and those rows. */
export interface Block {
  readonly variables: number[];
  readonly rows: number[];
}

/** The blocks that a program falls into without its linking rows. */
export function blocksOf({ matrix, byRow }: Program, isLinking = (_row: number) => false): Block[] {
  const reached = new Uint8Array(matrix.columns);
  const visited = new Uint8Array(matrix.rows);
  const blocks: Block[] = [];
  for (let seed = 0; seed < matrix.columns; seed++) {
    if (reached[seed]) continue;
    const block: Block = { variables: [seed], rows: [] };
    reached[seed] = 1;
    for (const variable of block.variables)
      for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
        const row = matrix.index[entry];
        if (visited[row] || isLinking(row)) continue;
        visited[row] = 1;
        block.rows.push(row);
        for (let other = byRow.start[row]; other < byRow.start[row + 1]; other++) {
          if (!reached[byRow.index[other]]) block.variables.push(byRow.index[other]);
          reached[byRow.index[other]] = 1;
        }
      }
    blocks.push(block);
  }
  return blocks;
}

/** The variables of each component, the smallest first. Those without an integer are joined to the largest. */
function componentsOf(program: Program): Int32Array[] {
  const all = blocksOf(program).map(({ variables }) => variables);
  const hasInteger = (variables: number[]) => variables.some((variable) => program.integer[variable]);
  const components = all.filter(hasInteger).sort((a, b) => a.length - b.length);
  if (components.length < 2) return [];
  components.push([components.pop() ?? [], ...all.filter((each) => !hasInteger(each))].flat());
  return components.map((variables) => Int32Array.from(variables).sort());
}

/**
 * Returns how the search has ended, or the problem that is left when all components but one are solved. Returns nothing
 * if the program must be searched as a whole.
 */
export function solveComponents(
  search: MipSearch,
  solvePart: PartSolver,
): "finished" | "interrupted" | PresolvedProblem | undefined {
  const components = split(search);
  if (components.length < 2) return undefined;
  const { task, program } = search;
  const point = new Float64Array(program.costs.length);
  const total = (figure: "objective" | "bound") =>
    components.reduce((sum, { outcome }) => sum + (outcome?.[figure] ?? NaN), program.offset);

  for (let turn = 0, { gap } = task; ; turn++) {
    for (const component of components) {
      if (isSolved(component) || (component.outcome?.end === "finished" && gap > 0)) continue;
      const isLast = () => components.every((other) => other === component || isSolved(other));
      if ((turn > 0 || component.variables.length > SMALL) && isLast())
        return remainder(search, components, component, point);
      const { variables, problem } = component;
      const start = component.outcome?.values ?? incumbentOf(search, variables);
      const mostWork = Math.min(FIRST_WORK * (variables.length + 100) * GROWTH ** turn, task.mostWork - search.work());
      const limits = { gap: variables.length > SMALL ? gap : 0, mostWork, nesting: task.nesting, start };
      const outcome = solvePart(problem, limits);
      search.charge(outcome.work / search.size());
      if (outcome.end === "unbounded") return undefined;
      if (outcome.bound === Infinity) {
        search.raiseBound(Infinity);
        return "finished";
      }
      component.outcome = { ...outcome, bound: Math.max(outcome.bound, component.outcome?.bound ?? -Infinity) };
      if (outcome.values) placed(outcome.values, variables, point);
      if (search.monitor.passed()) break;
    }
    if (total("objective") < Infinity) search.offer(point);
    if (total("bound") > -Infinity) search.raiseBound(total("bound"));
    if (total("bound") > search.cutoffValue()) return "finished";
    if (search.isOver()) return "interrupted";
    if (components.some(({ outcome }) => outcome?.end !== "finished")) continue;
    // Objectives of both signs cancel, and then the components' gaps add up to more than the whole may have.
    if (gap === 0) return undefined;
    gap = 0;
  }
}

function split({ program, presolved, task }: MipSearch): Component[] {
  const all = componentsOf(program);
  if (all.length < 2) return [];
  const restriction = new Restriction(program);
  return all.map((variables) => {
    const hints = (list?: Int32Array) => list && variables.map((variable) => list[presolved.origin[variable]] ?? -1);
    const { stages, groups } = task.original;
    return {
      variables,
      problem: { ...restriction.problemOver(variables), stages: hints(stages), groups: hints(groups) },
    };
  });
}

function isSolved({ outcome }: Component): boolean {
  if (!outcome?.values) return false;
  return outcome.objective - outcome.bound <= GAP_ROUNDING * Math.abs(outcome.objective) + MIP_EPSILON;
}

function incumbentOf(search: MipSearch, variables: Int32Array): Float64Array | undefined {
  return search.isGuided() ? Float64Array.from(variables, (variable) => search.guide(variable)) : undefined;
}

/** `point` holds the solutions of the other components. */
function remainder(
  { program, presolved }: MipSearch,
  components: readonly Component[],
  last: Component,
  point: Float64Array,
): PresolvedProblem {
  const solved = components.reduce((sum, each) => sum + (each === last ? 0 : (each.outcome?.objective ?? 0)), 0);
  return {
    program: programOf({ ...last.problem, offset: program.offset + solved }),
    origin: picked(presolved.origin, last.variables),
    restore: (values) => presolved.restore(placed(values, last.variables, point.slice())),
  };
}
