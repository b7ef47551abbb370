// A thread of a sweep. It is sent the numbers of cases, and answers each with a row.
import { parentPort, workerData } from "node:worker_threads";
import { engineOptions } from "../engine.js";
import { loadPlanner } from "../planners.js";
import type { Assignment } from "./pool.js";
import { planCase } from "./row.js";

const { grid, flags }: Assignment = workerData;
const planner = await loadPlanner(grid.planner);
const runner = { planner, schema: planner.jsonSchema(), options: await engineOptions(flags) };

parentPort?.on("message", (index: number) => parentPort?.postMessage(planCase(grid, index, runner)));
