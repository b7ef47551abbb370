const CODES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33 };

/** Where text is shown. */
export interface Screen {
  /** The columns that a table may take. */
  readonly width: number;
  /** Break sentences at the width. */
  readonly wraps: boolean;
  /** Print long tables and lists whole. */
  readonly all: boolean;
  /** Use a terminal's escape codes for colour and weight. */
  readonly colour: boolean;
}

export function paint(screen: Screen, style: keyof typeof CODES, text: string): string {
  return screen.colour && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
