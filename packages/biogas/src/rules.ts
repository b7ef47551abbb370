import {
  checkHorizon,
  checkKnownNames,
  checkOrder,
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
  storeHoldsItsLevels,
];

function* seriesFitTheHorizon({ prices, ownUse, exportLimit, units, limits, supply }: BiogasScenario) {
  const periods = prices.length;
  yield* checkSeries(ownUse, periods, ["ownUse"]);
  yield* checkSeries(exportLimit, periods, ["exportLimit"]);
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

function* storeHoldsItsLevels({ supply }: BiogasScenario) {
  for (const level of ["initial", "final"] as const)
    yield* checkOrder(supply?.storage?.[level], supply?.storage?.capacity, ["supply", "storage"], [level, "capacity"]);
}
