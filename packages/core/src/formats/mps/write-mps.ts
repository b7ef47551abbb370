import type { Model } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { validProblem } from "../../model/validate.js";
import { type LegalNames, legal, legalNames } from "../names.js";

/** Writes a problem as free MPS. Labels become legal, unique names, and numbers keep every digit. */
export function writeMps(input: Problem | Model): string {
  const problem = validProblem(input);
  const names = legalNames(problem);
  const { variables, rows, objective } = names;
  const forms = rows.map((_, row) => rowForm(problem.rowLower[row], problem.rowUpper[row]));
  const constant = problem.offset === 0 ? [] : [card("", "RHS", objective, -problem.offset)];
  const sides = forms.flatMap(({ side }, row) => (side === 0 ? [] : card("", "RHS", rows[row], side)));
  const ranges = forms.flatMap(({ range }, row) => (range === undefined ? [] : card("", "RNG", rows[row], range)));
  const bounds = variables.flatMap((name, variable) => boundCards(problem, variable, name));
  return [
    `NAME          ${legal(problem.name ?? "") || "model"}`,
    problem.sense === "maximize" ? ["OBJSENSE", "    MAX"] : [],
    ["ROWS", card("N", objective)],
    forms.map(({ type }, row) => card(type, rows[row])),
    "COLUMNS",
    columnCards(problem, names),
    ["RHS", ...constant],
    sides,
    ranges.length > 0 ? "RANGES" : [],
    ranges,
    bounds.length > 0 ? "BOUNDS" : [],
    bounds,
    "ENDATA\n",
  ]
    .flat()
    .join("\n");
}

/** Short names land in the columns of fixed MPS, which keeps readers that guess the layout right. */
function card(type: string, first: string, second = "", last: number | string = ""): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${last}`.trimEnd();
}

function rowForm(lower: number, upper: number): { type: string; side: number; range?: number } {
  if (lower === upper) return { type: "E", side: lower };
  if (lower === -Infinity) return upper === Infinity ? { type: "N", side: 0 } : { type: "L", side: upper };
  if (upper === Infinity) return { type: "G", side: lower };
  // The reader finds the far limit by adding the range, so start from the limit that rounding would harm more.
  const range = upper - lower;
  return Math.abs(lower) <= Math.abs(upper) ? { type: "G", side: lower, range } : { type: "L", side: upper, range };
}

function columnCards(problem: Problem, { variables, rows, objective }: LegalNames): string[] {
  const { start, index, value } = problem.matrix;
  const cards: string[] = [];
  const isInteger = (variable: number) => problem.integer?.[variable] === 1;
  const marker = (kind: string) => card("", "MARKER", "'MARKER'", `               '${kind}'`);
  variables.forEach((name, variable) => {
    if (isInteger(variable) && !isInteger(variable - 1)) cards.push(marker("INTORG"));
    const cost = problem.costs[variable];
    if (cost !== 0 || start[variable] === start[variable + 1]) cards.push(card("", name, objective, cost));
    for (let entry = start[variable]; entry < start[variable + 1]; entry++)
      cards.push(card("", name, rows[index[entry]], value[entry]));
    if (isInteger(variable) && !isInteger(variable + 1)) cards.push(marker("INTEND"));
  });
  return cards;
}

function boundCards(problem: Problem, variable: number, name: string): string[] {
  const lower = problem.lower[variable];
  const upper = problem.upper[variable];
  const bound = (type: string, value?: number) => card(type, "BND", name, value);
  if (lower === upper) return [bound("FX", lower)];
  if (lower === -Infinity && upper === Infinity) return [bound("FR")];
  const cards = lower === 0 ? [] : [lower === -Infinity ? bound("MI") : bound("LO", lower)];
  if (upper < Infinity) cards.push(bound("UP", upper));
  // A whole-number variable without any bound would be read as binary.
  else if (problem.integer?.[variable] === 1) cards.push(bound("PL"));
  return cards;
}
