// Builds one model in a process of its own, so that the growth of its resident memory is that of this build.
import { readFileSync } from "node:fs";
import { bestOf } from "../timing.js";
import { multiplied } from "./copies.js";

const [times, runs] = process.argv.slice(2).map(Number);
const { planner, scenario } = multiplied(readFileSync(0, "utf8"), times);
const build = () => {
  const { matrix } = planner.model(scenario);
  return matrix.start[matrix.columns];
};
const before = process.memoryUsage.rss();
const entries = build();
const bytes = process.memoryUsage.rss() - before;
console.log(JSON.stringify({ entries, bytes, ms: bestOf(runs, build).ms }));
