import type { Variable } from "@kilter/core";
import type { Formulation, Horizon } from "@kilter/scenario";
import type { BiogasScenario, Unit } from "../schema.js";

export const KW_A_MW = 1000;

/** What each family of constraints writes to. */
export interface Site extends Formulation<BiogasScenario> {
  readonly scenario: BiogasScenario;
  readonly timeline: Horizon;
}

/** Its lists go by period. Its power is minPower × on + extra, so the minimum needs no row of its own. */
export interface Engine {
  readonly unit: Unit;
  readonly index: number;
  readonly on: readonly Variable[];
  readonly extra: readonly Variable[];
  /** The most that `extra` may be; below 0 in an outage. */
  readonly ranges: readonly number[];
  /** Being on at no power is the same as being off, so `on` is always 1. */
  readonly idlesFreely: boolean;
}
