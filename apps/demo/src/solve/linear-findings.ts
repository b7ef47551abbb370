import {
  type Concession,
  type Infeasible,
  type Problem,
  type Ranges,
  type Requirement,
  relativeGap,
  type Solution,
  type SolvedPlan,
  type Unbounded,
} from "@kilter/core";
import { counted, formatGap, formatObjective, isProvenBest } from "@kilter/report/parts";
import { type Findings, formatList, formatNumber, type Table, tableOf, tidy } from "@kilter/scenario";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./findings.js";

export type LinearAnswer = Solution & { readonly ranges?: Ranges };

export interface Names {
  readonly variables: readonly string[];
  readonly rows: readonly string[];
}

export function namesOf({ variableNames, rowNames, costs, rowLower }: Problem): Names {
  return {
    variables: variableNames ?? Array.from(costs, (_, variable) => `x${variable + 1}`),
    rows: rowNames ?? Array.from(rowLower, (_, row) => `r${row + 1}`),
  };
}

export function linearFindings(problem: Problem, answer: LinearAnswer): Findings {
  switch (answer.status) {
    case "optimal":
    case "feasible":
      return solved(problem, answer);
    case "infeasible":
      return infeasible(answer);
    case "unbounded":
      return unbounded(problem, answer);
    default:
      return withoutAnswer(answer);
  }
}

function solved(problem: Problem, plan: SolvedPlan & { ranges?: Ranges }): Findings {
  const [objective, bound] = [plan.objective, plan.bound].map(formatObjective);
  const gap = formatGap(relativeGap(plan.objective, plan.bound));
  const isBest = plan.status === "optimal" && isProvenBest(plan.objective, plan.bound);
  const away =
    !isBest && Number.isFinite(plan.bound) && bound !== objective ? ` None is better than ${bound}, ${gap} away.` : "";
  const extreme = problem.sense === "minimize" ? "minimum" : "maximum";
  const whole = problem.integer?.reduce((total, flag) => total + flag, 0) ?? 0;
  return {
    ...NOTHING,
    answer: `${isBest ? `The ${extreme} is` : "The best solution found gives"} ${objective}.${away}`,
    figures: [
      { label: "Objective", value: tidy(plan.objective) },
      { label: "Variables", value: problem.matrix.columns },
      ...(whole > 0 ? [{ label: "Whole-number variables", value: whole }] : []),
      { label: "Rows", value: problem.matrix.rows },
      ...(problem.conditions?.length ? [{ label: "Logical conditions", value: problem.conditions.length }] : []),
      ...effortFigures(plan),
    ],
    tables: [variableTable(problem, plan), rowTable(problem, plan)],
  };
}

function variableTable(problem: Problem, { values, reducedCosts, prices, ranges }: SolvedPlan & { ranges?: Ranges }) {
  const { variables } = namesOf(problem);
  const columns = [
    { header: "Variable", cell: (at: number) => variables[at] },
    { header: "Value", cell: (at: number) => tidy(values[at]) },
    { header: problem.quadratic ? "Linear cost" : "Cost", cell: (at: number) => problem.costs[at] },
    { header: "Reduced cost", cell: (at: number) => tidy(reducedCosts[at]), shown: prices !== "none" },
    ...rangeColumns("Cost", ranges?.costs),
  ];
  const caption = `Those at zero come last.${ranges ? " The solution stays optimal while one cost moves in its range." : ""}`;
  return tableOf("Variables", zerosLast(values), columns, caption);
}

function rowTable(problem: Problem, { activities, duals, prices, ranges }: SolvedPlan & { ranges?: Ranges }): Table {
  const { rows } = namesOf(problem);
  const limit = (value: number) => (Number.isFinite(value) ? value : null);
  const columns = [
    { header: "Row", cell: (at: number) => rows[at] },
    { header: "Activity", cell: (at: number) => tidy(activities[at]) },
    { header: "At least", cell: (at: number) => limit(problem.rowLower[at]) },
    { header: "At most", cell: (at: number) => limit(problem.rowUpper[at]) },
    { header: "Shadow price", cell: (at: number) => tidy(duals[at]), shown: prices !== "none" },
    ...rangeColumns("Limit", ranges?.rightHandSides),
  ];
  const captions = {
    exact: problem.quadratic
      ? "A shadow price is the rate at which the objective starts to change when the limit rises."
      : "A shadow price is the change of the objective when the limit rises by one.",
    "decisions-fixed": `The shadow prices hold with ${problem.conditions?.length ? "every discrete choice fixed as it is" : "the whole-number variables fixed at their values"}.`,
    none: "Time ended before the shadow prices were found.",
  };
  const caption = `${captions[prices]}${ranges ? " It holds while that limit moves in its range." : ""}`;
  return tableOf("Rows", zerosLast(duals), columns, caption);
}

function rangeColumns(what: string, ranges?: Ranges["costs"]) {
  if (!ranges) return [];
  return [
    { header: `${what} from`, cell: (at: number) => tidy(ranges[at].min) },
    { header: `${what} to`, cell: (at: number) => tidy(ranges[at].max) },
  ];
}

/** So that the top of a shortened table says the most. */
function zerosLast(values: Float64Array): number[] {
  const isZero = (at: number) => tidy(values[at]) === 0;
  return positions(values.length, (at) => !isZero(at)).concat(positions(values.length, isZero));
}

const NO_REMEDY = {
  time: "Time ended before a remedy was found",
  none: "No change of limits would mend it",
  undecided: "No remedy was found",
};

function infeasible({ conflict, relaxation, unexplained }: Infeasible): Findings {
  const members = conflict?.members ?? [];
  const changes = relaxation?.changes ?? [];
  const cause = members.length > 1 ? `${counted(members.length, "requirement")} conflict` : "a requirement cannot hold";
  const answer = [
    conflict
      ? `There is no solution: ${cause}`
      : `There is no solution; ${unexplained?.conflict === "time" ? "time ended before the cause was found" : "the cause could not be narrowed down"}`,
    conflict?.needsIntegers && "Fractions would do, but some variables must be whole",
    conflict?.irreducible && members.length > 1 && "Without any one of them, the others can hold",
    conflict && unexplained?.relaxation && NO_REMEDY[unexplained.relaxation],
  ];
  const notes = [
    { title: "These cannot all hold", lines: members.map(requirement) },
    {
      title: relaxation?.cutShort ? "A change that mends it, perhaps not the least" : "The least change that mends it",
      lines: changes.map(concession),
    },
  ];
  return {
    ...NOTHING,
    answer: `${answer.filter(Boolean).join(". ")}.`,
    notes: notes.filter(({ lines }) => lines.length > 0),
  };
}

function requirement({ kind, label, side, limit }: Requirement): string {
  return `The ${kind} ${label} is at ${side === "lower" ? "least" : "most"} ${formatNumber(limit)}.`;
}

function concession({ kind, label, side, limit, amount }: Concession): string {
  const [verb, what, to] =
    side === "lower" ? ["Lower", "minimum", limit - amount] : ["Raise", "maximum", limit + amount];
  // Typed in as printed, a limit that is rounded to a few digits could leave the problem infeasible.
  return `${verb} the ${what} of the ${kind} ${label} by ${inFull(Number(amount.toPrecision(6)))}, to ${inFull(to)}.`;
}

/** Every digit that is not rounding noise. */
function inFull(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 15 });
}

function unbounded(problem: Problem, { growing, values }: Unbounded): Findings {
  const moves = problem.sense === "minimize" ? "falls" : "rises";
  const direction = tableOf(
    "A direction without end",
    growing,
    [
      { header: "Variable", cell: ({ label }) => label },
      { header: "Start", cell: ({ index }) => tidy(values[index]) },
      { header: "Change a step", cell: ({ rate }) => tidy(rate) },
    ],
    "From this solution, any number of such steps breaks no limit, and each improves the objective.",
  );
  const names = formatList(growing.map(({ label }) => label));
  return { ...NOTHING, answer: `The objective ${moves} without end: nothing limits ${names}.`, tables: [direction] };
}
