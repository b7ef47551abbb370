import type { Trades } from "@kilter/scenario";

/** A reservoir's schedule. Each list has one number a period, and flows are in the scenario's `flowUnit`. */
export interface ReservoirPlan {
  readonly name: string;
  /** hm³ at the end of the period. */
  readonly volume: readonly number[];
  readonly turbine: readonly number[];
  readonly spill: readonly number[];
  readonly pump: readonly number[];
  /** MW that the plant makes. */
  readonly power: readonly number[];
  /** MW that the pump takes. */
  readonly pumpPower: readonly number[];
  /** Sales less the cost of pumping. */
  readonly revenue: readonly number[];
  /** What one more hm³ of inflow in the period would earn, with any on/off decisions held. Empty when time ended before that was known. */
  readonly waterValue: readonly number[];
  /** Metres before any `headLoss`, when the levels are given. */
  readonly head?: readonly number[];
  /** How often a turbine goes from standing to running. */
  readonly starts: number;
  /** Each of `plants` apart. The lists above are their totals. */
  readonly plants?: readonly PlantPlan[];
}

export interface PlantPlan {
  readonly name: string;
  readonly turbine: readonly number[];
  /** MW. */
  readonly power: readonly number[];
  readonly starts: number;
}

/** Why water must leave a reservoir. */
export type SpillCause = "full" | "minRelease" | "makeRoom" | "finalVolume" | "downstream" | "head" | "unwanted";

/** Why that water does not pass the turbine. */
export type TurbineLimit = "noPlant" | "negativePrice" | "maxFlow" | "pumping" | "ramp" | "minFlow" | "noGain";

/** Consecutive periods in which a reservoir spills for one reason. */
export interface Spill {
  readonly reservoir: string;
  /** The first and the last period, as places in the plan's lists. */
  readonly first: number;
  readonly last: number;
  /** hm³ in all. */
  readonly volume: number;
  readonly cause: SpillCause;
  readonly turbine: TurbineLimit;
  /** Both in words. */
  readonly reason: string;
}

export interface HydroPlan extends Trades {
  /** In the scenario's order. */
  readonly reservoirs: readonly ReservoirPlan[];
  /** `sales − pumpingCost − startCost + waterLeft`, plus the revenue of `reserves`, less the cost of `imbalance`. */
  readonly profit: number;
  readonly sales: number;
  readonly pumpingCost: number;
  readonly startCost: number;
  /** The value of the water that is stored, or on its way to a reservoir, at the end. */
  readonly waterLeft: number;
  /** The same for the water at the start. The profit less this is what the horizon itself earns. */
  readonly waterAtStart: number;
  readonly spills: readonly Spill[];
  /** What the water values are worth: "decisions-fixed" holds each plant's and pump's on and off as planned. */
  readonly prices: "exact" | "decisions-fixed" | "none";
  /** With head dependence: the true profit of the plan that takes each head to stay as it starts, and the gain. */
  readonly constantHead?: { readonly profit: number; readonly gain: number };
}
