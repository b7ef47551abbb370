import { type Draft, quote } from "../draft.js";
import { asLimit, parseNumber } from "../numbers.js";

/** The index under which the objective is known among the rows. */
export const OBJECTIVE = -1;

/** The rows of an MPS file, whose limits come from three sections: ROWS, RHS and RANGES. */
export class MpsRows {
  readonly byName = new Map<string, number>();
  /** From the OBJNAME section; otherwise the first N row is the objective. */
  objectiveName: string | undefined;
  private readonly types: string[] = [];
  private readonly given = { RHS: new Map<number, number>(), RANGES: new Map<number, number>() };
  private readonly lastLine: number[] = [];

  constructor(private readonly draft: Draft) {}

  declare(fields: string[]): void {
    const type = fields[0].toUpperCase();
    const name = fields[1];
    if (type === "N" && fields.length === 6 && !Number.isNaN(parseNumber(fields[2]))) {
      this.draft.abandon("Multiple objectives are not supported");
    } else if (!/^[NLGE]$/.test(type) || fields.length < 2 || (fields.length > 2 && fields[2][0] !== "$")) {
      this.draft.fault(`A row is a type (N, L, G or E) and a name, not ${quote(fields.join(" "))}`);
    } else if (this.byName.has(name)) {
      this.draft.fault(`Row ${quote(name)} is declared twice`);
    } else if (type === "N" && name === (this.objectiveName ?? name)) {
      this.objectiveName = name;
      this.byName.set(name, OBJECTIVE);
    } else {
      this.byName.set(name, this.draft.addRow(name));
      this.types.push(type);
      this.lastLine.push(this.draft.line);
    }
  }

  /** Reads pairs of a row and a number, up to the end of the line or a comment that begins with $. */
  readPairs(fields: string[], first: number, take: (row: number, name: string, value: number) => void): void {
    const { draft } = this;
    for (let at = first; at < fields.length; at += 2) {
      const name = fields[at];
      const row = this.byName.get(name);
      if (row === undefined && name[0] === "$") return;
      const word = at + 1 < fields.length ? fields[at + 1] : "";
      const value = parseNumber(word);
      if (row === undefined) draft.fault(`Row ${quote(name)} is not in the ROWS section`);
      else if (Number.isNaN(value)) draft.fault(`Row ${quote(name)} needs a number, not ${quote(word)}`);
      else take(row, name, value);
    }
    if (fields.length === first) draft.fault(`${quote(fields[0])} must be followed by a row and a number`);
  }

  give(section: "RHS" | "RANGES", row: number, name: string, value: number): void {
    if (this.given[section].has(row)) this.draft.fault(`Row ${quote(name)} has two values in the ${section} section`);
    this.given[section].set(row, value);
    if (row !== OBJECTIVE) this.lastLine[row] = this.draft.line;
    else if (!Number.isFinite(value)) this.draft.fault("The objective's constant must be finite");
  }

  finish(): void {
    const { draft } = this;
    if (this.objectiveName !== undefined && this.byName.get(this.objectiveName) !== OBJECTIVE)
      draft.fault(`The objective ${quote(this.objectiveName)} is not an N row of the ROWS section`);
    draft.offset = 0 - (this.given.RHS.get(OBJECTIVE) ?? 0);
    this.types.forEach((type, row) => {
      const [lower, upper] = limitsOf(type, asLimit(this.given.RHS.get(row) ?? 0), this.given.RANGES.get(row));
      draft.checkLimits("Row", draft.rowNames[row], lower, upper, this.lastLine[row]);
      draft.rowLower[row] = lower;
      draft.rowUpper[row] = upper;
    });
  }
}

function limitsOf(type: string, side: number, range: number | undefined): [number, number] {
  if (type === "N") return [-Infinity, Infinity];
  if (range === undefined) return [type === "L" ? -Infinity : side, type === "G" ? Infinity : side];
  const width = asLimit(Math.abs(range));
  return type === "L" || (type === "E" && range < 0) ? [side - width, side] : [side, side + width];
}
