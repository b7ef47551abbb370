import { type FileFaults, quote } from "../file-faults.js";
import { parseNumber } from "../numbers.js";

/** The sign of the left side less the right: −1 for ≤, 0 for = and 1 for ≥. */
export type Comparison = number;

export function comparisonOf(word: string): Comparison {
  return word.includes("<") ? -1 : word.includes(">") ? 1 : 0;
}

/** Abandons one statement; the reader notes the message and goes on with the next. */
export class StatementError extends Error {}

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|inf(?:inity)?(?![^\s<>=+\\-])/iy;
const WORD = /\S+/y;
const COMPARISON = /<=|=<|>=|=>|==|[<>=]/y;
const USUAL = {
  number: NUMBER,
  /** Subscripts such as `[Baden-Baden]` may hold the signs that end a name elsewhere. A name may hold a time. */
  name: /[^\s+\-*^<>=:\\[\]\d,](?:\[[^\s[\]]*\]|\([^\s()]*\)|(?<=\d):(?=\d)|[^\s+\-*^<>=:\\]){0,4096}/y,
  /** The first colon ends a label, unless a later one ends the word, or it stands in a time that no variable follows. */
  label:
    /^[^\s:<>=\\]+(?::[^\s:<>=\\]+)+(?=:\s)|^(?:\[[^\s[\]]*\]|[^\s:<>=\\[]|\[(?![^\s[\]]*\]))+(?=[ \t]*:)(?!(?<=(?:[_(,.]|\dT)\d\d?):[0-5]\d(?:[:),]|\s*[+<>=-]))/,
};
/** Gurobi puts white space around every word, and leaves in names whatever the modeller typed. */
const SPACED = {
  number: new RegExp(`(?:${NUMBER.source})(?!\\S)`, "iy"),
  name: /(?![[\]+\-*^<>=:]|[\d.]+\s)\S+/y,
  label: /^\S+(?=:\s)/,
};
/** HiGHS gives every term a coefficient, and so can leave names that begin with a digit, or are numbers. */
const NUMERIC_NAME = /\d\S*/y;
/** CPLEX allows 255 characters. A limit keeps the search for a label's colon linear on a line without spaces. */
const LONGEST_LABEL = 1024;

/** A cursor over the text of an LP file. It always rests on the first character of a word, past any comment. */
export class LpScanner {
  private at = 0;
  private lineStart = 0;
  private line = 1;
  private readonly words: typeof USUAL;
  readonly numericNames: boolean;
  /** The file is from a tool that writes its headings with a capital, and may leave variables unindented. */
  readonly capitalHeadings: boolean;
  /** No word stands before the cursor on its line. */
  startsLine = true;

  constructor(
    private readonly text: string,
    private readonly faults: FileFaults,
  ) {
    this.words = /^\\ LP format - for model browsing/m.test(text.slice(0, 2000)) ? SPACED : USUAL;
    this.numericNames = text.startsWith("\\ File written by HiGHS");
    this.advance(0);
    this.startsLine = true;
    this.capitalHeadings = text[0] === "\\" && this.sees("M");
  }

  get ended(): boolean {
    return this.at >= this.text.length;
  }

  get indented(): boolean {
    return this.at > this.lineStart;
  }

  /** The text at the cursor if the sticky pattern matches it. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, pattern.lastIndex) : undefined;
  }

  /** As `peek`, and moves past the match. */
  take(pattern: RegExp): string | undefined {
    const word = this.peek(pattern);
    if (word) this.advance(word.length);
    return word;
  }

  /** As `take`, with the pattern's groups. */
  takeGroups(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.advance(match[0].length);
    return match ?? undefined;
  }

  sees(symbol: string): boolean {
    return this.text[this.at] === symbol[0] && this.text.startsWith(symbol, this.at);
  }

  /** The product of a run of signs, or 0 without one. */
  takeSign(): number {
    let sign = 0;
    while (this.sees("+") || (this.sees("-") && !this.sees("->"))) {
      sign = (sign || 1) * (this.sees("-") ? -1 : 1);
      this.advance(1);
    }
    return sign;
  }

  takeNumber(): number | undefined {
    const word = this.take(this.words.number);
    return word ? parseNumber(word) : undefined;
  }

  readSignedNumber(): number {
    return (this.takeSign() || 1) * (this.takeNumber() ?? this.expected("a number"));
  }

  seesNumber(): boolean {
    return this.sees("+") || this.sees("-") || this.peek(this.words.number) !== undefined;
  }

  takeName(): string | undefined {
    return this.take(this.words.name) ?? (this.numericNames ? this.take(NUMERIC_NAME) : undefined);
  }

  /** A name within square brackets, which the closing one may follow without a space. */
  takeBracketedName(): string | undefined {
    const word = this.peek(this.words.name);
    if (!word || word.split("]").length <= word.split("[").length) return this.takeName();
    const name = word.slice(0, word.lastIndexOf("]"));
    this.advance(name.length);
    return name;
  }

  takeComparison(): Comparison | undefined {
    const word = this.take(COMPARISON);
    return word === undefined ? undefined : comparisonOf(word);
  }

  label(): string | undefined {
    const ahead = this.text.slice(this.at, this.at + LONGEST_LABEL);
    return this.words.label.exec(ahead)?.[0];
  }

  takeLabel(): string | undefined {
    const label = this.label();
    if (label === undefined) return undefined;
    this.advance(label.length);
    this.advance(1);
    return label;
  }

  /** Moves on to the next line that holds a word. */
  skipLine(): void {
    this.advance(this.endOfLine() - this.at);
  }

  /** Makes the next fault name the cursor's line. */
  blameThisLine(): void {
    if (!this.ended) this.faults.line = this.line;
  }

  expected(what: string): never {
    const found = this.peek(WORD);
    return this.refuse(`Expected ${what}, but ${found ? `found ${quote(found)}` : "the file ends"}`);
  }

  /** Abandons the statement for what stands at the cursor. */
  refuse(message: string): never {
    this.blameThisLine();
    throw new StatementError(message);
  }

  private endOfLine(): number {
    const end = this.text.indexOf("\n", this.at);
    return end < 0 ? this.text.length : end;
  }

  /** Passes a word and the space after it. Faults then name the line of that word. */
  private advance(length: number): void {
    const { text } = this;
    this.faults.line = this.line;
    this.startsLine = false;
    for (this.at += length; this.at < text.length; this.at++) {
      if (text[this.at] === "\\") this.at = this.endOfLine();
      const code = text.charCodeAt(this.at);
      if (code > 32) return;
      if (code !== 10) continue;
      this.line++;
      this.lineStart = this.at + 1;
      this.startsLine = true;
    }
  }
}
