import { Worker } from "node:worker_threads";
import { Model } from "@kilter/core";
import { onTestFinished } from "vitest";
import { Pool } from "../threads/pool.js";

/** Cornuéjols and Dawande's market split, with slacks: any choice is a solution, and none is proven best for hours. */
export function marketSplit() {
  let state = 1;
  const weight = () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % 99);
  };
  const model = new Model();
  const choices = Array.from({ length: 60 }, (_, at) => model.binary(`x${at}`));
  for (let row = 0; row < 7; row++) {
    const terms = choices.map((choice) => [weight(), choice]);
    const half = Math.floor(terms.reduce((total, [each]) => total + each, 0) / 2);
    model.row(`r${row}`, [...terms, [1, model.variable(`s${row}`, { cost: 1 })]], { min: half, max: half });
  }
  return model;
}

export function ficklePool(workers = 1) {
  const options = { resourceLimits: { maxOldGenerationSizeMb: 40 } };
  const pool = new Pool({
    workers,
    createWorker: () => new Worker(new URL("own-worker.js", import.meta.url), options),
  });
  onTestFinished(() => pool.close());
  return pool;
}
