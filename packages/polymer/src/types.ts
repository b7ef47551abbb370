/** Amounts are tonnes, and each list of numbers goes by period. */
export interface PolymerPlan {
  readonly periods: readonly string[];
  readonly products: readonly string[];
  readonly cost: Costs;
  /** What the marginal figures are worth: they may hold only with the same plants running and the same single sources. */
  readonly prices: "exact" | "decisions-fixed" | "none";
  readonly plants: readonly PlantPlan[];
  readonly warehouses: readonly WarehousePlan[];
  readonly regions: readonly RegionPlan[];
  readonly shipments: readonly Shipment[];
  /** The most valuable first. */
  readonly bottlenecks: readonly Bottleneck[];
  /** The nearest to being used first. */
  readonly unusedLanes: readonly UnusedLane[];
  /** Only in the nearest plan of a scenario whose demand cannot be met. */
  readonly shortage?: Shortage;
}

export interface Costs {
  readonly production: number;
  readonly fixed: number;
  readonly transport: number;
  readonly holding: number;
  readonly shortfall: number;
  readonly total: number;
}

export interface PlantPlan {
  readonly name: string;
  readonly capacity: readonly number[];
  /** All products together. */
  readonly output: readonly number[];
  readonly products: readonly { readonly name: string; readonly output: readonly number[] }[];
}

export interface WarehousePlan {
  readonly name: string;
  /** At the end of each period, all products together. */
  readonly stock: readonly number[];
  readonly products: readonly { readonly name: string; readonly stock: readonly number[] }[];
}

export interface RegionPlan {
  readonly name: string;
  /** Over all products and periods. */
  readonly demand: number;
  readonly unmet: number;
  /** Of making, storing and moving a tonne that lanes bring to it, fixed costs included. Absent if they bring none. */
  readonly averageCost?: number;
  readonly products: readonly RegionProduct[];
}

export interface RegionProduct {
  readonly name: string;
  readonly demand: readonly number[];
  /** By lanes, in the period of arrival. Goods that were already on their way come on top. */
  readonly delivered: readonly number[];
  readonly unmet: readonly number[];
  /** The cost of one more tonne of demand. Null where none can be delivered, or the product is never wanted. */
  readonly marginalCost: readonly (number | null)[];
}

export interface Shipment {
  /** Its place in the scenario's `lanes`, from 0. */
  readonly lane: number;
  readonly from: string;
  readonly to: string;
  readonly product: string;
  readonly departs: string;
  readonly arrives: string;
  readonly tonnes: number;
  /** Of the transport alone. */
  readonly cost: number;
}

export interface Capacity {
  readonly kind: "plant" | "warehouse" | "lane";
  /** A lane is named by its ends: "Sines to South". */
  readonly name: string;
  readonly period: string;
  readonly tonnes: number;
}

export interface Bottleneck extends Capacity {
  /** What one more tonne of it saves. */
  readonly value: number;
}

export interface UnusedLane {
  readonly lane: number;
  readonly from: string;
  readonly to: string;
  /** By how much a tonne its cost must fall for it to be used. Absent when no price would do, with the decisions kept. */
  readonly cheaperBy?: number;
  /** The product and the period of departure for which that is so. */
  readonly product?: string;
  readonly period?: string;
}

export interface Shortage {
  /** All demand that has no `shortfallCost`, and the most of it that can be met. */
  readonly wanted: number;
  readonly deliverable: number;
  readonly gaps: readonly Gap[];
  /** The capacities that keep more from being delivered. */
  readonly blockedBy: readonly Capacity[];
}

export interface Gap {
  readonly region: string;
  readonly product: string;
  readonly period: string;
  readonly tonnes: number;
  /** Present when the cause lies in the region's own lanes: "its only lane carries 420 t". */
  readonly reason?: string;
}
