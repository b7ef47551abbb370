import type { Row, Term, Variable } from "@kilter/core";
import type { Curve, Formulation, Path, Wording } from "@kilter/scenario";
import { type Dam, type River, type Turbine, volumeAt } from "../river.js";
import type { HydroScenario } from "../schema.js";

export interface TurbineModel {
  readonly turbine: Turbine;
  /** Whether its ramp can bind. One that cannot is left out, so that the model may stay a network. */
  readonly isRamped: boolean;
  /** By period: x is the flow and y the power. */
  readonly curves: Curve[];
}

/** A reservoir's variables and rows, by period. Lists are empty, or have holes, where the model needs none. */
export interface DamModel {
  readonly dam: Dam;
  readonly balances: readonly Row[];
  readonly volumes: readonly Variable[];
  /** The end volume, where it has a row of its own. */
  readonly final?: Row;
  /** The pieces of a table of water values. */
  readonly valued: readonly Variable[];
  /** Takes water that is still on its way here at the end. */
  arriveLate(share: number, flow: Variable): void;
  readonly turbines: TurbineModel[];
  readonly spills: Variable[];
  readonly pumped: Variable[];
  /** Turbine flow plus spill, where it has a minimum. */
  readonly releases: (Variable | undefined)[];
}

/** What each family of constraints writes to. Every flow is in hm³ a period. */
export interface Valley extends Formulation<HydroScenario> {
  readonly river: River;
  readonly dams: readonly DamModel[];
  /** More water than can pass any machine in a period, unless it goes round in a circle. */
  readonly ceiling: number;
  /** Whether the head makes the profit more than products of flows and volumes. */
  readonly isCurved: boolean;
  /** As for a curve: whether more power from the same flow is always better in a period, always worse, or neither. */
  favour(dam: Dam, price: number, period: number): number | "neither";
  /** Whether only the price decides what flows pay in a period. What never pays may then be left out. */
  isAtPrice(period: number): boolean;
}

/** A hm³ given up hurts least in the end target, which is a wish, and most in what nature sends. */
export const WEIGHT = { finalVolume: 1, minRelease: 1.5, volume: 2, ramp: 3, maxSpill: 4, machine: 8, loss: 100 };

/** The wording of a limit on a flow. */
export function flowLimit(river: River, period: number, subject: string, weight: number, path: Path): Wording {
  return { subject, unit: river.flowUnit, scale: 1 / river.volumePerFlow, period, weight, path };
}

export function fieldOf({ index }: Dam, ...field: Path): Path {
  return ["reservoirs", index, ...field];
}

export function turbineFlow({ turbines }: DamModel, period: number): readonly Term[] {
  return turbines.length === 1 ? turbines[0].curves[period].x : turbines.flatMap(({ curves }) => curves[period].x);
}

/** A `maxFlow` of 1e9, typed for "no limit", would let water through a state that is 0 within tolerance. */
export function capacityOf({ river, ceiling }: Valley, turbine: Turbine, period: number): number {
  const capacity = volumeAt(river, turbine.maxFlow, period);
  return turbine.curve || turbine.efficiency
    ? capacity
    : Math.min(capacity, Math.max(ceiling, turbine.minFlow * river.volumePerFlow));
}
