import type { Requirement, Row, Variable } from "@kilter/core";
import type { Limit } from "./fields.js";
import type { Path } from "./paths.js";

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
}

/** A limit, and the amount to add to it. */
export interface Change extends Stated {
  readonly by: number;
}

/** The rows and bounds that the user chose. All others are physics or definitions, and never give way. */
export class Requirements {
  private readonly entries = new Map<number, { readonly wording: Wording; readonly exact: boolean }>();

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

  /** A requirement that gives way by `amount` of the model's units, in the user's terms. */
  state(source: Requirement, amount = 0, values?: Float64Array): Change {
    const { wording, exact } = this.entries.get(keyOf(source)) ?? { wording: { subject: source.label }, exact: false };
    const scale = (values && wording.scaleAt?.(values)) ?? wording.scale ?? 1;
    const { subject, unit, period, topic, phrases, limit = source.limit * scale } = wording;
    const outward = source.side === "upper" ? scale : -scale;
    const relation = exact ? "exactly" : outward > 0 ? "at most" : "at least";
    return { subject, unit, period, topic, phrases, relation, limit, by: outward * amount, source };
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
