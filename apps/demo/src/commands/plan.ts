import { resolve } from "node:path";
import { InputError } from "@kilter/core";
import type { LoadedScenario } from "@kilter/files";
import { formatNumber, type PlanResult, tidy } from "@kilter/scenario";
import { refuseFile } from "../faults.js";
import type { PlanFlags } from "../flags.js";
import { ranApart } from "../interrupt/heap.js";
import { carryOut, type Sequel } from "../job.js";
import { checkDestinations } from "../out/destination.js";
import { SCENARIO_EXTENSIONS, writeScenario } from "../out/scenario-writers.js";
import { located, readScenario, scenarioJob } from "../scenario-job.js";

/** A price of five characters is a period, with dozens of variables and rows. */
const GROWTH = 2000;

export async function plan(file: string, flags: PlanFlags): Promise<void> {
  if (await ranApart(file, GROWTH)) return;
  const loaded = await readScenario(file);
  await carryOut(scenarioJob(loaded, flags.explore), flags, nextScenario(loaded, flags));
}

/** What `--next` asks for. It is checked as far as it can be before the time is spent on planning. */
function nextScenario(
  loaded: LoadedScenario,
  { next, after, out = [] }: PlanFlags,
): Sequel<PlanResult<unknown>> | undefined {
  if (next === undefined && after === undefined) return undefined;
  if (next === undefined || after === undefined)
    throw new InputError("--next FILE and --after HOURS go together, as in --next tomorrow.yaml --after 24");
  const { planner, scenario, files } = loaded;
  const hours = located(loaded, () => planner.periodHours?.(scenario));
  if (hours === undefined || !planner.advance)
    throw new InputError(`--next is for plans over hours, and the ${planner.name} planner makes none`);
  const periods = tidy(after / hours);
  if (!Number.isInteger(periods))
    throw new InputError(`--after ${after} is not a whole number of periods of ${formatNumber(60 * hours)} minutes`);
  const { prices } = scenario;
  if (Array.isArray(prices) && periods >= prices.length)
    throw new InputError(
      `--after ${after} leaves nothing of the scenario's ${formatNumber(hours * prices.length)} hours`,
    );
  checkDestinations([next], SCENARIO_EXTENSIONS, files, "--next");
  if (out.some((other) => resolve(other) === resolve(next))) refuseFile(next, "is named by both --out and --next");
  return {
    file: next,
    async write(result) {
      if (!("plan" in result)) return false;
      await writeScenario(next, planner.advance?.(scenario, result.plan, periods), planner);
      return true;
    },
  };
}
