// What the parts of the model share while it is written, and the user's limits in the user's words.
import type { Requirement, Row, Term, Variable } from "@kilter/core";
import { at, type Formulation, type Series, type Wording, withValueAt } from "@kilter/scenario";
import { type ByProduct, type Chain, forProduct, inPeriod, isKeyed } from "../chain.js";
import type { PolymerScenario } from "../schema.js";
import type { Capacity } from "../types.js";

export interface Draft extends Formulation<PolymerScenario> {
  readonly scenario: PolymerScenario;
  readonly chain: Chain;
  /** What turns a cost into a coefficient of the objective: -1 when that is the profit. */
  readonly sign: 1 | -1;
  readonly rooms: Room[];
  /** The plan that makes and ships nothing, as far as its values are not 0. */
  readonly idle: Map<Variable, number>;
}

/** A capacity in one period, and the upper limit that it is in the model. */
export interface Room extends Pick<Requirement, "kind" | "index" | "side"> {
  readonly of: Capacity["kind"];
  readonly name: string;
  readonly period: number;
  readonly tonnes: number;
}

/** What gives way first. The nearest plan is to deliver the most, within the plants and lanes that there are. */
export const WEIGHTS = { stock: 1, minProduction: 2, demand: 4, warehouse: 8 };

const ROOMS = {
  plant: { opening: "the output of", topic: "plant capacities", unit: "t" },
  hours: { opening: "the time worked at", topic: "plants' hours", unit: "h" },
  material: { opening: "the use of", topic: "supplies of materials", unit: undefined },
  warehouse: { opening: "the stock at", topic: "warehouse capacities", unit: "t" },
  throughput: { opening: "the throughput of", topic: "throughputs", unit: "t" },
  lane: { opening: "the load on the lane from", topic: "lane capacities", unit: "t" },
};

export function inTonnes({ hasPeriods }: Chain, period?: number) {
  return { unit: "t", period: hasPeriods ? period : undefined };
}

/** Records a capacity, to be priced and to be named in a conflict. Only one with a `path` gives way. */
export function addRoom({ chain, rooms, requirements }: Draft, room: Room, path?: Wording["path"]): void {
  rooms.push(room);
  if (!requirements) return;
  const { kind, index, of, name, period } = room;
  const { opening, ...words } = ROOMS[of];
  const wording = { subject: `${opening} ${name}`, ...inTonnes(chain, period), ...words };
  const weighed = { ...wording, path, weight: path ? WEIGHTS.warehouse : Infinity };
  if (kind === "row") requirements.row(index as Row, "upper", weighed);
  else requirements.bound(index as Variable, "upper", weighed);
}

/** Σ terms ≤ tonnes, as a capacity. */
export function addRoomRow(draft: Draft, room: Omit<Room, "kind" | "index" | "side">, terms: readonly Term[]): Row {
  const label = `${ROOMS[room.of].opening} ${room.name}${inPeriod(draft.chain, room.period)}`;
  const index = draft.model.row(label, terms, { max: room.tonnes });
  addRoom(draft, { kind: "row", index, side: "upper", ...room });
  return index;
}

export function unitOf(kind: Capacity["kind"]): string | undefined {
  return ROOMS[kind].unit;
}

export function capacityOf({ periods }: Chain, { of, name, period, tonnes }: Room): Capacity {
  return { kind: of, name, period: periods[period], tonnes };
}

/** Where a remedy changes one product's figure. A plain value holds for every product, so it is first spelt out. */
export function fieldOf(
  { scenario, chain: { products, periods, hasPeriods } }: Draft,
  path: readonly [list: "plants" | "warehouses" | "regions", place: number, field: string],
  product: number,
  period?: number,
): Pick<Wording, "path" | "edit" | "range"> {
  const [list, place, field] = path;
  const valueIn = (from: PolymerScenario): ByProduct<Series> => Reflect.get(from[list]?.[place] ?? {}, field);
  if (isKeyed(valueIn(scenario))) return { path: [...path, products[product]] };
  if (products.length === 1) return { path };
  const edit = (from: PolymerScenario, to: number) => {
    const figures = products.map((name) => forProduct(valueIn(from), name) ?? 0);
    const changed = hasPeriods && period !== undefined;
    figures[product] = changed ? periods.map((_, each) => (each === period ? to : at(figures[product], each))) : to;
    return withValueAt(from, path, Object.fromEntries(products.map((name, each) => [name, figures[each]])));
  };
  return { edit, range: { min: 0 } };
}

/** Sites are numbered through the plants, the warehouses and the regions. A lane belongs to the site that it goes to. */
export function groupOf({ plants, warehouses }: Chain, { depot, region }: { depot: number; region: number }): number {
  return plants.length + (region >= 0 ? warehouses.length + region : depot);
}

/** The terms of a sum of those variables that exist. */
export function sumOf(variables: readonly (Variable | undefined)[], coefficient = 1): Term[] {
  return variables.filter((variable) => variable !== undefined).map((variable) => [coefficient, variable]);
}

/** With one product a capacity is a variable's bound, which a network allows. */
export function ownRoom({ products }: Chain, capacity: Series): Series {
  return products.length === 1 ? capacity : Infinity;
}
