import { type Cell, type Grid, textOf } from "../cells/grid.js";
import { isGap, isNumeric, isPercent, NumberReader, PERCENT_AS_SHOWN } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { nameListsOf } from "../name-lists.js";
import { type Place, quote } from "../place.js";
import type { Settings } from "../reference.js";
import { isNumberList, type Shape } from "../shape.js";
import { findName, fold, unquoted } from "../text/names.js";

/** What a cell holds for a list or a set of fields that is given, but empty. */
export const NONE = "none";

export const SET_BLANK = "set blank in the file reference to give all such cells a number";

const YES = ["true", "yes", "y", "x", "1", "on", "wahr", "ja", "si", "sim", "oui", "vrai", "verdadero", "verdadeiro"];
const NO = ["false", "no", "n", "0", "off", "falsch", "nein", "nee", "nao", "non", "faux", "falso"];

function booleanOf(cell: Cell): boolean | undefined {
  const word = fold(textOf(cell));
  return YES.includes(word) || (NO.includes(word) ? false : undefined);
}

/** Reads each cell of a table as what its field takes. A bad cell becomes a fault of the draft, and undefined. */
export class ValueReader {
  private readonly numbers: NumberReader;

  constructor(
    private readonly draft: Draft,
    grid: Grid,
    { decimal }: Settings,
  ) {
    this.numbers = new NumberReader(grid, decimal);
  }

  /** `takesBlank` if the `blank` setting would fill this cell in. */
  read(cell: Cell, column: number, shape: Shape, place: Place, takesBlank = false): unknown {
    if (shape.scalar === "number" && isNumeric(cell)) return this.number(cell, column, shape, place);
    const text = textOf(cell);
    if (takesBlank && isGap(cell))
      return this.fail(
        place,
        `must be a number, but is ${quote(text)}; leave the cell empty, or ${SET_BLANK}`,
        SET_BLANK,
      );
    if (typeof cell === "object" && cell.fault) return this.fail(place, cell.fault);
    if (text.toLowerCase() === NONE && shape.scalar !== "text") {
      if (shape.fields || shape.named) return {};
      if (shape.items && !shape.series) return [];
    }
    if (isNumberList(shape) && !isNumeric(cell) && /\d(;|, )/.test(text))
      return text.split(/;|, /).map((part) => this.number(part.trim(), column, shape, place));
    if (shape.scalar === "number") return this.number(cell, column, shape, place);
    if (isNumberList(shape)) return [this.number(cell, column, shape, place)];
    if (shape.scalar === "boolean")
      return booleanOf(cell) ?? this.fail(place, `must be yes or no, but is ${quote(text)}`);
    if (shape.items?.scalar === "text") {
      const names = splitNames(text).map((name) =>
        shape.orNumber && this.isPlace(name) ? Number(name) : unquoted(name),
      );
      return shape.scalar && names.length === 1 ? names[0] : names;
    }
    if (shape.scalar === "text") return shape.choices?.[findName(shape.choices, text)] ?? unquoted(text);
    const inner = shape.items ?? shape;
    const example = inner.fields ? `each of ${[...inner.fields.keys()].join(", ")}` : "each name";
    return this.fail(place, `takes several values; give ${example} its own place, with a point after this header`);
  }

  private number(cell: Cell, column: number, { inPercent }: Shape, place: Place): number | undefined {
    const number = this.numbers.read(cell, column);
    if (typeof number === "string") {
      const hint = /^[-–—]$/.test(textOf(cell)) ? "; write 0, or leave the cell empty to give nothing" : "";
      return this.fail(place, number + hint, / could be .* set decimal/.test(number) ? "decimal" : undefined);
    }
    if (isPercent(cell) && !inPercent) this.draft.warn({ ...place, line: undefined }, PERCENT_AS_SHOWN);
    return number;
  }

  /** Whether a word counts periods. Where periods are named by numbers, the name is meant. */
  private isPlace(word: string): boolean {
    return /^\d+$/.test(word) && !nameListsOf(this.draft).get("periods")?.includes(word);
  }

  private fail(place: Place, message: string, cause?: string): undefined {
    this.draft.faults.add(place, message, cause);
  }
}

/** Names with commas, semicolons or line breaks between them. One that holds such a sign stands in double quotes. */
function splitNames(text: string): string[] {
  const names = text.match(/"(?:[^"\\]|\\.)*"|[^,;\n\s][^,;\n]*/g) ?? [];
  return names.map((name) => name.trim());
}
