export type Style = "bold" | "faint" | "red" | "green" | "yellow";

/** Where text is shown. */
export interface Screen {
  readonly width: number;
  /** Break sentences at the width. */
  readonly wraps: boolean;
  /** Print long tables and lists whole. */
  readonly all: boolean;
  paint(style: Style, text: string): string;
}
