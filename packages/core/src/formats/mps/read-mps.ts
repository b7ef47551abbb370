import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { Draft, quote } from "../draft.js";
import { parseNumber } from "../numbers.js";
import { plainText } from "../text.js";
import { MpsBounds } from "./bounds.js";
import { MpsColumns } from "./columns.js";
import { fixedFields, freeFields } from "./fields.js";
import { MpsRows } from "./rows.js";
import { MpsSets } from "./sets.js";

/** Reads a model in fixed or free MPS. Throws an `InputError` that lists every fault by line. */
export function readMps(text: string): Problem {
  const plain = plainText(text);
  // The layouts agree unless a name holds a space or is left blank, and then the free one miscounts the fields.
  const errors: InputError[] = [];
  for (const layout of ["free", "fixed"] as const) {
    try {
      return new MpsReader(layout).read(plain);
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
  private readonly columns = new MpsColumns(this.draft, this.rows);
  private readonly bounds = new MpsBounds(this.draft);
  private section = "";
  private sectionLine = 0;
  private sets = new MpsSets(this.draft);

  constructor(private readonly layout: "free" | "fixed") {}

  read(text: string): Problem {
    for (let at = 0, end = 0; at < text.length; at = end + 1) {
      end = text.indexOf("\n", at);
      if (end < 0) end = text.length;
      const line = text.slice(at, end);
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
    return this.draft.abandon(
      "The file ends without ENDATA: it is cut short, or is not an MPS file",
      this.draft.line || 1,
    );
  }

  /** PuLP states the sense only in a comment. */
  private readComment(line: string): void {
    if (line.startsWith("*SENSE:Max")) this.draft.sense = "maximize";
  }

  private openSection(line: string, words: string[]): boolean {
    const indented = line.charCodeAt(0) <= 32;
    if (indented && words.length > 1 && this.section !== "") return false;
    const keyword = words[0].toUpperCase();
    // Some writers do not indent their data, and a variable may be called NAME.
    if (HEADINGS.has(keyword) && SECTIONS.has(this.section) && words.length > 2) return false;
    if (!UNSUPPORTED.has(keyword) && !HEADINGS.has(keyword) && !(SECTIONS.has(keyword) && words.length === 1))
      return false;
    this.sectionLine = this.draft.line;
    this.section = keyword;
    this.sets.finish();
    this.sets = new MpsSets(this.draft);
    if (keyword === "NAME") this.draft.name = words.slice(1).join(" ") || undefined;
    else if (words.length > 1) this.readData(line, words.slice(1));
    return true;
  }

  private readData(line: string, words: string[]): void {
    const { draft, section } = this;
    if (UNSUPPORTED.has(section)) this.refuseSection();
    else if (section === "OBJSENSE" || section === "OBJSENS") this.readSense(words.join(" "));
    else if (section === "OBJNAME") this.rows.objectiveName = words.join(" ");
    else if (!SECTIONS.has(section) || (words.length === 1 && line.charCodeAt(0) > 32))
      draft.abandon(`${quote(words[0])} is not a section of an MPS file`);
    else if (section === "COLUMNS" && words.includes("'MARKER'"))
      this.columns.readMarker(words[words.indexOf("'MARKER'") + 1]);
    else {
      const fields = this.layout === "free" ? words : fixedFields(line, this.isName);
      if (!fields?.length) draft.fault("The fields are not in the columns of fixed MPS, which names with spaces need");
      else if (section === "COLUMNS")
        this.columns.read(fields, this.layout === "fixed" && line.slice(0, 12).trim() === "");
      else if (section === "RHS" || section === "RANGES") this.readSides(section, fields);
      else if (section === "BOUNDS") this.bounds.read(fields, this.sets);
      else this.rows.declare(fields);
    }
  }

  /** Once, and only when the section turns out not to be empty. */
  private refuseSection(): void {
    const { section, sectionLine } = this;
    if (sectionLine > 0)
      this.draft.fault(`${UNSUPPORTED.get(section)} (section ${section}) are not supported`, sectionLine);
    this.sectionLine = 0;
  }

  private readSense(word: string): void {
    if (/^max(imi[sz]e)?$/i.test(word)) this.draft.sense = "maximize";
    else if (/^min(imi[sz]e)?$/i.test(word)) this.draft.sense = "minimize";
    else this.draft.fault(`The sense must be MIN or MAX, not ${quote(word)}`);
  }

  private readonly isName = (word: string) => this.rows.byName.has(word) || this.draft.variables.has(word);

  private readSides(section: "RHS" | "RANGES", fields: string[]): void {
    const hasSet = fields.length < 2 || Number.isNaN(parseNumber(fields[1])) || fields.length % 2 === 1;
    this.rows.readPairs(fields, hasSet ? 1 : 0, (row, name, value) => {
      if (this.sets.accepts(hasSet ? fields[0] : undefined, row)) this.rows.give(section, row, name, value);
    });
  }
}
