import { STDERR, terminalOf, write } from "./streams.js";

const ERASE_LINE = "\r\x1b[K";
const REDRAW_MS = 100;

/** One line on standard error that is redrawn in place. It shows only on a terminal. */
export class StatusLine {
  private readonly terminal = terminalOf(STDERR);
  private drawnAt = -Infinity;
  private visible = false;

  /** `text` is called only when the line is due to be drawn. */
  show(text: () => string): void {
    if (!this.terminal || (this.visible && performance.now() - this.drawnAt < REDRAW_MS)) return;
    // A line that wraps could not be erased.
    write(STDERR, ERASE_LINE + text().slice(0, (this.terminal.columns || 80) - 1));
    this.drawnAt = performance.now();
    this.visible = true;
  }

  clear(): void {
    if (this.visible) write(STDERR, ERASE_LINE);
    this.visible = false;
  }
}
