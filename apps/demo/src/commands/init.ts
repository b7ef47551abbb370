import { existsSync } from "node:fs";
import { editorSchema } from "@kilter/files";
import { harmless, jsonPieces } from "@kilter/report/parts";
import { loadPlanner } from "@kilter/run/planners";
import { refuseFile } from "../faults.js";
import type { InitFlags } from "../flags.js";
import { checkDestinations } from "../out/destination.js";
import { SCENARIO_EXTENSIONS, withPlanner, writeScenario } from "../out/scenario-writers.js";
import { print, tell } from "../terminal/streams.js";

export async function init(name: string, { out = `${name}.yaml`, force, json, schema }: InitFlags): Promise<void> {
  const planner = await loadPlanner(name);
  if (schema) return print(jsonPieces(await editorSchema(planner)));
  if (json) return print(jsonPieces(withPlanner(planner.starter(), planner)));

  checkDestinations([out], SCENARIO_EXTENSIONS, []);
  if (existsSync(out) && !force)
    refuseFile(out, "exists already; give --out another name, or add --force to replace it");
  await writeScenario(out, planner.starter(), planner);
  tell(harmless(`Wrote ${out}. Edit it, then run: kilter plan ${/^[\w./-]+$/.test(out) ? out : `"${out}"`}`));
}
