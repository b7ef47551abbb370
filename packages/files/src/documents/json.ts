// JSON as people edit it: comments and a comma after the last entry are allowed. `JSON.parse` would
// keep the last of two equal keys in silence, and knows no lines.
import type { Path } from "@kilter/scenario";
import { type Fields, put } from "../data.js";
import { LIMITS, TOO_DEEP } from "../limits.js";
import { type Locator, quote, refuse } from "../place.js";

const BLANKS = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)?/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const WORD = /(?:true|false|null)\b/y;
const TOKEN = /[^\s,:\]}]+|./y;

export function parseJson(text: string, file: string): { data: unknown; locate: Locator } {
  const starts: Starts = new Map();
  const data = new JsonReader(text, file, starts).document();
  return { data, locate: (path) => ({ file, line: lineAt(text, offsetOf(data, path, starts)) }) };
}

/** Where each entry of a list or an object starts in the text. */
type Starts = Map<unknown, number[] | Map<string, number>>;

function offsetOf(data: unknown, path: Path, starts: Starts): number | undefined {
  let offset: number | undefined;
  let holder = data;
  for (const step of path) {
    const entries = starts.get(holder);
    const start = Array.isArray(entries) ? entries[Number(step)] : entries?.get(String(step));
    if (start === undefined) break;
    [offset, holder] = [start, (holder as Fields)[step]];
  }
  return offset;
}

function lineAt(text: string, offset: number | undefined): number | undefined {
  return offset === undefined ? undefined : text.slice(0, offset).split("\n").length;
}

class JsonReader {
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly starts: Starts,
  ) {}

  document(): unknown {
    const data = this.value(1);
    if (this.peek() !== "") this.expected("the end of the file");
    return data;
  }

  private value(depth: number): unknown {
    const first = this.peek();
    if (first === '"') return this.string();
    if (first === "{" || first === "[") {
      if (depth > LIMITS.nesting) this.fail(TOO_DEEP);
      this.position++;
      return first === "{" ? this.object(depth) : this.list(depth);
    }
    const number = this.match(NUMBER);
    if (number !== undefined) return Number(number);
    return JSON.parse(this.match(WORD) ?? this.expected("a value"));
  }

  private object(depth: number): Fields {
    const fields: Fields = {};
    const starts = new Map<string, number>();
    this.starts.set(fields, starts);
    while (!this.take("}")) {
      if (this.peek() !== '"') this.expected("a field's name in double quotes");
      const start = this.position;
      const key = this.string();
      if (starts.has(key))
        this.fail(`${quote(key)} is given twice, first on line ${lineAt(this.text, starts.get(key))}`);
      starts.set(key, start);
      if (!this.take(":")) this.expected("a colon");
      put(fields, key, this.value(depth + 1));
      if (!this.take(",") && this.peek() !== "}") this.expected("a comma or }");
    }
    return fields;
  }

  private list(depth: number): unknown[] {
    const items: unknown[] = [];
    const starts: number[] = [];
    this.starts.set(items, starts);
    while (!this.take("]")) {
      starts.push(this.position);
      items.push(this.value(depth + 1));
      if (!this.take(",") && this.peek() !== "]") this.expected("a comma or ]");
    }
    return items;
  }

  private string(): string {
    const { text, position } = this;
    let end = position + 1;
    while (end < text.length && text[end] !== '"' && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
    if (text[end] !== '"') this.fail("this text has no closing quote");
    this.position = end + 1;
    try {
      return JSON.parse(text.slice(position, end + 1).replaceAll("\t", "\\t")).normalize();
    } catch {
      return this.fail("this text has a stray \\ or a control character; write / or \\\\ in a path");
    }
  }

  /** The next character that counts, or "" at the end. */
  private peek(): string {
    while (this.match(BLANKS));
    return this.text.charAt(this.position);
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return undefined;
    const start = this.position;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  private expected(wanted: string): never {
    const found = this.match(TOKEN);
    const hint = /^[“”„'‘’]/.test(found ?? "") ? '; JSON takes only straight double quotes (")' : "";
    return this.fail(
      `expected ${wanted}, but ${found === undefined ? "the file ends" : `found ${quote(found)}`}${hint}`,
    );
  }

  private fail(message: string): never {
    return refuse({ file: this.file, line: lineAt(this.text, this.position) }, message);
  }
}
