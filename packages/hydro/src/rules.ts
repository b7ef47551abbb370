import {
  at,
  checkHorizon,
  checkKnownName,
  checkOrder,
  checkPosition,
  checkReserves,
  checkSeries,
  checkUniqueNames,
  type Fault,
  formatNumber,
  largest,
  type Path,
  placesOf,
  type Rule,
} from "@kilter/scenario";
import { dependsOnHead } from "./output.js";
import { finalLimit, plantsOf } from "./river.js";
import type { HydroScenario, Plant, Reservoir } from "./schema.js";

type ReservoirRule = (reservoir: Reservoir, path: Path, scenario: HydroScenario) => Iterable<Fault>;
type PlantRule = (plant: Plant, path: Path, scenario: HydroScenario) => Iterable<Fault>;

/** Lets 0.3 an hour for 20 minutes reach 0.1. */
const ROUNDING = 1e-12;

export const rules: readonly Rule<HydroScenario>[] = [
  checkHorizon,
  ({ reservoirs }) => checkUniqueNames(reservoirs, ["reservoirs"]),
  outletsAreKnown,
  noCircles,
  ...[
    seriesFitHorizon,
    volumesAreOrdered,
    endIsDefined,
    plantsGoTogether,
    ...[oneKindOfOutput, curvesRise, minFlowIsReachable].map(eachPlant),
    levelsCoverTheRange,
    headIsDefined,
  ].map(eachReservoir),
  (scenario) => checkReserves(scenario, placesOf(scenario.reservoirs), "reservoir"),
  checkPosition,
  marketsSuitThePlants,
];

function eachReservoir(rule: ReservoirRule): Rule<HydroScenario> {
  return function* (scenario) {
    for (const [index, reservoir] of scenario.reservoirs.entries())
      yield* rule(reservoir, ["reservoirs", index], scenario);
  };
}

function eachPlant(rule: PlantRule): ReservoirRule {
  return function* (reservoir, path, scenario) {
    for (const plant of plantsOf(reservoir, path)) yield* rule(plant, plant.path, scenario);
  };
}

function* seriesFitHorizon(reservoir: Reservoir, path: Path, { prices }: HydroScenario) {
  for (const field of ["minVolume", "maxVolume", "inflow", "minRelease", "maxSpill", "tailwater"] as const)
    yield* checkSeries(reservoir[field], prices.length, [...path, field]);
  for (const plant of plantsOf(reservoir, path))
    for (const field of ["maxFlow", "prices"] as const)
      yield* checkSeries(plant[field], prices.length, [...plant.path, field]);
  yield* checkSeries(reservoir.pump?.maxFlow, prices.length, [...path, "pump", "maxFlow"]);
}

function* volumesAreOrdered(reservoir: Reservoir, path: Path, { prices }: HydroScenario) {
  const { minVolume, maxVolume } = reservoir;
  yield* checkOrder(minVolume, maxVolume, path, ["minVolume", "maxVolume"]);
  const [{ min, max }, last] = [finalLimit(reservoir), prices.length - 1];
  yield* checkOrder(min, max, [...path, "finalVolume"]);
  yield* checkOrder(at(minVolume, last), max, path, ["minVolume", "finalVolume"]);
  yield* checkOrder(min, at(maxVolume, last), path, ["finalVolume", "maxVolume"]);
}

function* endIsDefined(reservoir: Reservoir, path: Path) {
  const [{ waterValue }, { min, max }] = [reservoir, finalLimit(reservoir)];
  if ((min ?? max ?? waterValue) === undefined)
    yield { path, message: "needs finalVolume or waterValue, or else the plan would empty it" };
  if (!Array.isArray(waterValue)) return;
  if (waterValue[0].volume !== 0) yield { path: [...path, "waterValue", 0], message: "the first volume must be 0" };
  yield* checkTable(waterValue, [...path, "waterValue"], "volume", ["value", "rise"]);
}

/** The key of a table rises, and its other column may be barred from moving one way. */
function* checkTable<Field extends string>(
  rows: readonly Readonly<Record<Field, number>>[],
  parent: Path,
  key: NoInfer<Field>,
  [column, barred]: readonly [NoInfer<Field>, "rise" | "fall"] | readonly [] = [],
) {
  for (let place = 1; place < rows.length; place++) {
    const [before, row, path] = [rows[place - 1], rows[place], [...parent, place]];
    if (row[key] <= before[key]) yield { path, message: `${key} must rise, but ${row[key]} follows ${before[key]}` };
    else if (column && (barred === "rise" ? row[column] > before[column] : row[column] < before[column]))
      yield { path, message: `${column} must not ${barred}, but ${row[column]} follows ${before[column]}` };
  }
}

function* outletsAreKnown({ reservoirs }: HydroScenario) {
  const names = placesOf(reservoirs);
  for (const [index, { downstream, spillTo, pump, pastSpills }] of reservoirs.entries()) {
    const path = ["reservoirs", index];
    if (downstream !== undefined) yield* checkKnownName(downstream, names, "reservoir", [...path, "downstream"]);
    else if (pump) yield { path: [...path, "pump"], message: "needs a downstream reservoir to lift from" };
    if (spillTo !== undefined) yield* checkKnownName(spillTo, names, "reservoir", [...path, "spillTo"]);
    else if (pastSpills) yield { path: [...path, "pastSpills"], message: "needs spillTo; add them to pastReleases" };
  }
}

function* noCircles({ reservoirs }: HydroScenario) {
  const places = new Map<string | undefined, number>(placesOf(reservoirs));
  places.delete(undefined);
  const visited = new Set<number>();
  const course: number[] = [];
  function* follow(place: number): Iterable<Fault> {
    visited.add(place);
    course.push(place);
    for (const field of ["downstream", "spillTo"] as const) {
      const next = places.get(reservoirs[place][field]);
      if (next === undefined) continue;
      if (!visited.has(next)) yield* follow(next);
      else if (course.includes(next)) {
        const names = [...course.slice(course.indexOf(next)), next].map((index) => `"${reservoirs[index].name}"`);
        yield { path: ["reservoirs", place, field], message: `the river runs in a circle: ${names.join(" → ")}` };
      }
    }
    course.pop();
  }
  for (const source of reservoirs.keys()) if (!visited.has(source)) yield* follow(source);
}

function* plantsGoTogether(reservoir: Reservoir, path: Path) {
  const { plant, plants = [], pump, headLoss } = reservoir;
  if (plant && reservoir.plants) yield { path, message: "has both plant and plants; keep one" };
  yield* checkUniqueNames(plants, [...path, "plants"]);
  for (const [place, { prices }] of plants.entries())
    if (pump && prices !== undefined)
      yield {
        path: [...path, "plants", place, "prices"],
        message: "cannot go with a pump, which would have no one price",
      };
  if (headLoss !== undefined && !plantsOf(reservoir, path).some(({ efficiency }) => efficiency))
    yield { path: [...path, "headLoss"], message: "needs a plant with efficiency" };
}

function* oneKindOfOutput(plant: Plant, path: Path) {
  const table = plant.efficiency ? "efficiency" : plant.curve && "curve";
  if (table) {
    const others = table === "efficiency" ? (["curve", "minFlow"] as const) : [];
    for (const field of ["maxFlow", "productivity", "productivityPerMetre", ...others] as const)
      if (plant[field] !== undefined)
        yield {
          path: [...path, field],
          message: `cannot go with ${table}, which sets both the output and the most flow`,
        };
    return;
  }
  if (plant.maxFlow === undefined) yield { path, message: "needs maxFlow, a curve or an efficiency" };
  if (plant.productivityPerMetre !== undefined) return;
  if (plant.productivity === undefined)
    yield { path, message: "needs productivity or productivityPerMetre, a curve or an efficiency" };
  else if (plant.productivity < 0)
    yield { path: [...path, "productivity"], message: "may be negative only beside productivityPerMetre" };
}

function* curvesRise({ curve = [], efficiency = [] }: Plant, path: Path) {
  yield* checkTable(curve, [...path, "curve"], "flow", ["power", "fall"]);
  yield* checkTable(efficiency, [...path, "efficiency"], "flow");
  if (efficiency.length > 0 && efficiency.every(({ percent }) => percent <= 1))
    yield { path: [...path, "efficiency"], message: "is nowhere above 1%; it is in percent, so for 0.9 write 90" };
}

function* minFlowIsReachable(plant: Plant, path: Path, { stepMinutes = 60 }: HydroScenario) {
  const { startCost, maxRamp = Infinity, maxFlow = Infinity, curve, efficiency } = plant;
  const minFlow = efficiency?.[0].flow ?? plant.minFlow;
  const least = efficiency ? "the first flow of efficiency" : "minFlow";
  if (startCost !== undefined && (minFlow === undefined || (minFlow === 0 && startCost > 0)))
    yield {
      path: [...path, "startCost"],
      message: `needs ${efficiency ? least : "a minFlow"} above 0, which tells running from off`,
    };
  if (!minFlow) return;
  // A maxFlow below minFlow in some periods is an outage.
  const most = curve?.at(-1)?.flow ?? largest([maxFlow].flat());
  if (most > 0) yield* checkOrder(minFlow, most, path, ["minFlow", curve ? "the curve's last flow" : "maxFlow"]);
  const reach = (maxRamp * stepMinutes) / 60;
  if (reach < minFlow * (1 - ROUNDING)) {
    const [step, needed] = [formatNumber(stepMinutes), formatNumber((minFlow * 60) / stepMinutes)];
    const cause = `allows ${formatNumber(reach)} in a period of ${step} minutes, below ${least} ${formatNumber(minFlow)}`;
    yield {
      path: [...path, "maxRamp"],
      message: `${cause}, so the plant could never start or stop; it needs ${needed}`,
    };
  }
}

function* levelsCoverTheRange({ level, minVolume, maxVolume }: Reservoir, parent: Path) {
  if (!Array.isArray(level)) return;
  const path = [...parent, "level"];
  yield* checkTable(level, path, "volume", ["level", "fall"]);
  yield* checkOrder(level[0].volume, minVolume, path, ["its first volume", "minVolume"]);
  yield* checkOrder(maxVolume, level[level.length - 1].volume, path, ["maxVolume", "its last volume"]);
}

function* headIsDefined(reservoir: Reservoir, path: Path, scenario: HydroScenario) {
  const { level, tailwater, downstream } = reservoir;
  const plant = plantsOf(reservoir, path).find(dependsOnHead);
  if (!plant) return;
  const since = `since its plant has ${plant.efficiency ? "efficiency" : "productivityPerMetre"}`;
  if (!level) yield { path, message: `needs level, ${since}` };
  if (tailwater !== undefined) return;
  const below = scenario.reservoirs.find(({ name }) => name === downstream);
  if (downstream === undefined) yield { path, message: `needs tailwater, ${since}` };
  else if (below && !below.level) yield { path, message: `needs tailwater, or a level for "${downstream}", ${since}` };
}

function* marketsSuitThePlants(scenario: HydroScenario) {
  const { reservoirs, reserves = [] } = scenario;
  const plants = reservoirs.flatMap((reservoir) => plantsOf(reservoir, []));
  const [driven, priced] = [plants.find(dependsOnHead), plants.find(({ prices }) => prices !== undefined)];
  for (const field of ["reserves", "sold", "bids", "futures"] as const) {
    if (scenario[field] === undefined || (field === "reserves" && reserves.length === 0)) continue;
    if (driven) yield { path: [field], message: `cannot go with head dependence, which ${driven.label} has` };
    else if (priced && (field === "sold" || field === "bids"))
      yield { path: [field], message: `cannot go with a plant's own prices, which ${priced.label} has` };
  }
}
