// Runs one peer on each problem that it is sent. It answers twice: when the clock should start, and with the result.
import { parentPort, workerData } from "node:worker_threads";
import type { Problem } from "@kilter/core";
import { bestOf } from "../timing.js";
import { PEERS } from "./peers.js";

parentPort?.on("message", async (problem: Problem) => {
  const work = await PEERS[workerData](problem);
  parentPort?.postMessage("started");
  parentPort?.postMessage(bestOf(1, work));
});
