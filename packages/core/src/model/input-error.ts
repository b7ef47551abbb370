/** One thing wrong with an input, and as much as is known of where it stands. */
export interface Fault {
  /** Names the thing at fault, the cause and, where there is one, the fix. It leaves the file and line to the fields. */
  readonly message: string;
  /** The field in a scenario, such as `["plants", 2, "capacity"]`. */
  readonly path?: readonly (string | number)[];
  readonly file?: string;
  readonly sheet?: string;
  /** A line of text or a row of a table, counted from 1. */
  readonly line?: number;
  /** A column's header, or its letter. */
  readonly column?: string;
}

/** The only error that Kilter throws. It lists every fault that was found, one a line. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: string | readonly Fault[]) {
    const list = typeof faults === "string" ? [{ message: faults }] : faults;
    super(list.map(describeFault).join("\n"));
    this.faults = list;
  }
}

/** Enough to show the pattern when a whole array is wrong. */
export const MOST_FAULTS = 50;

/** Throws an `InputError` if any of these is a message. So a check reads `isWrong && "what is wrong"`. */
export function refuse(checks: readonly (string | false | undefined)[]): void {
  const faults = checks.filter((check) => typeof check === "string").map((message) => ({ message }));
  if (faults.length > 0) throw new InputError(faults);
}

function describeFault({ message, file, sheet, line, column }: Fault): string {
  const inTable = sheet !== undefined || column !== undefined;
  const place = [
    file,
    sheet !== undefined && `sheet "${sheet}"`,
    line !== undefined && `${inTable ? "row" : "line"} ${line}`,
    column !== undefined && `column "${column}"`,
  ].filter(Boolean);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}
