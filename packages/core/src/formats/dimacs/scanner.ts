import { LARGEST_VALUE } from "../../network/faults.js";
import { FileFaults, quote } from "../file-faults.js";
import { type DimacsSource, endsLine, NEWLINE, RETURN, SPACE, wholeLines } from "./source.js";

const MINUS = 45;
const ZERO = 48;
const UTF8_MARK = "239,187,191";
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const INFINITE = /^\+?inf(inity)?$/;
const WHOLE = /^[+-]?\d+$/;

/** Reads the fields of one line at a time, straight from bytes, and gathers the faults. */
export class DimacsScanner extends FileFaults {
  private bytes: Uint8Array = new Uint8Array(0);
  private at = 0;

  /** Calls `visit` at the start of each line that is not blank. */
  eachLine(source: DimacsSource, visit: () => void): void {
    let afterReturn = false;
    for (const lines of wholeLines(source)) {
      this.bytes = lines;
      this.at = this.line === 0 && lines.subarray(0, 3).join() === UTF8_MARK ? 3 : 0;
      while (this.at < lines.length) {
        if (!(afterReturn && lines[this.at] === NEWLINE)) this.line++;
        if (this.hasField()) visit();
        while (!endsLine(lines[this.at])) this.at++;
        afterReturn = lines[this.at++] === RETURN;
      }
    }
  }

  private hasField(): boolean {
    const { bytes } = this;
    while (bytes[this.at] <= SPACE && !endsLine(bytes[this.at])) this.at++;
    return bytes[this.at] > SPACE;
  }

  /** The next field in lower case, or "" at the end of the line. */
  word(): string {
    this.hasField();
    const { bytes } = this;
    const begin = this.at;
    while (bytes[this.at] > SPACE) this.at++;
    if (this.at === begin + 1 && bytes[begin] < 127) return String.fromCharCode(bytes[begin]).toLowerCase();
    const shown = bytes.subarray(begin, Math.min(this.at, begin + 400));
    return String.fromCharCode(...shown.map((byte) => (byte < 127 ? byte : 63))).toLowerCase();
  }

  /** The next field as a number, or NaN after a fault. */
  number(what: string, mayBeInfinite = false): number {
    this.hasField();
    const { bytes } = this;
    const negative = bytes[this.at] === MINUS;
    const begin = negative ? this.at + 1 : this.at;
    let at = begin;
    let value = 0;
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO) value = value * 10 + digit;
    if (bytes[at] > SPACE || at === begin || at - begin > 15) return this.unusualNumber(what, mayBeInfinite);
    this.at = at;
    return negative ? 0 - value : value;
  }

  /** Refuses anything but a comment after the last field. */
  end(): void {
    if (!this.hasField()) return;
    const extra = this.word();
    if (extra !== "c" && !extra.startsWith("#")) this.fault(`The line has a field too many: ${quote(extra)}`);
  }

  private unusualNumber(what: string, mayBeInfinite: boolean): number {
    const text = this.word();
    if (mayBeInfinite && INFINITE.test(text)) return Infinity;
    const value = DECIMAL.test(text) ? Number(text) : NaN;
    let fault = `${quote(text)}, `;
    if (text === "") fault = "missing";
    else if (Number.isNaN(value)) fault += "not a number such as 12 or 0.5";
    else if (Math.abs(value) > LARGEST_VALUE) fault += `beyond ±${LARGEST_VALUE}`;
    // A capacity that large only stands for "no limit", so its last digits do not matter.
    else if (mayBeInfinite || !WHOLE.test(text) || BigInt(text) === BigInt(value) || text === `${value}`) return value;
    else fault += "which is beyond 2^53 and cannot be held exactly";
    this.fault(`The ${what} is ${fault}`);
    return NaN;
  }
}
