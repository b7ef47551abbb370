import { type SparseMatrix, transpose } from "../../linalg/matrix.js";
import type { Model } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { type LegalNames, legal, namedSets, UPPER_HALF } from "../names.js";
import { portable } from "../portability.js";

const LINE_WIDTH = 100;

/**
 * Writes a problem in the CPLEX LP format. Labels become legal, unique names, and numbers keep every digit.
 *
 * Tools share no way to write a row with two limits, so it becomes two rows, `name` and `name~upper`, which `readLp` joins again.
 */
export function writeLp(input: Problem | Model): string {
  const { problem, names } = portable(input);
  const { variables } = names;
  // Naming every variable in the objective fixes their order, and keeps those that stand in no row.
  const objective = variables.map((name, variable) => term(problem.costs[variable], name));
  const products = problem.quadratic ? ["+ [", ...productTerms(problem.quadratic, variables), "] / 2"] : [];
  const bounds = variables.flatMap((name, variable) => bound(name, problem.lower[variable], problem.upper[variable]));
  const integers = variables.filter((_, variable) => problem.integer?.[variable] === 1);
  return [
    problem.name ? `\\Problem name: ${legal(problem.name)}` : [],
    problem.sense === "maximize" ? "Maximize" : "Minimize",
    wrap(` ${names.objective}:`, objective.concat(products)),
    "Subject To",
    rowStatements(problem, names),
    bounds.length > 0 ? "Bounds" : [],
    bounds,
    integers.length > 0 ? ["Generals", wrap("", integers)] : [],
    conditionSections(problem, variables),
    "End\n",
  ]
    .flat()
    .join("\n");
}

function rowStatements(problem: Problem, { variables, rows }: LegalNames): string[] {
  const { start, index, value } = transpose(problem.matrix);
  const premises = new Map<number, string>();
  for (const condition of problem.conditions ?? [])
    if (condition.kind === "indicator")
      premises.set(condition.row, ` ${variables[condition.variable]} = ${condition.value} ->`);
  return rows.flatMap((name, row) => {
    const terms: string[] = [];
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      terms.push(term(value[entry], variables[index[entry]]));
    if (terms.length === 0 && variables.length > 0) terms.push(term(0, variables[0]));
    const statement = (label: string, limit: string) => wrap(` ${label}:${premises.get(row) ?? ""}`, [...terms, limit]);
    const lower = problem.rowLower[row];
    const upper = problem.rowUpper[row];
    if (lower === upper) return statement(name, `= ${lower}`);
    if (lower === -Infinity) return statement(name, upper === Infinity ? ">= -1e30" : `<= ${upper}`);
    if (upper === Infinity) return statement(name, `>= ${lower}`);
    return [statement(name, `>= ${lower}`), statement(name + UPPER_HALF, `<= ${upper}`)];
  });
}

/** The terms of xᵀQx. */
function productTerms({ columns, start, index, value }: SparseMatrix, variables: readonly string[]): string[] {
  const terms: string[] = [];
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (index[entry] === column) terms.push(term(value[entry], `${variables[column]} ^ 2`));
      else if (index[entry] > column)
        terms.push(term(2 * value[entry], `${variables[column]} * ${variables[index[entry]]}`));
    }
  return terms;
}

function conditionSections(problem: Problem, variables: readonly string[]): string[] {
  const semis = problem.conditions?.flatMap((it) => (it.kind === "semicontinuous" ? variables[it.variable] : [])) ?? [];
  const sets = namedSets(problem).map(({ name, type, members }) =>
    wrap(
      ` ${name}: ${type}::`,
      members.map((variable, at) => `${variables[variable]}:${at + 1}`),
    ),
  );
  return [semis.length > 0 ? ["Semi-Continuous", wrap("", semis)] : [], sets.length > 0 ? "SOS" : [], sets].flat();
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? name : `${size} ${name}`}`;
}

function bound(name: string, lower: number, upper: number): string[] {
  if (lower === upper) return [` ${name} = ${lower}`];
  if (upper < Infinity) return [` ${lower === -Infinity ? "-inf" : lower} <= ${name} <= ${upper}`];
  return lower === 0 ? [] : [lower === -Infinity ? ` ${name} free` : ` ${name} >= ${lower}`];
}

function wrap(opening: string, words: readonly string[]): string {
  const lines: string[] = [];
  let line = opening;
  for (const word of words) {
    if (line.length + word.length >= LINE_WIDTH && line !== opening) {
      lines.push(line);
      line = "  ";
    }
    line += ` ${word}`;
  }
  lines.push(line);
  return lines.join("\n");
}
