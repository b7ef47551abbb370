import { type Draft, OBJECTIVE } from "../draft.js";
import { quote } from "../file-faults.js";
import { asLimit, parseNumber } from "../numbers.js";
import type { MpsSets } from "./sets.js";

export type MpsRows = ReturnType<typeof mpsRows>;

/** The rows of an MPS file, whose limits come from three sections: ROWS, RHS and RANGES. */
export function mpsRows(draft: Draft) {
  const byName = new Map<string, number>();
  const types: string[] = [];
  const lastLine: number[] = [];
  const sides = new Map<number, number>();
  const ranges = new Map<number, number>();
  let objective: string | undefined;

  /** Without this, the first N row is the objective. */
  function nameObjective(name: string): void {
    objective = name;
  }

  function declare(fields: string[]): void {
    const type = fields[0].toUpperCase();
    const [, name, more] = fields;
    if (type === "N" && fields.length === 6 && !Number.isNaN(parseNumber(more))) {
      draft.abandon("Multiple objectives are not supported");
    } else if (!/^[NLGE]$/.test(type) || !name || (more && more[0] !== "$")) {
      draft.fault(`A row is a type (N, L, G or E) and a name, not ${quote(fields.join(" "))}`);
    } else if (byName.has(name)) {
      draft.fault(`Row ${quote(name)} is declared twice`);
    } else if (type === "N" && name === (objective ?? name)) {
      objective = name;
      byName.set(name, OBJECTIVE);
    } else {
      byName.set(name, draft.addRow(name));
      types.push(type);
      lastLine.push(draft.line);
    }
  }

  /** Reads pairs of a row and a number, up to the end of the line or a comment that begins with $. */
  function readPairs(fields: string[], first: number, take: (row: number, name: string, value: number) => void): void {
    for (let at = first; at < fields.length; at += 2) {
      const name = fields[at];
      const row = byName.get(name);
      if (row === undefined && name[0] === "$") return;
      const word = fields[at + 1] ?? "";
      const value = parseNumber(word);
      if (row === undefined) draft.fault(`Row ${quote(name)} is not in the ROWS section`);
      else if (Number.isNaN(value)) draft.fault(`Row ${quote(name)} needs a number, not ${quote(word)}`);
      else take(row, name, value);
    }
    if (fields.length === first) draft.fault(`${quote(fields[0])} must be followed by a row and a number`);
  }

  /** `[set] row value [row value]` */
  function readLimits(section: "RHS" | "RANGES", fields: string[], sets: MpsSets): void {
    const given = section === "RHS" ? sides : ranges;
    const hasSet = fields.length % 2 === 1 || Number.isNaN(parseNumber(fields[1]));
    readPairs(fields, hasSet ? 1 : 0, (row, name, value) => {
      if (!sets.accepts(hasSet ? fields[0] : undefined, row)) return;
      if (given.has(row)) draft.fault(`Row ${quote(name)} has two values in the ${section} section`);
      given.set(row, value);
      if (row !== OBJECTIVE) lastLine[row] = draft.line;
      else if (!Number.isFinite(value)) draft.fault("The objective's constant must be finite");
    });
  }

  /** The objective's right-hand side is its constant times `constantSign`. */
  function finish(constantSign: 1 | -1): void {
    if (objective && byName.get(objective) !== OBJECTIVE)
      draft.fault(`The objective ${quote(objective)} is not an N row of the ROWS section`);
    draft.offset += constantSign * (sides.get(OBJECTIVE) ?? 0);
    types.forEach((type, row) => {
      const [lower, upper] = limitsOf(type, asLimit(sides.get(row) ?? 0), ranges.get(row));
      draft.checkLimits("Row", draft.rowNames[row], lower, upper, lastLine[row]);
      draft.rowLower[row] = lower;
      draft.rowUpper[row] = upper;
    });
  }

  return { byName, nameObjective, declare, readPairs, readLimits, finish };
}

function limitsOf(type: string, side: number, range: number | undefined): [number, number] {
  if (type === "N") return [-Infinity, Infinity];
  if (range === undefined) return [type === "L" ? -Infinity : side, type === "G" ? Infinity : side];
  const width = asLimit(Math.abs(range));
  return type === "L" || (type === "E" && range < 0) ? [side - width, side] : [side, side + width];
}
