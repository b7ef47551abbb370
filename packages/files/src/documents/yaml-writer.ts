import type { Planner } from "@kilter/scenario";
import { type Fields, isFields } from "../data.js";
import { childShape, type Shape, shapeOf } from "../shape.js";

const WIDTH = 110;
const COMMENT_COLUMN = 22;

/** A scenario as YAML. Each field is explained where it first stands, and those that it leaves out are listed. */
export async function writeYaml(
  scenario: unknown,
  planner: Planner,
  { schema }: { schema?: string } = {},
): Promise<string> {
  const { $schema, ...fields } = scenario as Fields;
  const opening = [
    ...((schema ?? $schema) ? [`# yaml-language-server: $schema=${schema ?? $schema}`] : []),
    `# ${planner.summary}`,
    "# A series is one number, or a list with one number a period. A series or a list of records can also",
    "# come from a CSV file or a workbook: { file: data.csv }, with sheet, column, from and to as needed.",
    "",
  ];
  const lines = new YamlWriter().fields({ planner: planner.name, ...fields }, shapeOf(planner.jsonSchema()), true);
  return `${[...opening, ...lines].join("\n")}\n`;
}

class YamlWriter {
  /** The fields that have had their comment, and the objects whose unused fields have been listed. */
  private readonly explained = new Set<Shape>();
  private readonly listed = new Set<Shape>();

  fields(data: Fields, shape: Shape | undefined, isTop = false): string[] {
    const isFirst = shape !== undefined && !shape.named && !this.listed.has(shape);
    if (isFirst) this.listed.add(shape);
    const lines = entriesOf(data).flatMap(([key, value]) => {
      const field = childShape(shape, key);
      const isNew = field && shape?.fields && !shape.named && !this.explained.has(field);
      if (isNew) this.explained.add(field);
      const [first, ...rest] = this.entry(`${scalar(key)}:`, value, field);
      const opening = isNew && field.description ? commented(first, field.description) : [first];
      return [...(isTop && typeof value === "object" ? [""] : []), ...opening, ...rest];
    });
    const unused = isFirst
      ? [...(shape.fields ?? [])].filter(([key]) => data[key] === undefined && !/^(\$|format$)/.test(key))
      : [];
    const hints = unused.map(
      ([key, { description, fields, named }]) =>
        `#   ${key}${fields && !named ? ` { ${[...fields.keys()].join(", ")} }` : ""}: ${description}`,
    );
    return hints.length > 0 ? [...lines, ...(isTop ? [""] : []), "# Also possible here:", ...hints] : lines;
  }

  private entry(lead: string, value: unknown, shape: Shape | undefined): string[] {
    const inner = Array.isArray(value) ? shape?.items : shape;
    const needsComments = inner?.fields !== undefined && !inner.named && !this.listed.has(inner);
    const line = `${lead} ${flow(value)}`;
    const isEmpty = typeof value !== "object" || value === null || Object.keys(value).length === 0;
    const hasRecords = Array.isArray(value) && value.some(isFields);
    if (isEmpty || (!needsComments && !hasRecords && line.length <= WIDTH - 8)) return [line];
    if (!Array.isArray(value)) {
      const lines = this.fields(value as Fields, shape);
      const first = lines.findIndex((own) => !own.startsWith("#"));
      if (lead !== "-") return [lead, ...lines.map(indented)];
      return lines.map((own, index) => (index < first ? own : index === first ? `- ${own}` : indented(own)));
    }
    if (hasRecords) return [lead, ...value.flatMap((item) => this.entry("-", item, inner)).map(indented)];
    return [`${lead} [`, ...wrapped(value.map(flow)).map(indented), "  ]"];
  }
}

function entriesOf(data: Fields): [string, unknown][] {
  return Object.entries(data).filter(([, value]) => value !== undefined);
}

function commented(line: string, comment: string): string[] {
  const beside = `${line.padEnd(COMMENT_COLUMN)}  # ${comment}`;
  return beside.length <= WIDTH ? [beside] : [`# ${comment}`, line];
}

function indented(line: string): string {
  return `  ${line}`;
}

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (!isFields(value)) return scalar(value);
  const entries = entriesOf(value).map(([key, item]) => `${scalar(key)}: ${flow(item)}`);
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

/** Text goes without quotes only where no version of YAML could take it for anything else. */
function scalar(value: unknown): string {
  const isPlain = typeof value === "string" && /^\p{L}([\p{L}\p{N} ./_()-]*[\p{L}\p{N})])?$/u.test(value);
  return isPlain && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(value) ? value : JSON.stringify(value);
}

function wrapped(items: readonly string[]): string[] {
  const lines = [""];
  for (const item of items) {
    if (lines[lines.length - 1].length + item.length > WIDTH - 12) lines.push("");
    lines[lines.length - 1] += `${item}, `;
  }
  return lines.map((line) => line.trimEnd()).filter(Boolean);
}
