import type { Model } from "../../model/model.js";
import type { Problem } from "../../model/problem.js";
import { type LegalNames, legal, namedSets } from "../names.js";
import { portable } from "../portability.js";

/** Writes a problem as free MPS. Labels become legal, unique names, and numbers keep every digit. */
export function writeMps(input: Problem | Model): string {
  const { problem, names } = portable(input);
  const { variables, rows, objective } = names;
  const forms = rows.map((_, row) => rowForm(problem.rowLower[row], problem.rowUpper[row]));
  const sides = forms.flatMap(({ side }, row) => (side === 0 ? [] : card("", "RHS", rows[row], side)));
  const ranges = forms.flatMap(({ range }, row) => (range === undefined ? [] : card("", "RNG", rows[row], range)));
  const { conditions = [] } = problem;
  const semis = new Set(conditions.flatMap((it) => (it.kind === "semicontinuous" ? it.variable : [])));
  const bounds = variables.flatMap((name, variable) => boundCards(problem, variable, name, semis.has(variable)));
  const sets = namedSets(problem).flatMap(({ name, type, members }) => [
    card(type, "SOS", name),
    ...members.map((variable, at) => card("", variables[variable], `${at + 1}`)),
  ]);
  const indicators = conditions.flatMap((it) =>
    it.kind === "indicator" ? card("IF", rows[it.row], variables[it.variable], it.value) : [],
  );
  return [
    `NAME          ${legal(problem.name ?? "") || "model"}`,
    problem.sense === "maximize" ? ["OBJSENSE", "    MAX"] : [],
    ["ROWS", card("N", objective)],
    forms.map(({ type }, row) => card(type, rows[row])),
    "COLUMNS",
    columnCards(problem, names),
    "RHS",
    sides,
    section("RANGES", ranges),
    section("BOUNDS", bounds),
    section("SOS", sets),
    section("QUADOBJ", quadraticCards(problem, variables)),
    section("INDICATORS", indicators),
    "ENDATA\n",
  ]
    .flat()
    .join("\n");
}

function section(heading: string, cards: string[]): string[] {
  return cards.length > 0 ? [heading].concat(cards) : [];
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

/** One triangle of Q. */
function quadraticCards({ quadratic }: Problem, variables: readonly string[]): string[] {
  if (!quadratic) return [];
  const { columns, start, index, value } = quadratic;
  const cards: string[] = [];
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      if (index[entry] >= column) cards.push(card("", variables[column], variables[index[entry]], value[entry]));
  return cards;
}

function boundCards(problem: Problem, variable: number, name: string, isSemicontinuous: boolean): string[] {
  const lower = problem.lower[variable];
  const upper = problem.upper[variable];
  const bound = (type: string, value?: number) => card(type, "BND", name, value);
  const cards = lower === 0 ? [] : [lower === -Infinity ? bound("MI") : bound("LO", lower)];
  // "SC 0" means that there is no upper bound.
  if (isSemicontinuous) return [...cards, bound("SC", Math.min(upper, 1e30)), ...(upper === 0 ? [bound("UP", 0)] : [])];
  if (lower === upper) return [bound("FX", lower)];
  if (lower === -Infinity && upper === Infinity) return [bound("FR")];
  if (upper < Infinity) cards.push(bound("UP", upper));
  // A whole-number variable without any bound would be read as binary.
  else if (problem.integer?.[variable] === 1) cards.push(bound("PL"));
  return cards;
}
