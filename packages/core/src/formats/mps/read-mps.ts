import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { Draft, quote } from "../draft.js";
import { parseNumber } from "../numbers.js";
import { plainText } from "../text.js";
import { MpsBounds } from "./bounds.js";
import { fixedFields, freeFields, type Layout } from "./fields.js";
import { MpsRows, OBJECTIVE } from "./rows.js";
import { MpsSets } from "./sets.js";

/** Reads a model in fixed or free MPS. Throws an `InputError` that lists every fault by line. */
export function readMps(text: string): Problem {
  const lines = plainText(text).split("\n");
  // The layouts agree unless a name holds a space, and then the free one finds a field too many.
  const errors: InputError[] = [];
  for (const layout of [freeFields, fixedFields]) {
    try {
      return new MpsReader(layout).read(lines);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  const [free, fixed] = errors;
  throw (fixed.faults[0].line ?? 0) > (free.faults[0].line ?? 0) ? fixed : free;
}

const SECTIONS = new Set(["ROWS", "LAZYCONS", "USERCUTS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"]);
/** These may carry their value on the same line. */
const HEADINGS = new Set(["NAME", "OBJSENSE", "OBJSENS", "OBJNAME"]);
const UNSUPPORTED = new Map([
  ["QUADOBJ", "Quadratic terms"],
  ["QMATRIX", "Quadratic terms"],
  ["QSECTION", "Quadratic terms"],
  ["QCMATRIX", "Quadratic terms"],
  ["CSECTION", "Cones"],
  ["SOS", "Special ordered sets"],
  ["SETS", "Special ordered sets"],
  ["INDICATORS", "Indicator constraints"],
  ["GENCONS", "General constraints"],
  ["PWLOBJ", "Piecewise-linear objectives"],
  ["SCENARIOS", "Multiple scenarios"],
]);

class MpsReader {
  private readonly draft = new Draft();
  private readonly rows = new MpsRows(this.draft);
  private readonly bounds = new MpsBounds(this.draft);
  private section = "";
  private sets = new MpsSets(this.draft);
  private withinIntegerMarkers = false;
  private column = -1;
  /** For each row, and one place earlier for the objective, the last column that had an entry in it. */
  private readonly lastColumn: number[] = [];

  constructor(private readonly layout: Layout) {}

  read(lines: readonly string[]): Problem {
    for (const line of lines) {
      this.draft.line++;
      const words = freeFields(line);
      if (words.length === 0) continue;
      if (line[0] === "*") this.readComment(line);
      else if (!this.openSection(line, words)) this.readData(line, words);
      if (this.section !== "ENDATA") continue;
      this.rows.finish();
      this.bounds.finish();
      return this.draft.finish();
    }
    return this.draft.abandon("The file ends without ENDATA: it is cut short, or is not an MPS file");
  }

  /** PuLP states the sense only in a comment. */
  private readComment(line: string): void {
    if (line.startsWith("*SENSE:Max")) this.draft.sense = "maximize";
  }

  private openSection(line: string, words: string[]): boolean {
    const indented = line.charCodeAt(0) <= 32;
    if (indented && words.length > 1 && this.section !== "") return false;
    const keyword = words[0].toUpperCase();
    const unsupported = UNSUPPORTED.get(keyword);
    if (unsupported) this.draft.fault(`${unsupported} (section ${keyword}) are not supported`);
    else if (!HEADINGS.has(keyword) && !(SECTIONS.has(keyword) && words.length === 1)) return false;
    this.section = keyword;
    this.sets.finish();
    this.sets = new MpsSets(this.draft);
    if (keyword === "NAME") this.draft.name = words.slice(1).join(" ") || undefined;
    else if (words.length > 1) this.readData(line, words.slice(1));
    return true;
  }

  private readData(line: string, words: string[]): void {
    const { draft, section } = this;
    if (UNSUPPORTED.has(section)) return;
    if (section === "OBJSENSE" || section === "OBJSENS") this.readSense(words.join(" "));
    else if (section === "OBJNAME") this.rows.objectiveName = words.join(" ");
    else if (!SECTIONS.has(section) || (words.length === 1 && line.charCodeAt(0) > 32))
      draft.abandon(`${quote(words[0])} is not a section of an MPS file`);
    else if (section === "COLUMNS" && words.includes("'MARKER'")) this.readMarker(words[words.indexOf("'MARKER'") + 1]);
    else {
      const fields = this.layout === freeFields ? words : this.layout(line);
      if (!fields?.length) draft.fault("The fields are not in the columns of fixed MPS, which names with spaces need");
      else if (section === "COLUMNS") this.readColumn(fields);
      else if (section === "RHS" || section === "RANGES") this.readSides(section, fields);
      else if (section === "BOUNDS") this.bounds.read(fields, this.sets);
      else this.rows.declare(fields);
    }
  }

  private readSense(word: string): void {
    if (/^max(imi[sz]e)?$/i.test(word)) this.draft.sense = "maximize";
    else if (/^min(imi[sz]e)?$/i.test(word)) this.draft.sense = "minimize";
    else this.draft.fault(`The sense must be MIN or MAX, not ${quote(word)}`);
  }

  private readMarker(kind = ""): void {
    if (kind === "'INTORG'" || kind === "'INTEND'") this.withinIntegerMarkers = kind === "'INTORG'";
    else if (kind === "'SOSORG'") this.draft.fault("Special ordered sets (marker SOSORG) are not supported");
    else if (kind !== "'SOSEND'") this.draft.fault(`A marker must be 'INTORG' or 'INTEND', not ${quote(kind)}`);
  }

  private readColumn(fields: string[]): void {
    const { draft } = this;
    const name = fields[0];
    if (name !== draft.variableNames[this.column]) {
      if (draft.variables.has(name)) draft.fault(`The lines of variable ${quote(name)} must stand together`);
      this.column = draft.variable(name);
      if (this.withinIntegerMarkers) draft.integer[this.column] = 1;
    }
    this.readPairs(fields, 1, this.addCoefficient);
  }

  private readonly addCoefficient = (row: number, rowName: string, value: number): void => {
    const { draft, column } = this;
    while (this.lastColumn.length <= row + 1) this.lastColumn.push(-1);
    if (this.lastColumn[row + 1] === column || !Number.isFinite(value)) {
      const variable = quote(draft.variableNames[column]);
      draft.fault(`Variable ${variable} must have one finite coefficient in row ${quote(rowName)}`);
    }
    this.lastColumn[row + 1] = column;
    if (row === OBJECTIVE) draft.costs[column] = value + 0;
    else draft.addEntry(row, column, value);
  };

  private readSides(section: "RHS" | "RANGES", fields: string[]): void {
    const hasSet = fields.length < 2 || Number.isNaN(parseNumber(fields[1])) || fields.length % 2 === 1;
    this.readPairs(fields, hasSet ? 1 : 0, (row, name, value) => {
      if (this.sets.accepts(hasSet ? fields[0] : undefined, row)) this.rows.give(section, row, name, value);
    });
  }

  /** Reads pairs of a row and a number, up to the end of the line or a comment that begins with $. */
  private readPairs(fields: string[], first: number, take: (row: number, name: string, value: number) => void): void {
    const { draft } = this;
    for (let at = first; at < fields.length; at += 2) {
      const name = fields[at];
      const row = this.rows.byName.get(name);
      if (row === undefined && name[0] === "$") return;
      const value = parseNumber(fields[at + 1] ?? "");
      if (row === undefined) draft.fault(`Row ${quote(name)} is not in the ROWS section`);
      else if (Number.isNaN(value))
        draft.fault(`Row ${quote(name)} needs a number, not ${quote(fields[at + 1] ?? "")}`);
      else take(row, name, value);
    }
    if (fields.length === first) draft.fault(`${quote(fields[0])} must be followed by a row and a number`);
  }
}
