import { parentPort, workerData } from "node:worker_threads";
import { planCase } from "@kilter/run";
import { engineOptions } from "../engine.js";
import { loadPlanner } from "../planners.js";
import type { Assignment } from "./pool.js";

/** The work of a sweep's thread. It is sent the numbers of cases, and answers each with a row. */
export async function serveCases(): Promise<void> {
  const { grid, flags }: Assignment = workerData;
  const planner = await loadPlanner(grid.planner);
  const runner = { planner, schema: planner.jsonSchema(), options: await engineOptions(flags) };
  parentPort?.on("message", (index: number) => parentPort?.postMessage(planCase(grid, index, runner)));
}
