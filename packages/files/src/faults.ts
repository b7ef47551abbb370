import { type Fault, formatList, InputError } from "@kilter/scenario";
import { type Place, quote } from "./place.js";

/** Beyond this many, a file has one cause of trouble and not many. */
const MOST_FAULTS = 50;

/** Gathers the faults of independent steps, so that the user can mend them all in one go. */
export class Faults {
  private readonly byCause = new Map<string, Map<string, Fault>>();

  /** The faults of one file with one cause give one message. By default, those are a column's that read alike. */
  add(place: Place, message: string, cause?: string): void {
    const { file, sheet, column } = place;
    const alike =
      column === undefined ? [place.line, message] : [column, message.replace(/"(\\.|[^"])*"|-?[\d.]+/g, "")];
    const key = JSON.stringify([file, sheet, cause ?? alike]);
    const faults = this.byCause.get(key) ?? new Map<string, Fault>();
    const cell = JSON.stringify([place.line, column]);
    this.byCause.set(key, faults.has(cell) ? faults : faults.set(cell, { ...place, message }));
    if (this.byCause.size < MOST_FAULTS) return;
    throw new InputError([...this.merged(), { file, message: "reading stops here" }]);
  }

  /** For a `catch`: keeps bad input and lets any other error pass. */
  keep(error: unknown): undefined {
    if (!(error instanceof InputError) || this.byCause.size >= MOST_FAULTS) throw error;
    for (const { message, ...place } of error.faults) this.add(place, message);
  }

  attempt<Value>(step: () => Value): Value | undefined {
    try {
      return step();
    } catch (error) {
      return this.keep(error);
    }
  }

  throwIfAny(): void {
    if (this.byCause.size > 0) throw new InputError(this.merged());
  }

  private merged(): Fault[] {
    return [...this.byCause.values()].map((faults) => asOne([...faults.values()]));
  }
}

/** The first of the faults with one cause, which tells where the others are. */
export function asOne([first, ...others]: readonly Fault[]): Fault {
  if (others.length === 0) return first;
  const columns = others.map(({ column = "" }) => quote(column));
  const lines = [...new Set(others.map(({ line }) => String(line)))];
  const isOneColumn = others.every(({ column }) => column === first.column);
  const where = isOneColumn
    ? `${lines.length > 1 ? "rows" : "row"} ${formatList(lines, 5)}`
    : others.every(({ line }) => line === first.line)
      ? formatList(columns, 20)
      : `${others.length} more ${others.length > 1 ? "cells" : "cell"}`;
  return { ...first, message: `${first.message} (likewise ${where})` };
}
