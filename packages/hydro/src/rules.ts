import {
  at,
  checkHorizon,
  checkKnownName,
  checkOrder,
  checkSeries,
  checkUniqueNames,
  type Fault,
  formatNumber,
  largest,
  type Path,
  placesOf,
  type Rule,
} from "@kilter/scenario";
import type { HydroScenario, Reservoir } from "./schema.js";

type ReservoirRule = (reservoir: Reservoir, path: Path, scenario: HydroScenario) => Iterable<Fault>;

/** Lets 0.3 an hour for 20 minutes reach 0.1. */
const ROUNDING = 1e-12;

export const rules: readonly Rule<HydroScenario>[] = [
  checkHorizon,
  ({ reservoirs }) => checkUniqueNames(reservoirs, ["reservoirs"]),
  downstreamIsKnown,
  noCircles,
  ...[
    seriesFitHorizon,
    volumesAreOrdered,
    oneEndCondition,
    oneKindOfOutput,
    curveRises,
    minFlowIsReachable,
    headIsDefined,
  ].map(eachReservoir),
];

function eachReservoir(rule: ReservoirRule): Rule<HydroScenario> {
  return function* (scenario) {
    for (const [index, reservoir] of scenario.reservoirs.entries())
      yield* rule(reservoir, ["reservoirs", index], scenario);
  };
}

function* seriesFitHorizon(reservoir: Reservoir, path: Path, { prices }: HydroScenario) {
  for (const field of ["minVolume", "maxVolume", "inflow", "minRelease", "maxSpill"] as const)
    yield* checkSeries(reservoir[field], prices.length, [...path, field]);
  for (const field of ["maxFlow", "prices"] as const)
    yield* checkSeries(reservoir.plant?.[field], prices.length, [...path, "plant", field]);
  yield* checkSeries(reservoir.pump?.maxFlow, prices.length, [...path, "pump", "maxFlow"]);
}

function* volumesAreOrdered({ minVolume, maxVolume, finalVolume }: Reservoir, path: Path, { prices }: HydroScenario) {
  yield* checkOrder(minVolume, maxVolume, path, ["minVolume", "maxVolume"]);
  const last = prices.length - 1;
  yield* checkOrder(at(minVolume, last), finalVolume, path, ["minVolume", "finalVolume"]);
  yield* checkOrder(finalVolume, at(maxVolume, last), path, ["finalVolume", "maxVolume"]);
}

function* oneEndCondition({ finalVolume, waterValue }: Reservoir, path: Path) {
  if (finalVolume === undefined && waterValue === undefined)
    yield { path, message: "needs finalVolume or waterValue, or else the plan would empty it" };
  if (finalVolume !== undefined && waterValue !== undefined)
    yield { path, message: "has both finalVolume and waterValue; keep one" };
}

function* downstreamIsKnown({ reservoirs }: HydroScenario) {
  const names = placesOf(reservoirs);
  for (const [index, { downstream, pump }] of reservoirs.entries()) {
    const path = ["reservoirs", index];
    if (downstream !== undefined) yield* checkKnownName(downstream, names, "reservoir", [...path, "downstream"]);
    else if (pump) yield { path: [...path, "pump"], message: "needs a downstream reservoir to lift from" };
  }
}

function* noCircles({ reservoirs }: HydroScenario) {
  const places = new Map<string | undefined, number>(reservoirs.map(({ name }, index) => [name, index]));
  places.delete(undefined);
  const visited = new Set<number>();
  for (const source of reservoirs.keys()) {
    const course: number[] = [];
    let place: number | undefined = source;
    for (; place !== undefined && !visited.has(place); place = places.get(reservoirs[place].downstream)) {
      visited.add(place);
      course.push(place);
    }
    if (place === undefined || !course.includes(place)) continue;
    const names = [...course.slice(course.indexOf(place)), place].map((index) => `"${reservoirs[index].name}"`);
    const path = ["reservoirs", course[course.length - 1], "downstream"];
    yield { path, message: `the river runs in a circle: ${names.join(" → ")}` };
  }
}

function* oneKindOfOutput({ plant }: Reservoir, parent: Path) {
  if (!plant) return;
  const path = [...parent, "plant"];
  if (plant.curve) {
    for (const field of ["maxFlow", "productivity", "productivityPerMetre"] as const)
      if (plant[field] !== undefined)
        yield { path: [...path, field], message: "cannot go with curve, which sets both the output and the most flow" };
    return;
  }
  if (plant.maxFlow === undefined) yield { path, message: "needs maxFlow, or a curve" };
  if (plant.productivityPerMetre !== undefined) return;
  if (plant.productivity === undefined)
    yield { path, message: "needs productivity or productivityPerMetre, or a curve" };
  else if (plant.productivity < 0)
    yield { path: [...path, "productivity"], message: "may be negative only beside productivityPerMetre" };
}

function* curveRises({ plant }: Reservoir, parent: Path) {
  const curve = plant?.curve ?? [];
  for (let point = 1; point < curve.length; point++) {
    const path = [...parent, "plant", "curve", point];
    const [before, { flow, power }] = [curve[point - 1], curve[point]];
    if (flow <= before.flow) yield { path, message: `flow must rise, but ${flow} follows ${before.flow}` };
    else if (power < before.power) yield { path, message: `power must not fall, but ${power} follows ${before.power}` };
  }
}

function* minFlowIsReachable({ plant }: Reservoir, parent: Path, { stepMinutes = 60 }: HydroScenario) {
  if (!plant) return;
  const path = [...parent, "plant"];
  const { minFlow, startCost, maxRamp = Infinity, maxFlow = Infinity, curve } = plant;
  if (startCost !== undefined && (minFlow === undefined || (minFlow === 0 && startCost > 0)))
    yield { path: [...path, "startCost"], message: "needs a minFlow above 0, which tells running from off" };
  if (!minFlow) return;
  // A maxFlow below minFlow in some periods is an outage.
  const most = curve?.at(-1)?.flow ?? largest([maxFlow].flat());
  if (most > 0) yield* checkOrder(minFlow, most, path, ["minFlow", curve ? "the curve's last flow" : "maxFlow"]);
  const reach = (maxRamp * stepMinutes) / 60;
  if (reach < minFlow * (1 - ROUNDING)) {
    const [step, needed] = [formatNumber(stepMinutes), formatNumber((minFlow * 60) / stepMinutes)];
    const cause = `allows ${formatNumber(reach)} in a period of ${step} minutes, below minFlow ${formatNumber(minFlow)}`;
    yield {
      path: [...path, "maxRamp"],
      message: `${cause}, so the plant could never start or stop; it needs ${needed}`,
    };
  }
}

function* headIsDefined({ plant, level, tailwater, downstream }: Reservoir, path: Path, scenario: HydroScenario) {
  if (plant?.productivityPerMetre === undefined) return;
  if (!level) yield { path, message: "needs level, since its plant has productivityPerMetre" };
  if (tailwater !== undefined) return;
  const below = scenario.reservoirs.find(({ name }) => name === downstream);
  if (downstream === undefined) yield { path, message: "needs tailwater, since its plant has productivityPerMetre" };
  else if (below && !below.level)
    yield {
      path,
      message: `needs tailwater, or a level for "${downstream}", since its plant has productivityPerMetre`,
    };
}
