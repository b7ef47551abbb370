import type { PrimalStep } from "../lp/simplex/trace/step.js";
import type { Basis } from "../model/basis.js";
import type { Constraint } from "../model/constraint.js";
import { Deadline } from "../model/deadline.js";
import { described } from "../model/expression.js";
import { InputError, refuse } from "../model/input-error.js";
import { refuseMisnamed, TIME_WORDS, type Vocabulary } from "../model/mistakes.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import type { Reading } from "../model/reading.js";
import type { ProgressListener, Solver, SolverSettings } from "../model/solver.js";
import type { FlowStep } from "../network/flow-step.js";

const METHODS = ["auto", "primal", "dual", "interior-point", "network-simplex", "out-of-kilter"] as const;
export type Method = (typeof METHODS)[number];

/** A step of one of the three methods that the textbook teaches, told apart by `method`. */
export type Step = PrimalStep | FlowStep;

export const DEFAULT_GAP = 1e-6;

export interface SolveOptions {
  /** Default: no limit. */
  readonly timeLimitMs?: number;
  /** Polled very often, so keep it cheap. Once it returns true, the work ends as it would at the time limit. */
  readonly shouldStop?: () => boolean;
  /** The relative gap at which an integer solution counts as proven. Default 1e-6. */
  readonly gap?: number;
  /** The built-in engine for a linear problem. "auto" sends a pure network to the network simplex. */
  readonly method?: Method;
  /** An engine in place of the built-in ones. Its answers pass the same check. */
  readonly solver?: Solver;
  /** Default true. */
  readonly presolve?: boolean;
  /** An earlier solution's basis, to resume from. Variables and rows may have been appended since. */
  readonly basis?: Basis;
  /** A solution from which an integer search may start, one value a variable; NaN leaves one open. */
  readonly start?: ArrayLike<number>;
  /** The most memory that the open nodes of an integer search may take. */
  readonly nodeMemoryMb?: number;
  readonly onProgress?: ProgressListener;
  /**
   * Told of each step of a linear problem's method, which then follows the textbook's rules without presolve or
   * scaling. With this, the method "auto" is the primal simplex.
   */
  readonly onStep?: (step: Step) => void;
  /** Whether an infeasible answer comes with its conflict and least relaxation. Default true. */
  readonly explain?: boolean;
  /** Rows that are added only once a solution breaks them. It needs a `Model`. */
  readonly lazy?: LazyRows;
}

/** Given a candidate, returns constraints that it breaks, or none to accept it. */
export type LazyRows = (candidate: Reading) => Iterable<Constraint>;

const OPTION_WORDS: Vocabulary = {
  ...TIME_WORDS,
  gap: ["mipgap", "miprelgap", "relativegap", "gaprel"],
  method: ["algorithm"],
  presolve: [],
  explain: [],
  shouldStop: [],
  onProgress: [],
  nodeMemoryMb: [],
  start: ["warmstart", "mipstart"],
  lazy: ["lazyrows", "lazyconstraints"],
};

export function checkOptionNames(options: object): void {
  if (typeof options !== "object" || options === null)
    throw new InputError(`The options must be an object such as { timeLimitMs }, not ${described(options)}`);
  refuseMisnamed(options, OPTION_WORDS, () => "The solve");
}

/** Checks the options and starts the clock. */
export function settingsOf(problem: Problem, options: SolveOptions): SolverSettings {
  const { timeLimitMs = Infinity, gap = DEFAULT_GAP, method = "auto", presolve = true } = options;
  const { basis, start, nodeMemoryMb, onProgress, onStep, shouldStop, solver } = options;
  const { rows, columns } = problem.matrix;
  refuse([
    !(timeLimitMs >= 0) && `timeLimitMs must be 0 or more, not ${timeLimitMs}`,
    !(gap >= 0) && `gap must be 0 or more, not ${gap}`,
    !METHODS.includes(method) && `method must be one of ${METHODS.join(", ")}, not "${method}"`,
    solver && typeof solver.run !== "function" && "solver must be a Solver; a loader's promise needs an await",
    solver && method !== "auto" && `method "${method}" is a built-in engine, so it cannot go with another solver`,
    onStep && solver && "steps come from the built-in engines, not from another solver",
    onStep &&
      (method === "dual" || method === "interior-point") &&
      'steps come from the methods "primal", "network-simplex" and "out-of-kilter"',
    onStep && hasIntegers(problem) && "steps are reported for linear problems, and this one has whole-number variables",
    nodeMemoryMb !== undefined && !(nodeMemoryMb > 0) && `nodeMemoryMb must be above 0, not ${nodeMemoryMb}`,
    start && start.length !== columns && `start has ${start.length} values, but there are ${columns} variables`,
    basis &&
      !(basis.variables?.length <= columns && basis.rows?.length <= rows) &&
      "basis is not from this problem or a smaller one",
    ...Object.entries({ onProgress, onStep, shouldStop }).map(
      ([name, listener]) => listener !== undefined && typeof listener !== "function" && `${name} must be a function`,
    ),
  ]);
  const deadline = new Deadline(timeLimitMs, shouldStop);
  return { deadline, gap, careful: false, presolve, basis, start, nodeMemoryMb, onProgress };
}
