// A quarter of a polymer site: lines that share a cracker's monomers and change over between grades, silos at the
// site, two depots, and regions that lie at random around it. Demand takes about nine tenths of the lines' hours.
import type { Lane, PolymerScenario } from "@kilter/polymer";
import { randomOf } from "../random.js";

const FAMILIES = ["HDPE", "LDPE", "PP"];
const MEAN_RATE = 12;

export function quarter(seed: number, { weeks = 13, lines = 3, grades = 6, regions = 20 } = {}): PolymerScenario {
  const random = randomOf(seed);
  const between = (least: number, most: number) => Math.round(least + (most - least) * random());
  const named = (stem: string, length: number) => Array.from({ length }, (_, at) => `${stem} ${at + 1}`);
  const periods = named("Week", weeks);
  const products = named("grade", grades).map((name, at) => `${FAMILIES[at % FAMILIES.length]} ${name}`);
  const byProduct = <Value>(make: (name: string) => Value) =>
    Object.fromEntries(products.map((name) => [name, make(name)]));
  const familyOf = (product: string) => product.split(" ")[0];
  const [plants, depots, markets] = [named("Line", lines), named("Depot", 2), named("Region", regions)];
  const weekly = (0.9 * lines * 160 * MEAN_RATE) / grades;

  const places = new Map([...depots, ...markets].map((name) => [name, [between(-60, 60), between(-60, 60)]]));
  const lane = (from: string, to: string, base: number): Lane => {
    const [[a, b], [c, d]] = [from, to].map((name) => places.get(name) ?? [0, 0]);
    return { from, to, cost: Math.round(base + 0.6 * Math.hypot(a - c, b - d)) };
  };
  return {
    periods,
    products,
    materials: ["Ethylene", "Propylene"].map((name) => ({
      name,
      price: periods.map(() => between(720, 840)),
      available: Math.round(0.8 * grades * weekly),
    })),
    plants: plants.map((name) => ({
      name,
      cost: byProduct(() => between(180, 260)),
      uses: {
        Ethylene: byProduct((product) => (familyOf(product) === "PP" ? 0 : 1.02)),
        Propylene: byProduct((product) => (familyOf(product) === "PP" ? 1.01 : 0)),
      },
      hours: periods.map(() => between(150, 168)),
      rate: byProduct(() => between(100, 140) / 10),
      initialProduct: products[between(0, grades - 1)],
      minLot: byProduct(() => between(200, 400)),
      changeovers: products.flatMap((from) =>
        products
          .filter((to) => to !== from)
          .map((to) => {
            const hours = familyOf(from) === familyOf(to) ? between(2, 4) : between(8, 14);
            return { from, to, hours, cost: hours * between(1500, 2500) };
          }),
      ),
    })),
    warehouses: [
      {
        name: "Silos",
        capacity: Math.round(2 * grades * weekly),
        holdingCost: 8,
        initialStock: Math.round(weekly),
        finalStock: Math.round(weekly),
        minStock: Math.round(weekly / 5),
      },
      ...depots.map((name) => ({ name, capacity: Math.round(2 * weekly), holdingCost: 12, handlingCost: 6 })),
    ],
    regions: markets.map((name) => ({
      name,
      demand: byProduct(() => periods.map(() => between((0.4 * weekly) / regions, (1.6 * weekly) / regions))),
      shortfallCost: between(2500, 3500),
      backorderCost: random() < 0.3 ? between(40, 90) : undefined,
    })),
    lanes: [
      ...plants.map((from) => ({ from, to: "Silos", cost: 0 })),
      ...depots.map((to) => ({ ...lane("Silos", to, 0), leadTime: 1 })),
      ...markets.flatMap((to) => [lane("Silos", to, 45), ...depots.map((from) => lane(from, to, 15))]),
    ],
  };
}
