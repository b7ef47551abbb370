import { type Draft, quote } from "../draft.js";
import { type MpsRows, OBJECTIVE } from "./rows.js";

/** The COLUMNS section, whose lines are `variable row value [row value]` or markers. */
export class MpsColumns {
  private withinIntegerMarkers = false;
  private column = -1;
  private name: string | undefined;
  /** For each row, and one place earlier for the objective, the last column that had an entry in it. */
  private readonly lastColumn: number[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly rows: MpsRows,
  ) {}

  readMarker(kind = ""): void {
    if (kind === "'INTORG'" || kind === "'INTEND'") this.withinIntegerMarkers = kind === "'INTORG'";
    else if (kind === "'SOSORG'") this.draft.fault("Special ordered sets (marker SOSORG) are not supported");
    else if (kind !== "'SOSEND'") this.draft.fault(`A marker must be 'INTORG' or 'INTEND', not ${quote(kind)}`);
  }

  /** In fixed MPS, a line whose name is blank continues the column before it. */
  read(fields: string[], nameIsBlank: boolean): void {
    const { draft } = this;
    const continues = nameIsBlank && this.name !== undefined;
    if (!continues && fields[0] !== this.name) {
      const known = draft.costs.length;
      this.name = fields[0];
      this.column = draft.variable(this.name);
      if (this.column < known) draft.fault(`The lines of variable ${quote(this.name)} must stand together`);
      if (this.withinIntegerMarkers) draft.integer[this.column] = 1;
    }
    this.rows.readPairs(fields, continues ? 0 : 1, this.addCoefficient);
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
}
