import {
  at,
  checkKnownName,
  checkOrder,
  checkSeries,
  checkUniqueNames,
  type Fault,
  largest,
  type Path,
  placesOf,
  type Rule,
  suggestion,
} from "@kilter/scenario";
import { type ByProduct, canMake, forProduct, isKeyed } from "./chain.js";
import type { PolymerScenario } from "./schema.js";

export const rules: readonly Rule<PolymerScenario>[] = [
  ...(["periods", "products", "materials", "plants", "warehouses", "regions"] as const).map(
    (list) => (scenario: PolymerScenario) => checkUniqueNames(scenario[list], [list]),
  ),
  fieldsFit("materials", ["price", "available"], []),
  fieldsFit("plants", ["capacity", "minProduction", "minWhenRunning", "hours"], ["cost", "rate", "minLot"]),
  fieldsFit(
    "warehouses",
    ["capacity", "holdingCost", "throughput", "handlingCost"],
    ["initialStock", "finalStock", "minStock", "arrivals"],
  ),
  fieldsFit("regions", [], ["demand", "shortfallCost", "arrivals", "price", "backorderCost"]),
  fieldsFit("lanes", ["capacity"], ["cost"]),
  plantFieldsGoTogether,
  plantsUseMaterials,
  changeoversNameProducts,
  minimumsFitCapacities,
  lanesJoinSites,
];

type List = "materials" | "plants" | "warehouses" | "regions" | "lanes";
type Field<Name extends List> = keyof NonNullable<PolymerScenario[Name]>[number] & string;

/** Each series has a value a period, and each key is a product. */
function fieldsFit<Name extends List>(list: Name, plain: Field<Name>[], keyed: Field<Name>[]): Rule<PolymerScenario> {
  return function* (scenario) {
    const periods = scenario.periods?.length ?? 1;
    const products = scenario.products && new Set(scenario.products);
    for (const [place, entry] of (scenario[list] ?? []).entries()) {
      for (const field of plain) {
        const values = Reflect.get(entry, field);
        if (Array.isArray(values)) yield* checkSeries(values, periods, [list, place, field]);
      }
      for (const field of keyed)
        yield* checkByProduct(Reflect.get(entry, field), periods, products, [list, place, field]);
    }
  };
}

function* checkByProduct(
  value: ByProduct<number | number[]> | undefined,
  periods: number,
  products: ReadonlySet<string> | undefined,
  path: Path,
): Iterable<Fault> {
  if (!isKeyed(value)) return yield* checkSeries(value, periods, path);
  if (!products) return yield { path, message: "is given by product, but the scenario lists no products" };
  for (const [product, values] of Object.entries(value)) {
    yield* checkKnownName(product, products, "product", [...path, product]);
    yield* checkSeries(values, periods, [...path, product]);
  }
}

/** Each of these means nothing without the other. */
const COMPANIONS = [
  ["hours", "rate"],
  ["rate", "hours"],
  ["initialProduct", "changeovers"],
  ["minLot", "changeovers"],
] as const;

function* plantFieldsGoTogether({ plants }: PolymerScenario): Iterable<Fault> {
  for (const [place, plant] of plants.entries()) {
    if ([plant.capacity, plant.hours, plant.rate].every((field) => field === undefined))
      yield { path: ["plants", place, "capacity"], message: "is missing; a plant needs it, or hours and a rate" };
    for (const [field, other] of COMPANIONS)
      if (plant[field] !== undefined && plant[other] === undefined)
        yield { path: ["plants", place, field], message: `needs the plant's ${other}` };
    const timed = plant.changeovers?.findIndex(({ hours }) => hours) ?? -1;
    if (timed >= 0 && plant.hours === undefined)
      yield { path: ["plants", place, "changeovers", timed, "hours"], message: "needs the plant's hours and rate" };
  }
}

function* plantsUseMaterials({ products, materials = [], plants }: PolymerScenario): Iterable<Fault> {
  const [known, grades] = [placesOf(materials), products && new Set(products)];
  for (const [place, { uses = {} }] of plants.entries()) {
    for (const [material, amount] of Object.entries(uses)) {
      const path = ["plants", place, "uses", material];
      yield* checkKnownName(material, known, "material", path);
      yield* checkByProduct(amount, 1, grades, path);
    }
  }
}

function* changeoversNameProducts({ products, plants }: PolymerScenario): Iterable<Fault> {
  const known = new Set(products);
  for (const [place, plant] of plants.entries()) {
    const [{ changeovers, initialProduct }, path] = [plant, ["plants", place, "changeovers"]];
    if (changeovers && !products) yield { path, message: "are between products, but the scenario lists none" };
    if (!changeovers || !products) continue;
    for (const [row, { from, to, cost, hours }] of changeovers.entries()) {
      for (const [end, name] of Object.entries({ from, to }))
        if (name !== undefined) yield* checkKnownName(name, known, "product", [...path, row, end]);
      // The diagonal of a table of changeovers is harmless while it is empty.
      if (from !== undefined && from === to && (cost || hours))
        yield { path: [...path, row], message: "is from a product to itself, which is no changeover" };
    }
    if (initialProduct === undefined) continue;
    const first = ["plants", place, "initialProduct"];
    yield* checkKnownName(initialProduct, known, "product", first);
    if (known.has(initialProduct) && !canMake(plant, initialProduct))
      yield { path: first, message: `is "${initialProduct}", for which the plant has no cost or no rate` };
  }
}

function* minimumsFitCapacities({ periods, products = [""], plants, warehouses = [] }: PolymerScenario) {
  for (const [place, { minProduction, capacity }] of plants.entries())
    yield* checkOrder(minProduction, capacity, ["plants", place], ["minProduction", "capacity"]);
  for (const [place, { finalStock, minStock, capacity }] of warehouses.entries()) {
    const most = largest(products.map((product) => forProduct(finalStock, product) ?? 0));
    const last = at(capacity, (periods?.length ?? 1) - 1, Infinity);
    yield* checkOrder(most, last, ["warehouses", place], ["finalStock", "capacity"]);
    for (const least of isKeyed(minStock) ? Object.values(minStock) : [minStock])
      yield* checkOrder(least, capacity, ["warehouses", place], ["minStock", "capacity"]);
  }
}

function* lanesJoinSites({ plants, warehouses = [], regions, lanes }: PolymerScenario): Iterable<Fault> {
  const stores = placesOf(warehouses);
  const ends = [
    { end: "from", kind: "plant", sites: plants },
    { end: "to", kind: "region", sites: regions },
  ] as const;
  for (const { end, kind, sites } of ends) {
    const own = placesOf(sites);
    const known = [...new Set([...own.keys(), ...stores.keys()])];
    // Many lanes share an end, and a suggestion compares a name with every site's.
    const messages = new Map<string, string>();
    const faultOf = (name: string) =>
      own.has(name)
        ? `"${name}" is both a ${kind} and a warehouse; rename one`
        : `there is no ${kind} or warehouse "${name}"${suggestion(name, known)}`;
    for (const [place, { [end]: name }] of lanes.entries()) {
      if (own.has(name) !== stores.has(name)) continue;
      const message = messages.get(name) ?? faultOf(name);
      messages.set(name, message);
      yield { path: ["lanes", place, end], message };
    }
  }
  for (const [place, { from, to }] of lanes.entries())
    if (from === to && stores.has(to)) yield { path: ["lanes", place], message: "starts and ends at one warehouse" };
}
