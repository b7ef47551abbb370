import { loadDays, loadScenario, readVariations } from "@kilter/files";
import type { Axis, Base, Grid } from "@kilter/run";
import { axisOf, caseAt, fieldsOf, MOST_CASES, scenarioOf, sizeOf } from "@kilter/run/parts";
import { loadPlanner } from "@kilter/run/planners";
import { type Fault, formatNumber, InputError, type Planner, targetsOf } from "@kilter/scenario";
import { faultsOf } from "../faults.js";
import type { SweepFlags } from "../flags.js";

export interface LoadedGrid {
  readonly grid: Grid;
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** Reads the cases, and refuses at once whatever would spoil every one of them. */
export async function loadGrid(file: string, flags: SweepFlags): Promise<LoadedGrid> {
  checkFlags(flags);
  const { planner, bases, files, warnings, locate } = await loadBases(file, flags);
  const table = flags.table === undefined ? undefined : await loadTable(flags.table, flags.sheet);
  const axes: Axis[] = table ? [table.axis] : [];
  const faults = (flags.vary ?? []).flatMap((text) => faultsOf(() => axes.push(axisOf(text))));
  const grid = { planner: planner.name, axes, bases };
  faults.push(...fieldFaults(grid, planner));
  if (sizeOf(grid) > MOST_CASES)
    faults.push({
      message: `these are ${formatNumber(sizeOf(grid))} cases; a sweep may have ${formatNumber(MOST_CASES)}`,
    });
  faults.push(...locate(new InputError(commonFaults(grid, planner, faults.length === 0))).faults);
  if (faults.length > 0) throw new InputError(faults);
  return {
    grid,
    files: [...files, ...(flags.table ? [flags.table] : [])],
    warnings: [...warnings, ...(table?.warnings ?? [])],
  };
}

function checkFlags({ vary, table, sheet, days, prices, column, resume, out }: SweepFlags): void {
  const faults = [
    !vary && !table && !days && 'say what to vary, with --vary, --table or --days; see "kilter sweep --help"',
    sheet !== undefined && !table && "--sheet goes with --table",
    column !== undefined && !prices && "--column goes with --prices",
    resume && !out && "--resume needs the --out of the sweep that was interrupted",
  ].filter((fault) => typeof fault === "string");
  if (faults.length > 0) throw new InputError(faults.map((message) => ({ message })));
}

async function loadBases(file: string, { days, prices, column, from, to }: SweepFlags) {
  const plannerFor = loadPlanner;
  if (!days) {
    const loaded = await loadScenario(file, { plannerFor });
    return { ...loaded, bases: [{ scenario: loaded.scenario }] };
  }
  const loaded = await loadDays(file, { plannerFor, from, to, prices: prices ? { file: prices, column } : undefined });
  const bases = loaded.days.map(
    (each): Base =>
      "error" in each ? { day: each.date, error: each.error.message } : { day: each.date, scenario: each.scenario },
  );
  return { ...loaded, bases };
}

async function loadTable(file: string, sheet?: string) {
  const { fields, rows, warnings } = await readVariations(file, { sheet });
  return { axis: { fields, settings: rows.map(({ values }) => values) }, warnings };
}

function fieldFaults(grid: Grid, planner: Planner): Fault[] {
  const { scenario } = grid.bases.find((base) => base.scenario !== undefined) ?? {};
  if (scenario === undefined) return [];
  const schema = planner.jsonSchema();
  const varied = new Set<string>();
  return fieldsOf(grid).flatMap((field) =>
    faultsOf(() => {
      const places = JSON.stringify(targetsOf(field, scenario, schema));
      if (varied.has(places)) throw new InputError(`${field}: it is varied twice`);
      varied.add(places);
    }),
  );
}

/** What is wrong with the scenario itself, and is mended in neither the first case nor the last. */
function commonFaults(grid: Grid, planner: Planner, canVary: boolean): readonly Fault[] {
  const bases = grid.bases.filter(({ scenario }) => scenario !== undefined);
  const faultsIn = (scenario: () => unknown) => faultsOf(() => planner.plan(scenario(), { timeLimitMs: 0 }));
  const faults = bases.length > 0 ? faultsIn(() => bases[0].scenario) : [];
  if (faults.length === 0 || !canVary) return faults;
  const readable = { ...grid, bases };
  const ends = [0, sizeOf(readable) - 1].map((index) =>
    faultsIn(() => scenarioOf(caseAt(readable, index), planner.jsonSchema())),
  );
  return faults.filter(({ message }) => ends.every((others) => others.some((other) => other.message === message)));
}
