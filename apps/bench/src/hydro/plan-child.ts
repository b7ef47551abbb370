// Plans the hydro scenario on standard input, alone in a fresh process, and prints its time and peak memory.
import { readFileSync } from "node:fs";
import { planHydro } from "@kilter/hydro";
import { optimumOf } from "../objectives.js";
import { bestOf } from "../timing.js";

const scenario = JSON.parse(readFileSync(0, "utf8"));
const { ms, result } = bestOf(1, () => planHydro(scenario));
const objective = optimumOf(result);
console.log(JSON.stringify({ ms, objective, megabytes: process.resourceUsage().maxRSS / 1024 }));
