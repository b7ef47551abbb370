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
import { type ByProduct, forProduct, isKeyed } from "./chain.js";
import type { PolymerScenario } from "./schema.js";

export const rules: readonly Rule<PolymerScenario>[] = [
  ...(["periods", "products", "plants", "warehouses", "regions"] as const).map(
    (list) => (scenario: PolymerScenario) => checkUniqueNames(scenario[list], [list]),
  ),
  fieldsFit("plants", ["capacity", "minProduction"], ["cost"]),
  fieldsFit("warehouses", ["capacity", "holdingCost"], ["initialStock", "finalStock", "arrivals"]),
  fieldsFit("regions", [], ["demand", "shortfallCost", "arrivals"]),
  fieldsFit("lanes", ["cost", "capacity"], []),
  minimumsFitCapacities,
  lanesJoinSites,
];

type List = "plants" | "warehouses" | "regions" | "lanes";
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

function* minimumsFitCapacities({ periods, products = [""], plants, warehouses = [] }: PolymerScenario) {
  for (const [place, { minProduction, capacity }] of plants.entries())
    yield* checkOrder(minProduction, capacity, ["plants", place], ["minProduction", "capacity"]);
  for (const [place, { finalStock, capacity }] of warehouses.entries()) {
    const most = largest(products.map((product) => forProduct(finalStock, product) ?? 0));
    const last = at(capacity, (periods?.length ?? 1) - 1, Infinity);
    yield* checkOrder(most, last, ["warehouses", place], ["finalStock", "capacity"]);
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
