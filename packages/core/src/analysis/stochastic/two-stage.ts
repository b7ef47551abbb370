// A two-stage stochastic program (Dantzig, 1955; Beale, 1955): one problem for each scenario, whose first-stage
// decisions must agree. With losses Lₛ and probabilities pₛ, it minimises
//
//   (1 − w)·Σ pₛ·Lₛ + w·CVaR,   CVaR = min over η of η + Σ pₛ·max(0, Lₛ − η) / α,
//
// the mean of the worst share α of the losses (Rockafellar and Uryasev, "Optimization of conditional value-at-risk",
// 2000). The deterministic equivalent holds the scenarios side by side, and ties each to the first.

import { Entries } from "../../linalg/matrix.js";
import { refuse } from "../../model/input-error.js";
import { type Condition, type Problem, rowName, type Sense, senseSign, variableName } from "../../model/problem.js";

/** Σ coefficient·variable + constant, in one scenario's variables. */
export interface FirstStageDecision {
  readonly terms: readonly (readonly [coefficient: number, variable: number])[];
  readonly constant: number;
}

export interface StochasticScenario {
  readonly name: string;
  /** From 0 to 1. */
  readonly probability: number;
  readonly problem: Problem;
  /** Every scenario lists the same decisions in the same order. */
  readonly firstStage: readonly FirstStageDecision[];
}

/** Conditional value at risk. Both are fractions. */
export interface Risk {
  readonly weight: number;
  readonly tail: number;
}

export interface TwoStageProblem {
  readonly scenarios: readonly StochasticScenario[];
  readonly risk?: Risk;
}

/**
 * Its variables are the scenarios' in turn, and with a risk η and each scenario's excess over it. Its rows are the
 * scenarios' in turn, then the ties of each scenario after the first, and with a risk one for each excess.
 */
export interface DeterministicEquivalent {
  readonly problem: Problem;
  /** Where each scenario's variables and rows begin, and after them where the last one's end. */
  readonly columnAt: readonly number[];
  readonly rowAt: readonly number[];
}

export function deterministicEquivalent({ scenarios, risk }: TwoStageProblem): DeterministicEquivalent {
  const [first] = scenarios;
  refuse([
    !first && "a two-stage problem needs a scenario",
    scenarios.some(({ problem }) => problem.sense !== first.problem.sense) && "the scenarios differ in their sense",
    scenarios.some(({ problem }) => problem.quadratic) && "a scenario's objective must be linear",
    scenarios.some(({ firstStage }) => firstStage.length !== first.firstStage.length) &&
      "the scenarios differ in their number of first-stage decisions",
  ]);
  const { sense } = first.problem;
  const sign = senseSign(first.problem);
  const weight = risk?.weight ?? 0;
  const count = scenarios.length;
  const columnAt = startsOf(scenarios.map(({ problem }) => problem.matrix.columns));
  const rowAt = startsOf(scenarios.map(({ problem }) => problem.matrix.rows));
  const columns = columnAt[count] + (weight > 0 ? 1 + count : 0);
  const rows = rowAt[count] + (count - 1) * first.firstStage.length + (weight > 0 ? count : 0);

  const [costs, lower, upper] = [0, 0, Infinity].map((fill) => new Float64Array(columns).fill(fill));
  const [rowLower, rowUpper] = [0, Infinity].map((fill) => new Float64Array(rows).fill(fill));
  const integer = new Uint8Array(columns);
  const [stages, groups] = [-1, -1].map((none) => new Int32Array(columns).fill(none));
  const [variableNames, rowNames] = [new Array<string>(columns), new Array<string>(rows)];
  const conditions: Condition[] = [];
  const entries = new Entries();
  let offset = 0;

  for (const [place, { name, probability, problem }] of scenarios.entries()) {
    const [column, row] = [columnAt[place], rowAt[place]];
    const { start, index, value } = problem.matrix;
    const suffix = ` (${name})`;
    offset += (1 - weight) * probability * problem.offset;
    for (let variable = 0; variable < problem.matrix.columns; variable++) {
      costs[column + variable] = (1 - weight) * probability * problem.costs[variable];
      variableNames[column + variable] = variableName(problem, variable) + suffix;
      for (let entry = start[variable]; entry < start[variable + 1]; entry++)
        entries.add(row + index[entry], column + variable, value[entry]);
    }
    for (let own = 0; own < problem.matrix.rows; own++) rowNames[row + own] = rowName(problem, own) + suffix;
    lower.set(problem.lower, column);
    upper.set(problem.upper, column);
    integer.set(problem.integer ?? [], column);
    stages.set(problem.stages ?? [], column);
    groups.fill(place, column, columnAt[place + 1]);
    rowLower.set(problem.rowLower, row);
    rowUpper.set(problem.rowUpper, row);
    for (const condition of problem.conditions ?? []) conditions.push(shifted(condition, column, row));
  }

  let row = rowAt[count];
  for (let place = 1; place < count; place++) {
    for (const [decision, own] of scenarios[place].firstStage.entries()) {
      const model = first.firstStage[decision];
      for (const [coefficient, variable] of own.terms) entries.add(row, columnAt[place] + variable, coefficient);
      for (const [coefficient, variable] of model.terms) entries.add(row, variable, -coefficient);
      rowLower[row] = rowUpper[row] = model.constant - own.constant;
      rowNames[row++] = `first-stage decision ${decision + 1} (${scenarios[place].name})`;
    }
  }

  if (risk && weight > 0) {
    const threshold = columnAt[count];
    [costs[threshold], lower[threshold], variableNames[threshold]] = [sign * weight, -Infinity, "value at risk"];
    for (const [place, { name, probability, problem }] of scenarios.entries()) {
      const excess = threshold + 1 + place;
      costs[excess] = (sign * weight * probability) / risk.tail;
      variableNames[excess] = `excess loss (${name})`;
      // η + excess ≥ loss
      entries.add(row, threshold, 1);
      entries.add(row, excess, 1);
      for (const [variable, cost] of problem.costs.entries())
        if (cost !== 0) entries.add(row, columnAt[place] + variable, -sign * cost);
      rowLower[row] = sign * problem.offset;
      rowNames[row++] = `loss (${name})`;
    }
  }

  const matrix = entries.matrix(rows, columns);
  const problem = { sense, offset, costs, lower, upper, matrix, rowLower, rowUpper, variableNames, rowNames };
  const discrete = integer.includes(1) && { integer, stages, groups };
  return { problem: { ...problem, ...discrete, ...(conditions.length > 0 && { conditions }) }, columnAt, rowAt };
}

function startsOf(sizes: readonly number[]): number[] {
  const starts = [0];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  return starts;
}

function shifted(condition: Condition, column: number, row: number): Condition {
  if ("variables" in condition)
    return { ...condition, variables: condition.variables.map((variable) => column + variable) };
  const variable = column + condition.variable;
  return "row" in condition ? { ...condition, variable, row: row + condition.row } : { ...condition, variable };
}

/** How the scenarios' objectives make up the whole one. */
export interface RiskAssessment {
  readonly mean: number;
  /** The objective at which the worst share begins, and the mean over that share. */
  readonly valueAtRisk: number;
  readonly tailMean: number;
  /** Each scenario's weight in the whole objective, at these objectives. They sum to 1. */
  readonly weights: readonly number[];
}

export function assessRisk(
  objectives: readonly number[],
  probabilities: readonly number[],
  sense: Sense,
  { weight, tail }: Risk = { weight: 0, tail: 1 },
): RiskAssessment {
  const sign = sense === "minimize" ? 1 : -1;
  const weights = probabilities.map((probability) => (1 - weight) * probability);
  let [mean, tailMean, valueAtRisk, left] = [0, 0, NaN, tail];
  for (const place of [...objectives.keys()].sort((a, b) => sign * (objectives[b] - objectives[a]))) {
    mean += probabilities[place] * objectives[place];
    const share = Math.min(probabilities[place], left);
    if (share <= 0) continue;
    left -= share;
    valueAtRisk = objectives[place];
    tailMean += (share / tail) * objectives[place];
    weights[place] += (weight * share) / tail;
  }
  return { mean, valueAtRisk, tailMean, weights };
}

/** The point of the deterministic equivalent that these points of the scenarios make. */
export function joinScenarios(
  { scenarios, risk }: TwoStageProblem,
  { problem, columnAt }: DeterministicEquivalent,
  points: readonly Float64Array[],
): Float64Array {
  const values = new Float64Array(problem.costs.length);
  for (const [place, point] of points.entries()) values.set(point, columnAt[place]);
  if (!risk?.weight) return values;
  const sign = senseSign(problem);
  const objectives = scenarios.map(({ problem: { costs, offset } }, place) =>
    costs.reduce((total, cost, variable) => total + cost * points[place][variable], offset),
  );
  const probabilities = scenarios.map(({ probability }) => probability);
  const { valueAtRisk } = assessRisk(objectives, probabilities, problem.sense, risk);
  const excesses = objectives.map((objective) => Math.max(0, sign * (objective - valueAtRisk)));
  values.set([sign * valueAtRisk, ...excesses], columnAt[scenarios.length]);
  return values;
}
