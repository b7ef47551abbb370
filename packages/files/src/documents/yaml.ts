import {
  type Alias,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { type Fields, isFields, put } from "../data.js";
import { LIMITS, megabytes, TOO_DEEP } from "../limits.js";
import { type Locator, quote, refuse } from "../place.js";
import { childShape, type Shape } from "../shape.js";

const HINTS: Readonly<Record<string, string>> = {
  MULTIPLE_DOCS: "a second document starts here, but a file holds one scenario",
  RESOURCE_EXHAUSTION: TOO_DEEP,
};

/** A YAML file whose aliases are within the limits. What a bare word means depends on the field that holds it. */
export class YamlDocument {
  private readonly lines = new LineCounter();
  private readonly root: unknown;
  private readonly anchors = new Map<string, Node>();
  private readonly sizes = new Map<Node, number>();
  private readonly targets = new Map<Alias, Node>();

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    if (text.length > LIMITS.yamlBytes)
      refuse({ file }, `is above the limit for YAML, ${megabytes(LIMITS.yamlBytes)}; move its series to CSV files`);
    const options = { lineCounter: this.lines, uniqueKeys: false, prettyErrors: false, schema: "core" };
    const { contents, errors } = parseDocument(text, options);
    for (const { code, message, pos } of errors.slice(0, 1))
      refuse({ file, line: this.lines.linePos(pos[0]).line }, HINTS[code] ?? `is not valid YAML: ${message}`);
    this.root = contents;
    this.measure(contents, 1);
  }

  data(shape?: Shape): unknown {
    return this.value(this.root, shape, 1);
  }

  readonly locate: Locator = (path) => {
    let [node, line]: [unknown, number | undefined] = [this.root, undefined];
    for (const step of path) {
      const holder = this.resolved(node);
      const pair = isMap(holder) ? holder.items.find(({ key }) => this.keyOf(key) === step) : undefined;
      node = isSeq(holder) ? holder.items[Number(step)] : pair?.value;
      line = this.lineOf(pair?.key ?? node) ?? line;
    }
    return { file: this.file, line };
  };

  /** Counts the values under a node as if its aliases were written out, without writing them out. */
  private measure(node: unknown, depth: number): number {
    if (isAlias(node)) {
      const target = this.anchors.get(node.source);
      const size = target && this.sizes.get(target);
      if (!target || !size) this.fail(node, `the alias *${node.source} has no finished anchor before it`);
      this.targets.set(node, target);
      if (this.targets.size > LIMITS.aliases) this.fail(node, `has more than ${LIMITS.aliases} aliases, the limit`);
      return size;
    }
    if (!isNode(node)) return 1;
    if (node.anchor) this.anchors.set(node.anchor, node);
    if (isCollection(node) && depth > LIMITS.nesting) this.fail(node, TOO_DEEP);
    const children = isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : isSeq(node) ? node.items : [];
    const size = children.reduce((total: number, child) => total + this.measure(child, depth + 1), 1);
    if (size > LIMITS.expandedValues)
      this.fail(node, `its aliases stand for more than ${LIMITS.expandedValues} values, which is the limit`);
    if (node.anchor) this.sizes.set(node, size);
    return size;
  }

  private value(written: unknown, shape: Shape | undefined, depth: number): unknown {
    const node = this.resolved(written);
    if (isScalar(node)) return scalarValue(node, shape);
    if (depth > LIMITS.nesting) this.fail(node, TOO_DEEP);
    if (isCollection(node) && node.flow && node.range) this.checkCommas(node, node.range[0], node.range[1]);
    if (isSeq(node)) return node.items.map((item) => this.value(item, shape?.items, depth + 1));
    return isMap(node) ? this.fields(node, shape, depth) : null;
  }

  private fields(node: YAMLMap, shape: Shape | undefined, depth: number): Fields {
    const fields: Fields = {};
    const lines = new Map<string, number | undefined>();
    for (const { key, value } of node.items) {
      const name = this.keyOf(key) ?? this.fail(key, "a key must be a name");
      if (lines.has(name)) this.fail(key, `${quote(name)} is given twice, first on line ${lines.get(name)}`);
      lines.set(name, this.lineOf(key));
      if (name !== "<<" || !isScalar(key) || key.type !== "PLAIN") {
        put(fields, name, this.value(value, childShape(shape, name), depth + 1));
        continue;
      }
      for (const source of isSeq(value) ? value.items : [value]) {
        const merged = this.value(source, shape, depth + 1);
        if (!isFields(merged)) this.fail(key, "<< takes a set of fields, or a list of them");
        for (const [field, item] of Object.entries(merged)) if (!Object.hasOwn(fields, field)) put(fields, field, item);
      }
    }
    return fields;
  }

  /** `[12,5, 13]` is three numbers to YAML, and two to whoever typed it. */
  private checkCommas(node: YAMLMap | { items: unknown[] }, start: number, end: number): void {
    if (!node.items.every((item) => isScalar(item) && typeof item.value === "number")) return;
    const source = this.text.slice(start, end).replace(/#.*/g, "");
    const [doubtful] = /(?<![\d.])\d+,\d+(?=\s*[,\]])/.exec(source) ?? [];
    const isCompact = !/, +[-\d]/.test(source) && !/,0\d/.test(source);
    if (doubtful === undefined || isCompact) return;
    const fix = "write decimals with a point, no thousands separators, and a space after each comma";
    this.fail(node, `${doubtful} in this list could be one number or two; ${fix}`);
  }

  private resolved(node: unknown): unknown {
    return isAlias(node) ? this.targets.get(node) : node;
  }

  private keyOf(key: unknown): string | undefined {
    const node = this.resolved(key);
    return isScalar(node) ? String(node.source).normalize() : undefined;
  }

  private lineOf(node: unknown): number | undefined {
    return isNode(node) && node.range ? this.lines.linePos(node.range[0]).line : undefined;
  }

  private fail(node: unknown, message: string): never {
    return refuse({ file: this.file, line: this.lineOf(node) }, message);
  }
}

/** A budget may be named 2025 and a product 007; a switch may be set with yes or no. */
function scalarValue({ value, source }: Scalar, shape: Shape | undefined): unknown {
  if (shape?.orNumber && typeof value === "number") return value;
  if (shape?.scalar === "text" && value !== null) return String(source).normalize();
  if (shape?.scalar === "boolean" && /^(yes|no|on|off)$/i.test(String(value))) return /^(yes|on)$/i.test(String(value));
  return value;
}
