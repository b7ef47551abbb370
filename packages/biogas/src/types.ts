import type { Trades } from "@kilter/scenario";

/** Every list goes by period. */
export interface BiogasPlan extends Trades {
  readonly units: readonly UnitPlan[];
  /** Output less own use, kW; below 0 when the site buys. */
  readonly export: readonly number[];
  /** Absent when the scenario has no `supply`. */
  readonly supply?: SupplyPlan;
  /** Absent when the scenario has no `heat`. */
  readonly heat?: HeatPlan;
  /** With a premium: the net power on which it is paid, kW, and the MWh in all. */
  readonly premium?: { readonly paid: readonly number[]; readonly energy: number };
  readonly limits: readonly LimitPlan[];
  readonly money: Money;
  /** The best plan at steady power. Absent when none meets the limits, or time ended first. */
  readonly flat?: { readonly profit: number; readonly gain: number };
  /** What the values of gas and limits are worth: "decisions-fixed" holds each engine's on and off as planned. */
  readonly prices: "exact" | "decisions-fixed" | "none";
}

export interface UnitPlan {
  readonly name: string;
  readonly on: readonly boolean[];
  /** kW. */
  readonly power: readonly number[];
  /** m³ burnt in the period. */
  readonly gas: readonly number[];
  /** Emitted in the period. */
  readonly emissions: readonly number[];
  /** kW. Absent when the scenario has no `heat`. */
  readonly heat?: readonly number[];
  readonly starts: number;
  readonly hoursOn: number;
  /** kWh. */
  readonly energy: number;
  /** On landfill gas: the share of the methane's heat that it turns into power at full load, %. */
  readonly efficiency?: number;
}

/** Amounts are m³ in the period. */
export interface SupplyPlan {
  readonly production: readonly number[];
  readonly flare: readonly number[];
  /** At the end of the period. Absent without a store. */
  readonly storage?: readonly number[];
  /** What one more m³ would add to the profit. */
  readonly gasValue?: readonly number[];
}

/** Rates are kW. */
export interface HeatPlan {
  readonly demand: readonly number[];
  readonly boiler: readonly number[];
  /** m³ that the boiler burns in the period. */
  readonly boilerGas: readonly number[];
  readonly dumped: readonly number[];
  /** kWh at the end of the period. Absent without a store. */
  readonly storage?: readonly number[];
}

/** A value is what the profit gains when the limit gives way by one m³ or one unit of emissions. */
export interface LimitPlan {
  readonly name: string;
  readonly on: "gas" | "emissions";
  readonly total: number;
  readonly totalValue?: number;
  /** The rate, an hour. */
  readonly perHour: readonly number[];
  readonly perHourValue?: readonly number[];
}

/** The profit is `sales`, `heat`, `premium` and `reserves`, less all the others. An optional part comes with its field. */
export interface Money {
  /** Price × (output − own use). */
  readonly sales: number;
  readonly importSurcharge: number;
  readonly starts: number;
  readonly running: number;
  readonly flaring: number;
  readonly heat?: number;
  readonly premium?: number;
  readonly reserves?: number;
  readonly boiler?: number;
  readonly gas?: number;
  readonly imbalance?: number;
  readonly profit: number;
}
