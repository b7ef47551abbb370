import { existsSync, readFileSync } from "node:fs";
import { InputError } from "@kilter/core";
import type { LoadedScenario } from "@kilter/files";
import { harmless } from "@kilter/report/parts";
import { loadPlanner } from "@kilter/run/planners";
import { compareResults, comparisonReport, type PlanResult } from "@kilter/scenario";
import { NO_PLAN } from "../exit-codes.js";
import { onFile, refuseFile } from "../faults.js";
import type { CompareFlags } from "../flags.js";
import { solveJob } from "../job.js";
import { checkDestinations, extensionOf } from "../out/destination.js";
import { deliver, OUTCOME_WRITERS } from "../out/outcome.js";
import { readScenario, scenarioJob } from "../scenario-job.js";
import { tell, warn } from "../terminal/streams.js";

type Side = { readonly file: string } & ({ readonly saved: PlanResult<unknown> } | { readonly loaded: LoadedScenario });

export async function compare(first: string, second: string, flags: CompareFlags): Promise<void> {
  const sides = [await readSide(first), await readSide(second)];
  const planner = await loadPlanner(commonPlanner(sides));
  const inputs = sides.flatMap((side) => ("loaded" in side ? side.loaded.files : [side.file]));
  checkDestinations(flags.out ?? [], Object.keys(OUTCOME_WRITERS), inputs);

  const results: PlanResult<unknown>[] = [];
  for (const side of sides) {
    const result = "saved" in side ? side.saved : await planned(side.file, side.loaded, flags);
    if (!result) return;
    results.push(result);
  }
  const names: [string, string] = first === second ? ["A", "B"] : [first, second];
  const comparison = compareResults(planner, results[0], results[1], names);
  const warnings = results.flatMap(({ warnings = [] }, side) => warnings.map((line) => `${names[side]}: ${line}`));
  const notes = warnings.length > 0 ? [{ title: "Warnings", lines: warnings }] : [];
  const report = () => ({ ...comparisonReport(comparison), status: undefined, notes });
  await deliver({ result: { ...comparison, warnings }, report }, flags.out ?? [], flags);
}

/** Without a plan, the reasons are printed in place of a comparison. */
async function planned(file: string, loaded: LoadedScenario, flags: CompareFlags) {
  const outcome = await solveJob(scenarioJob(loaded), flags);
  if (outcome.advice) warn(`${file}: ${outcome.advice}`);
  if ("plan" in outcome.result) return outcome.result;
  await deliver(outcome, [], flags);
  tell(`\n${harmless(file)} has no plan, so nothing was compared.`);
  process.exitCode = NO_PLAN;
  return undefined;
}

async function readSide(file: string): Promise<Side> {
  const saved = savedResult(file);
  return saved ? { file, saved } : { file, loaded: await readScenario(file) };
}

/** What `kilter plan --out FILE.json` wrote. Whatever else the file is, the reader of scenarios has the words for it. */
function savedResult(file: string): PlanResult<unknown> | undefined {
  if (extensionOf(file) !== ".json" || !existsSync(file)) return undefined;
  const bytes = onFile(file, "read", () => readFileSync(file));
  // Windows PowerShell redirects `--json` to UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  try {
    const data = JSON.parse(text);
    return typeof data?.status === "string" && Array.isArray(data.warnings) ? data : undefined;
  } catch (error) {
    if (!/"status"\s*:/.test(text) || !/"method"\s*:/.test(text)) return undefined;
    refuseFile(file, `is a saved result, but damaged or cut short: ${(error as Error).message}`);
  }
}

function commonPlanner(sides: readonly Side[]): string {
  const [one, other] = sides.map((side) => ("saved" in side ? side.saved.planner : side.loaded.planner.name));
  if (one !== undefined && other !== undefined && one !== other)
    throw new InputError(`${sides[0].file} is for the ${one} planner, but ${sides[1].file} is for ${other}`);
  const name = one ?? other;
  if (name === undefined)
    throw new InputError('neither result names its planner; add it to one of them, as in "planner": "hydro"');
  return name;
}
