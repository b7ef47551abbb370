import { readFileSync } from "node:fs";
import { engineOptions } from "../engine.js";
import { exitCodeOf } from "../exit-codes.js";
import type { PlanFlags } from "../flags.js";
import { jsonPieces } from "../out/json.js";
import { loadPlanner } from "../planners.js";
import { STDOUT, write } from "../terminal/streams.js";

export async function plan(file: string, flags: PlanFlags): Promise<void> {
  const scenario = JSON.parse(readFileSync(file, "utf8"));
  const planner = await loadPlanner(scenario.planner);
  const result = planner.plan(scenario, { ...(await engineOptions(flags)), explore: flags.explore });
  for (const piece of jsonPieces(result)) write(STDOUT, piece);
  process.exitCode = exitCodeOf(result.status);
}
