import type { Model } from "@kilter/core";
import type { Horizon, Requirements } from "@kilter/scenario";
import type { BiogasScenario } from "../schema.js";

export const KW_A_MW = 1000;

/** What each family of constraints writes to. */
export interface Draft {
  readonly scenario: BiogasScenario;
  readonly horizon: Horizon;
  readonly model: Model;
  /** Present only when an impossible scenario is to be explained. */
  readonly requirements?: Requirements;
}
