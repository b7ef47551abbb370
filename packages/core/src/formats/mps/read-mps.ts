import { InputError } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { Draft, OBJECTIVE } from "../draft.js";
import { quote } from "../file-faults.js";
import { plainText } from "../text.js";
import { mpsBounds } from "./bounds.js";
import { mpsColumns } from "./columns.js";
import { mpsExtensions } from "./extensions.js";
import { fixedFields, freeFields } from "./fields.js";
import { mpsRows } from "./rows.js";
import { mpsSets } from "./sets.js";

const QUADRATIC = ["QUADOBJ", "QMATRIX", "QSECTION"];
const SECTIONS = new Set([
  ...["ROWS", "LAZYCONS", "USERCUTS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"],
  ...[...QUADRATIC, "SOS", "SETS", "INDICATORS", "PWLOBJ"],
]);
/** These may carry their value on the same line. */
const HEADINGS = new Set(["NAME", "OBJSENSE", "OBJSENS", "OBJNAME"]);
const UNSUPPORTED = new Map([
  ["QCMATRIX", "Quadratic constraints"],
  ["CSECTION", "Cones"],
  ["GENCONS", "General constraints"],
  ["SCENARIOS", "Multiple scenarios"],
]);
/** The opening comments of GLPK and lp_solve, which write the objective's constant as it is. Others negate it. */
const WRITES_CONSTANT_AS_IS = /^\* Format: +(?:Free|Fixed) MPS|^\*<meta creator='lp_solve/m;

/** After this comment of lp_solve's the constant is negated, and so are the costs unless the file has an OBJSENSE. */
const NEGATED_OBJECTIVE = /^\*<meta origsense='MAX'>/m;

/** Reads a model in fixed or free MPS, or in QPS. Throws an `InputError` that lists every fault by line. */
export function readMps(text: string): Problem {
  const plain = plainText(text);
  // The layouts agree unless a name holds a space or is left blank, and then the free one miscounts the fields.
  const errors: InputError[] = [];
  for (const isFixed of [false, true]) {
    try {
      return readLayout(plain, isFixed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  const [free, fixed] = errors.map(({ faults }) => faults[0].line ?? 0);
  throw errors[fixed > free ? 1 : 0];
}

function readLayout(text: string, isFixed: boolean): Problem {
  const draft = new Draft();
  const rows = mpsRows(draft);
  const columns = mpsColumns(draft, rows);
  const bounds = mpsBounds(draft);
  const extensions = mpsExtensions(draft, rows);
  const isName = (word: string) => rows.byName.has(word) || draft.variables.has(word);
  let sets = mpsSets(draft);
  let section = "";
  /** 0 once the section has been refused. */
  let sectionLine = 0;

  for (let at = 0, end = 0; section !== "ENDATA"; at = end + 1) {
    if (at > 0 && at >= text.length)
      draft.abandon("The file ends without ENDATA: it is cut short, or is not an MPS file");
    end = text.indexOf("\n", at);
    if (end < 0) end = text.length;
    draft.line++;
    const line = text.slice(at, end);
    const words = freeFields(line);
    // PuLP states the sense only in a comment.
    if (line.startsWith("*SENSE:Max")) draft.sense = "maximize";
    if (words.length === 0 || line[0] === "*") continue;
    if (isHeading(line, words)) openSection(line, words);
    else readData(line, words);
  }
  const header = text.slice(0, 2000);
  rows.finish(WRITES_CONSTANT_AS_IS.test(header) ? 1 : -1);
  if (NEGATED_OBJECTIVE.test(header)) {
    if (draft.sense === "minimize")
      for (const [variable, cost] of draft.costs.entries()) draft.costs[variable] = 0 - cost;
    draft.offset = 0 - draft.offset;
    draft.sense = "maximize";
  }
  bounds.finish();
  extensions.finish();
  return draft.finish();

  function isHeading(line: string, words: string[]): boolean {
    if (line.charCodeAt(0) <= 32 && words.length > 1 && section !== "") return false;
    const keyword = words[0].toUpperCase();
    // Some writers do not indent their data, and a variable may be called NAME.
    if (HEADINGS.has(keyword)) return words.length <= 2 || !SECTIONS.has(section);
    return UNSUPPORTED.has(keyword) || (SECTIONS.has(keyword) && words.length <= (keyword === "QSECTION" ? 2 : 1));
  }

  function openSection(line: string, [keyword, ...rest]: string[]): void {
    section = keyword.toUpperCase();
    sectionLine = draft.line;
    sets.finish();
    sets = mpsSets(draft);
    if (section === "NAME") draft.name = rest.join(" ") || undefined;
    else if (section === "QSECTION") {
      if (rest.length > 0 && rows.byName.get(rest[0]) !== OBJECTIVE)
        draft.abandon(`Quadratic constraints (the QSECTION of ${quote(rest[0])}) are not supported`);
    } else if (rest.length > 0) readData(line, rest);
  }

  function readData(line: string, words: string[]): void {
    if (UNSUPPORTED.has(section)) {
      if (sectionLine > 0)
        draft.fault(`${UNSUPPORTED.get(section)} (section ${section}) are not supported`, sectionLine);
      sectionLine = 0;
    } else if (section === "OBJSENSE" || section === "OBJSENS") readSense(words.join(" "));
    else if (section === "OBJNAME") rows.nameObjective(words.join(" "));
    else if (!SECTIONS.has(section) || (words.length === 1 && line.charCodeAt(0) > 32))
      draft.abandon(`${quote(words[0])} is not a section of an MPS file`);
    else if (section === "COLUMNS" && words.includes("'MARKER'")) columns.readMarker(words);
    else {
      const fields = isFixed ? fixedFields(line, isName) : words;
      if (!fields?.length) draft.fault("The fields are not in the columns of fixed MPS, which names with spaces need");
      else if (section === "COLUMNS") columns.read(fields, isFixed && line.slice(0, 12).trim() === "");
      else if (section === "RHS" || section === "RANGES") rows.readLimits(section, fields, sets);
      else if (section === "BOUNDS") bounds.read(fields, sets);
      else if (QUADRATIC.includes(section)) extensions.readQuadratic(fields, section !== "QMATRIX");
      else if (section === "SOS" || section === "SETS") extensions.readOrderedSet(fields, line.search(/\S/) < 2);
      else if (section === "INDICATORS") extensions.readIndicator(fields);
      else if (section === "PWLOBJ") extensions.readCorner(fields);
      else rows.declare(fields);
    }
  }

  function readSense(word: string): void {
    if (/^(min|max)(imi[sz]e)?$/i.test(word)) draft.sense = /^max/i.test(word) ? "maximize" : "minimize";
    else draft.fault(`The sense must be MIN or MAX, not ${quote(word)}`);
  }
}
