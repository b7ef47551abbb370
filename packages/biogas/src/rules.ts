import {
  checkHorizon,
  checkKnownNames,
  checkOrder,
  checkPosition,
  checkReserves,
  checkSeries,
  checkUniqueNames,
  placesOf,
  type Rule,
} from "@kilter/scenario";
import type { BiogasScenario } from "./schema.js";
import { peak } from "./units.js";

export const rules: readonly Rule<BiogasScenario>[] = [
  checkHorizon,
  seriesFitTheHorizon,
  ({ units }) => checkUniqueNames(units, ["units"]),
  ({ limits }) => checkUniqueNames(limits, ["limits"]),
  enginesCanRun,
  limitsAreComplete,
  limitsNameEngines,
  supplyHasOneSource,
  storesHoldTheirLevels,
  enginesHaveAUse,
  (scenario) => checkReserves(scenario, placesOf(scenario.units), "engine"),
  backingHasAStore,
  checkPosition,
];

function* seriesFitTheHorizon(scenario: BiogasScenario) {
  const { prices, units, limits, supply, heat, premium } = scenario;
  const periods = prices.length;
  for (const field of ["ownUse", "exportLimit", "gasPrice"] as const)
    yield* checkSeries(scenario[field], periods, [field]);
  for (const field of ["demand", "price"] as const) yield* checkSeries(heat?.[field], periods, ["heat", field]);
  yield* checkSeries(premium?.amount, periods, ["premium", "amount"]);
  yield* checkSeries(supply?.production, periods, ["supply", "production"]);
  for (const [index, { maxPower }] of units.entries())
    yield* checkSeries(maxPower, periods, ["units", index, "maxPower"]);
  for (const [index, { perHour }] of (limits ?? []).entries())
    for (const side of ["min", "max"] as const)
      yield* checkSeries(perHour?.[side], periods, ["limits", index, "perHour", side]);
}

/** A maximum below the minimum in some periods is an outage; in all of them it is a mistake. */
function* enginesCanRun({ units }: BiogasScenario) {
  for (const [index, unit] of units.entries()) {
    const highest = peak(unit.maxPower);
    const isOutThroughout = highest === 0 && typeof unit.maxPower !== "number";
    if (!isOutThroughout) yield* checkOrder(unit.minPower, highest, ["units", index], ["minPower", "maxPower"]);
  }
}

function* limitsAreComplete({ limits = [] }: BiogasScenario) {
  for (const [index, { perHour, total }] of limits.entries()) {
    if (perHour === undefined && total === undefined)
      yield { path: ["limits", index], message: "needs perHour or total" };
    yield* checkOrder(perHour?.min, perHour?.max, ["limits", index, "perHour"]);
    yield* checkOrder(total?.min, total?.max, ["limits", index, "total"]);
  }
}

function* limitsNameEngines({ units, limits = [] }: BiogasScenario) {
  const known = placesOf(units);
  for (const [index, limit] of limits.entries()) {
    const path = ["limits", index, "units"];
    yield* checkUniqueNames(limit.units, path);
    yield* checkKnownNames(limit.units, known, "engine", path);
  }
}

function* supplyHasOneSource({ supply }: BiogasScenario) {
  if (supply && (supply.production === undefined) === (supply.landfill === undefined))
    yield { path: ["supply"], message: "needs exactly one of production and landfill" };
}

function* storesHoldTheirLevels({ supply, heat }: BiogasScenario) {
  for (const level of ["min", "initial", "final"] as const)
    yield* checkOrder(supply?.storage?.[level], supply?.storage?.capacity, ["supply", "storage"], [level, "capacity"]);
  for (const level of ["initial", "final"] as const)
    yield* checkOrder(heat?.storage?.[level], heat?.storage?.capacity, ["heat", "storage"], [level, "capacity"]);
}

function* enginesHaveAUse({ units, heat }: BiogasScenario) {
  for (const [index, unit] of units.entries()) {
    if (unit.heat && !heat)
      yield { path: ["units", index, "heat"], message: "needs the scenario's heat, which says where that heat goes" };
    if (unit.initial?.power && !unit.initial.on)
      yield { path: ["units", index, "initial", "power"], message: "is above 0, but the engine is not on" };
  }
}

function* backingHasAStore({ reserves = [], supply }: BiogasScenario) {
  for (const [index, { backedHours }] of reserves.entries())
    if (backedHours !== undefined && !supply?.storage)
      yield { path: ["reserves", index, "backedHours"], message: "needs a gas store, in supply.storage" };
}
