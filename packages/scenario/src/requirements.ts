import type { Requirement, Row, Variable } from "@kilter/core";
import type { JsonSchema, Limit } from "./fields.js";
import type { Path } from "./paths.js";
import { type Field, fieldAt } from "./setting/field.js";

/** How one of the user's limits reads in a sentence. */
export interface Wording {
  /** What is limited, as a noun phrase: "the demand of South". */
  readonly subject: string;
  readonly unit?: string;
  readonly period?: number;
  /** The user's units in one of the model's. Default 1. Below 0, the model's upper side is the user's minimum. */
  readonly scale?: number;
  /** The user's figure, when the model's limit holds more than that, such as an opening stock. */
  readonly limit?: number;
  /** How much it hurts to give way by one of the model's units. Default 1; Infinity is named but never changed. */
  readonly weight?: number;
  /** A plural under which a crowd of such limits is summed up: "lane capacities". */
  readonly topic?: string;
  /** Words for a yes-or-no requirement, in place of its figures: "Engine must run", "Let Engine stop". */
  readonly phrases?: { readonly must: string; readonly mend?: string };
  /**
   * The number or series in the scenario that holds the limit, filled in or not. The schema says whether it is a
   * series, and which values it may take. Without `path` or `edit`, a remedy is only a sentence.
   */
  readonly path?: Path;
  /** What the field may not pass beyond its schema's range, in the user's units. */
  readonly range?: Limit;
  /** The scenario with this limit at `to`, where setting the number at `path` would not do. */
  readonly edit?: (scenario: never, to: number) => unknown;
  /** In place of `scale`, where that depends on the point: a proportion's on the size of the whole. */
  readonly scaleAt?: (values: Float64Array) => number;
}

/** "both" is an equation. */
export type Side = Requirement["side"] | "both";

/** A limit in the user's terms and units. */
export interface Stated extends Pick<Wording, "subject" | "unit" | "period" | "topic" | "phrases"> {
  readonly relation: "at least" | "at most" | "exactly";
  readonly limit: number;
  /** Where it stands in the model. */
  readonly source: Requirement;
  /** The future that it belongs to. */
  readonly future?: string;
}

/** A limit, and the amount to add to it. */
export interface Change extends Stated, Pick<Wording, "path" | "edit"> {
  readonly by: number;
  /** The figure to type in, once it is rounded. */
  readonly to?: number;
  readonly field?: Field;
}

interface Entry {
  readonly wording: Wording;
  readonly exact: boolean;
  readonly future?: string;
}

/** A figure that must stay above some minimum keeps this share of its distance from it. */
const CLEARANCE = 1e-3;

/** The rows and bounds that the user chose. All others are physics or definitions, and never give way. */
export class Requirements {
  private readonly entries = new Map<number, Entry>();
  private readonly fields = new Map<string, Field>();

  constructor();
  /** With the scenario's schema, a limit gives way only within the range of its field. */
  constructor(schema: JsonSchema | undefined);
  constructor(private readonly schema?: JsonSchema) {}

  row(row: Row, side: Side, wording: Wording): void {
    this.add("row", row, side, wording);
  }

  bound(variable: Variable, side: Side, wording: Wording): void {
    this.add("variable", variable, side, wording);
  }

  has(requirement: Requirement): boolean {
    return this.entries.has(keyOf(requirement));
  }

  weight(requirement: Requirement): number {
    const entry = this.entries.get(keyOf(requirement));
    return entry ? (entry.wording.weight ?? 1) : Infinity;
  }

  /** The most by which a requirement may give way, in the model's units. */
  most(requirement: Requirement): number {
    if (this.entries.get(keyOf(requirement))?.wording.scaleAt) return Infinity;
    const { limit, by, field } = this.state(requirement, 1);
    return field && by !== 0 ? Math.max(0, ((by > 0 ? field.max : field.min) - limit) / by) : Infinity;
  }

  /** A requirement that gives way by `amount` of the model's units, in the user's terms. */
  state(source: Requirement, amount?: number): Change;
  state(source: Requirement, amount: number, values: Float64Array | undefined): Change;
  state(source: Requirement, amount = 0, values?: Float64Array): Change {
    const { wording, exact, future }: Entry = this.entries.get(keyOf(source)) ?? {
      wording: { subject: source.label },
      exact: false,
    };
    const scale = (values && wording.scaleAt?.(values)) ?? wording.scale ?? 1;
    const { subject, unit, period, topic, phrases, path, edit, limit = source.limit * scale } = wording;
    const outward = source.side === "upper" ? scale : -scale;
    const relation = exact ? "exactly" : outward > 0 ? "at most" : "at least";
    const field = this.fieldOf(wording, limit);
    return {
      subject,
      unit,
      period,
      topic,
      phrases,
      relation,
      limit,
      by: outward * amount,
      source,
      future,
      path,
      edit,
      field,
    };
  }

  /** Takes in those of one future, whose variables and rows begin at these places. */
  include(own: Requirements, future: string, column: number, row: number): void {
    for (const [key, { wording, exact }] of own.entries) {
      const { scaleAt } = wording;
      const moved = scaleAt
        ? { ...wording, scaleAt: (values: Float64Array) => scaleAt(values.subarray(column)) }
        : wording;
      this.entries.set(key + 4 * (key & 2 ? row : column), { wording: moved, exact, future });
    }
  }

  private fieldOf({ path, range }: Wording, limit: number): Field | undefined {
    if (!this.schema || !(path || range)) return undefined;
    const key = `${path}`;
    const field = this.fields.get(key) ?? fieldAt(this.schema, path ?? []);
    this.fields.set(key, field);
    const least = field.isAboveMin ? field.min + CLEARANCE * (limit - field.min) : field.min;
    return {
      ...field,
      min: Math.max(least, range?.min ?? -Infinity),
      max: Math.min(field.max, range?.max ?? Infinity),
    };
  }

  private add(kind: Requirement["kind"], index: number, side: Side, wording: Wording): void {
    const exact = side === "both";
    for (const each of exact ? (["lower", "upper"] as const) : [side])
      this.entries.set(keyOf({ kind, index, side: each }), { wording, exact });
  }
}

function keyOf({ kind, index, side }: Pick<Requirement, "kind" | "index" | "side">): number {
  return 4 * index + (kind === "row" ? 2 : 0) + (side === "upper" ? 1 : 0);
}
