/** Amounts are tonnes, and each list of numbers goes by period. */
export interface PolymerPlan {
  readonly periods: readonly string[];
  readonly products: readonly string[];
  readonly cost: Costs;
  /** Both only if a region has a price. The objective is then the profit. */
  readonly revenue?: number;
  readonly profit?: number;
  /** What the marginal figures are worth: they may hold only with the same whole-number decisions, such as which plants run. */
  readonly prices: "exact" | "decisions-fixed" | "none";
  readonly plants: readonly PlantPlan[];
  readonly warehouses: readonly WarehousePlan[];
  readonly regions: readonly RegionPlan[];
  readonly shipments: readonly Shipment[];
  /** Each of these three only if the scenario has the field. */
  readonly changeovers?: readonly Changeover[];
  readonly trucks?: readonly TruckLoad[];
  readonly materials?: readonly MaterialPlan[];
  /** The most valuable first. */
  readonly bottlenecks: readonly Bottleneck[];
  /** The nearest to being used first. */
  readonly unusedLanes: readonly UnusedLane[];
  /** Only in the nearest plan of a scenario whose demand cannot be met. */
  readonly shortage?: Shortage;
}

/** An optional kind is there only if it is not 0. */
export interface Costs {
  readonly production: number;
  readonly fixed: number;
  readonly transport: number;
  readonly holding: number;
  readonly shortfall: number;
  readonly materials?: number;
  readonly changeovers?: number;
  readonly opening?: number;
  readonly trucks?: number;
  readonly handling?: number;
  readonly backorders?: number;
  readonly total: number;
}

export interface PlantPlan {
  readonly name: string;
  /** Only with an opening cost. */
  readonly open?: boolean;
  /** With hours, at most its output and what the spare hours would add at its fastest rate. */
  readonly capacity: readonly number[];
  /** Only with hours. Those used include the changeovers. */
  readonly hours?: { readonly used: readonly number[]; readonly available: readonly number[] };
  /** Only with changeovers: each period's products in order, from the one for which it is set up at the start. */
  readonly sequences?: readonly (readonly string[])[];
  /** All products together. */
  readonly output: readonly number[];
  readonly products: readonly { readonly name: string; readonly output: readonly number[] }[];
}

export interface WarehousePlan {
  readonly name: string;
  /** Only with an opening cost. */
  readonly open?: boolean;
  /** At the end of each period, all products together. */
  readonly stock: readonly number[];
  readonly products: readonly { readonly name: string; readonly stock: readonly number[] }[];
}

export interface RegionPlan {
  readonly name: string;
  /** Over all products and periods. */
  readonly demand: number;
  readonly unmet: number;
  /** Of making, storing and moving a tonne that lanes bring to it, without changeovers and opening costs. Absent if they bring none. */
  readonly averageCost?: number;
  readonly products: readonly RegionProduct[];
}

export interface RegionProduct {
  readonly name: string;
  readonly demand: readonly number[];
  /** By lanes, in the period of arrival. Goods that were already on their way come on top. */
  readonly delivered: readonly number[];
  readonly unmet: readonly number[];
  /** At the end of each period. Only with a backorder cost. */
  readonly owed?: readonly number[];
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

export interface Changeover {
  readonly plant: string;
  readonly period: string;
  readonly from: string;
  readonly to: string;
  readonly cost: number;
  readonly hours: number;
}

/** What departs on a lane in a period, all products together. */
export interface TruckLoad {
  readonly lane: number;
  readonly from: string;
  readonly to: string;
  readonly departs: string;
  readonly tonnes: number;
  readonly trucks: number;
  readonly cost: number;
}

export interface MaterialPlan {
  readonly name: string;
  readonly used: readonly number[];
  readonly available?: readonly number[];
  readonly cost: readonly number[];
}

export interface Capacity {
  /** "hours" are a plant's, and a "throughput" is a warehouse's. */
  readonly kind: "plant" | "warehouse" | "lane" | "hours" | "material" | "throughput";
  /** A lane is named by its ends: "Sines to South". */
  readonly name: string;
  readonly period: string;
  /** Its size, which for "hours" is in hours, and for a material in its own unit. */
  readonly tonnes: number;
}

export interface Bottleneck extends Capacity {
  /** What one more unit of it saves. */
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
