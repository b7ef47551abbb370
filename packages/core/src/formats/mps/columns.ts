import type { Draft, OrderedSet } from "../draft.js";
import { quote } from "../file-faults.js";
import type { MpsRows } from "./rows.js";

/** The COLUMNS section, whose lines are `variable row value [row value]` or markers. */
export function mpsColumns(draft: Draft, rows: MpsRows) {
  let withinIntegerMarkers = false;
  let markedSet: OrderedSet | undefined;
  let column = -1;
  let name = "";
  /** For the objective and then each row, the last column that had an entry in it. */
  const lastColumn: number[] = [];

  /** `[S1|S2] name 'MARKER' kind` */
  function readMarker(words: string[]): void {
    const at = words.indexOf("'MARKER'");
    const kind = words[at + 1] ?? "";
    if (kind === "'INTORG'" || kind === "'INTEND'") withinIntegerMarkers = kind === "'INTORG'";
    else if (kind === "'SOSORG'")
      markedSet = draft.addOrderedSet(at > 1 ? Number(words[0].slice(1)) : 1, words[at - 1]);
    else if (kind === "'SOSEND'") markedSet = undefined;
    else draft.fault(`A marker must be 'INTORG' or 'INTEND', not ${quote(kind)}`);
  }

  /** In fixed MPS, a line whose name is blank continues the column before it. */
  function read(fields: string[], nameIsBlank: boolean): void {
    const continues = nameIsBlank && column >= 0;
    if (!continues && fields[0] !== name) {
      const known = draft.costs.length;
      name = fields[0];
      column = draft.variable(name);
      if (column < known) draft.fault(`The lines of variable ${quote(name)} must stand together`);
      if (withinIntegerMarkers) draft.integer[column] = 1;
      markedSet?.members.push({ variable: column, weight: column });
    }
    rows.readPairs(fields, continues ? 0 : 1, addCoefficient);
  }

  function addCoefficient(row: number, rowName: string, value: number): void {
    while (lastColumn.length <= row + 1) lastColumn.push(-1);
    if (lastColumn[row + 1] === column || !Number.isFinite(value))
      draft.fault(`Variable ${quote(name)} must have one finite coefficient in row ${quote(rowName)}`);
    lastColumn[row + 1] = column;
    draft.addTerm(row, column, value);
  }

  return { read, readMarker };
}
