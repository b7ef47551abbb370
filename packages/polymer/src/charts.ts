import { type Chart, sum, tidy } from "@kilter/scenario";
import type { PolymerScenario } from "./schema.js";
import type { PolymerPlan } from "./types.js";

export function chartsOf(plan: PolymerPlan, scenario: PolymerScenario): Chart[] {
  const overTime = plan.periods.length > 1 ? [timeline(plan)] : [];
  return [...gradeChart(plan), flowChart(plan, scenario), loadChart(plan), ...overTime];
}

/** Only for plants that have hours or changeovers. */
function gradeChart({ periods, plants }: PolymerPlan): Chart[] {
  const runs = plants
    .filter(({ hours, sequences }) => hours || sequences)
    .flatMap((plant) => plant.products.map(({ name, output }) => ({ name: `${plant.name}: ${name}`, output })))
    .filter(({ output }) => output.some((tonnes) => tonnes > 0));
  if (runs.length === 0) return [];
  // Whole tonnes let a quarter fit the page, and the table has the rest.
  const isLarge = runs.every(({ output }) => output.every((tonnes) => tonnes === 0 || tonnes >= 10));
  const [rows, values] = [
    runs.map(({ name }) => name),
    runs.map(({ output }) => (isLarge ? output.map(Math.round) : output)),
  ];
  return [{ kind: "matrix", title: "Grades by line and period", unit: "t", rows, columns: periods, values }];
}

function flowChart({ shipments }: PolymerPlan, { plants, warehouses = [], regions }: PolymerScenario): Chart {
  // A region may bear the name of a plant, and must not become the same node.
  const sources = new Set([...plants, ...warehouses].map(({ name }) => name));
  const namesakes = new Set(regions.map(({ name }) => name).filter((name) => sources.has(name)));
  const links = new Map<string, { from: string; to: string; value: number }>();
  for (const { from, to, tonnes } of shipments) {
    const key = JSON.stringify([from, to]);
    const value = tidy((links.get(key)?.value ?? 0) + tonnes);
    links.set(key, { from, to: namesakes.has(to) ? `${to} (region)` : to, value });
  }
  return { kind: "flows", title: "Flows from plants to regions", unit: "t", links: [...links.values()] };
}

function loadChart({ plants }: PolymerPlan): Chart {
  const series = [
    { name: "Output", values: plants.map(({ output }) => tidy(sum(output))) },
    { name: "Spare", values: plants.map(({ output, capacity }) => tidy(sum(capacity) - sum(output))) },
  ];
  return { kind: "bars", title: "Plant load", unit: "t", categories: plants.map(({ name }) => name), series };
}

function timeline({ periods, plants, warehouses, regions }: PolymerPlan): Chart {
  const total = (lists: (readonly number[])[]) => periods.map((_, at) => tidy(sum(lists.map((list) => list[at]))));
  const line = (name: string, style: "line" | "limit", lists: (readonly number[])[]) =>
    lists.length > 0 ? [{ name, unit: "t", style, values: total(lists) }] : [];
  const demands = regions.flatMap(({ products }) => products.map(({ demand }) => demand));
  const stocks = warehouses.map(({ stock }) => stock);
  const capacities = plants.map(({ capacity }) => capacity);
  return {
    kind: "timeline",
    title: "Output, demand and stock",
    periods,
    series: [
      ...plants.map(({ name, output }) => ({ name, unit: "t", style: "stack" as const, values: output })),
      ...line("Demand", "line", demands),
      ...line("Stock", "line", stocks),
      ...line("Capacity", "limit", capacities),
    ],
  };
}
