// Which of a table's series the user means.
import { formatList } from "@kilter/scenario";
import { cellAt, columnLetter, type Row, textAt } from "../cells/grid.js";
import { isBlank, isNumeric } from "../cells/numbers.js";
import { quote, refuse, type Warn } from "../place.js";
import { fold, isNamed, splitUnit } from "../text/names.js";
import { rowGroups } from "./row-groups.js";
import { type Table, titleOf } from "./table.js";
import { findTimeColumns } from "./time-columns.js";
import { zoneNames } from "./zones.js";

/** A column, or its rows for one zone. */
export interface Choice {
  readonly name: string;
  readonly labels: readonly string[];
  readonly column: number;
  readonly rows: readonly Row[];
}

export interface Wish {
  /** The `column` setting. */
  readonly column?: string;
  /** The names of the field and of what holds it, the nearest first. */
  readonly names: readonly string[];
  /** Whether the field takes money a MWh, and a column of prices is sought. */
  readonly isPrice: boolean;
  /** What the field's schema says of it, which names its unit. */
  readonly description?: string;
}

const PRICE = /pri[cjx]|preis|pre[cçz]|\/ ?[MK]Wh|(?<![a-z])(lb?mp|rrp)(?![a-z])/i;
/** The parts of a nodal price, which stand beside it. */
const COMPONENT = /congestion|loss|system.?energy|component/i;
const TOTAL = /^(total|gesamt)(?!.*(demand|load|volume|generation|consumption|last|verbrauch))/i;
const DAY_AHEAD = /day.?ahead/i;
const NO_PRICE = /(^|[([])[kMG]Wh?([)\]]|$)/;

export function chooseSeries(table: Table, wish: Wish, warn: Warn): Choice {
  const all = choicesIn(table);
  const usual = () => all.filter((choice) => hasNumbers(choice) || isLabelled(choice, PRICE));
  const matching = wish.column === undefined ? usual() : matches(all, wish.column);
  const chosen = narrowed(matching, wish);
  if (chosen.length === 1) {
    if (wish.isPrice && wish.column === undefined && isLabelled(chosen[0], NO_PRICE) && !isLabelled(chosen[0], PRICE))
      refuse(table.place, `has no column of prices; if ${quote(chosen[0].name)} is one, set column to it`);
    checkExtent(table, chosen[0], warn);
    const isTotal = (choice: Choice) => isLabelled(choice, TOTAL) && !isLabelled(choice, NO_PRICE);
    const total = wish.isPrice && wish.column === undefined && !isTotal(chosen[0]) && matching.find(isTotal);
    if (total)
      warn(
        table.place,
        `the prices are those of ${quote(chosen[0].name)}, and not of ${quote(total.name)}; set column to one`,
      );
    return chosen[0];
  }
  const offered = (chosen.length > 0 ? chosen : usual()).map(({ name }) => quote(name));
  if (offered.length === 0) refuse(table.place, "has no column of numbers");
  const cause = chosen.length > 0 ? "has several series" : `has no column ${quote(wish.column ?? "")}`;
  return refuse(table.place, `${cause}; set column to one of ${formatList(offered, 60)}`);
}

/** A node that lacks the first or the last time would give a shorter plan, and no gap. */
function checkExtent(table: Table, { name, rows }: Choice, warn: Warn): void {
  const { date, time, ordinal } = findTimeColumns(table);
  // A time is known by its start, since zones may differ in their step.
  const timeOf = (row: Row) => [date, time, ordinal].map((column) => textAt(row, column ?? -1).split(" - ")[0]).join();
  const isShort = (end: Row) => !rows.some((row) => timeOf(row) === timeOf(end));
  const hasSameStep = choicesIn(table).every((other) => other.rows.length < 2 * rows.length + 2);
  const missing =
    rows !== table.rows && hasSameStep && [table.rows[0], table.rows[table.rows.length - 1]].find(isShort);
  if (missing) warn({ ...table.place, line: missing.line }, `${quote(name)} has no row for the time of this one`);
}

/** Every series of a table. A first column that only counts the rows is none. */
export function seriesIn(table: Table): Choice[] {
  return choicesIn(table).filter((choice) => hasNumbers(choice) && !isRowNumbers(choice));
}

/** Many series may come from one table. */
const known = new WeakMap<Table, Choice[]>();

function choicesIn(table: Table): Choice[] {
  const choices = known.get(table) ?? findChoices(table, findTimeColumns(table).all);
  known.set(table, choices);
  return choices;
}

function findChoices(table: Table, timeColumns: readonly number[]): Choice[] {
  const { keys, groups } = rowGroups(table, timeColumns);
  const columns = [...table.labels.keys()].filter((column) => !timeColumns.includes(column) && !keys.includes(column));
  return groups.flatMap(({ names, rows }) =>
    columns.map((column) => {
      const title = titleOf(table, column);
      const short = title.replace(/ ?\[.*/s, "") || title;
      const name = groups.length > 1 ? `${names[0]} ${splitUnit(short).name}` : short;
      return { name, labels: [name, ...table.labels[column], ...names], column, rows };
    }),
  );
}

/** The choices that pass the strictest test which any passes. */
function matches(choices: readonly Choice[], wanted: string): Choice[] {
  const [synonyms, words] = [zoneNames(wanted), wordsOf(wanted)];
  const tests: ((choice: Choice) => boolean)[] = [
    ({ labels }) => labels.includes(wanted),
    ({ labels }) =>
      labels.some((label) => [label, splitUnit(label).name].some((name) => synonyms.includes(fold(name)))),
    ({ column }) => wanted.length === 1 && wanted === columnLetter(column),
    ({ labels }) => labels.some((label) => words.length > 0 && hasWords(label, words)),
    ({ column }) => wanted === columnLetter(column) || wanted === String(column + 1),
  ];
  if (fold(wanted) === "") return choices.filter(tests[0]);
  return choices.filter(tests.find((test) => choices.some(test)) ?? (() => false));
}

/** SMARD's mean of the neighbours bears the name of DE/LU, but is no zone's price. */
function hasWords(label: string, words: readonly string[]): boolean {
  const own = wordsOf(label);
  if (label.startsWith("∅") && !words.includes(own[0])) return false;
  return own.some((_, start) => words.every((word, index) => own[start + index] === word));
}

function narrowed(choices: readonly Choice[], { column, names, isPrice }: Wish): readonly Choice[] {
  const isCalled = (name: string) => (choice: Choice) => isNamed(splitUnit(choice.name).name, name);
  const preferences = [
    ...(column === undefined ? names.map(isCalled) : []),
    ...(isPrice ? [PRICE, DAY_AHEAD].map((pattern) => (choice: Choice) => isLabelled(choice, pattern)) : [hasNumbers]),
    (choice: Choice) => isPrice && !isLabelled(choice, COMPONENT),
    (choice: Choice) => !isRowNumbers(choice),
  ];
  return preferences.reduce(
    (left, prefers) => (left.length > 1 && left.some(prefers) ? left.filter(prefers) : left),
    choices,
  );
}

function wordsOf(text: string): string[] {
  return text
    .split(/[^\p{L}\p{N}]+/u)
    .map(fold)
    .filter(Boolean);
}

function isLabelled({ labels }: Choice, pattern: RegExp): boolean {
  return labels.some((label) => pattern.test(label));
}

function hasNumbers({ rows, column }: Choice): boolean {
  return rows.some((row) => !isBlank(cellAt(row, column)) && isNumeric(cellAt(row, column)));
}

/** A first column that counts 1, 2, 3. */
function isRowNumbers({ rows, column }: Choice): boolean {
  const first = Number(textAt(rows[0], column));
  const counts = rows.every((row, index) => Number(textAt(row, column)) === first + index);
  return column === 0 && rows.length > 2 && (first === 0 || first === 1) && counts;
}
