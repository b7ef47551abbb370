// How soon `solveAsync` and `planAsync` answer an abort, at several moments of the work.
import { setTimeout } from "node:timers/promises";
import { readMps } from "@kilter/core";
import { planAsync, solveAsync } from "@kilter/run";
import { casesOf } from "../cases.js";
import type { BenchOptions } from "../options.js";

const INSTANCES = [
  { kind: "large LP", set: "large-lp", name: /^(pds-20|world)\./ },
  { kind: "search", set: "search", name: /^(air05|mas74)\./ },
  { kind: "planner", set: "large", name: /^(hydro-10-dams-ramps|biogas-4-engines)/ },
];
/** The first falls in presolve or the building of the model, and the later ones in the engine. */
const FIRST_MOMENT_MS = 100;

type Work = (signal: AbortSignal) => Promise<{ readonly status: string }>;

export async function run(options: BenchOptions): Promise<void> {
  const moments = Array.from({ length: options.runs ?? 5 }, (_, at) => FIRST_MOMENT_MS * 2.5 ** at);
  console.log(`\nThe answer to an abort after ${moments.map(Math.round).join(", ")} ms (target: within 200 ms)\n`);
  console.log("| instance | kind | slowest ms | each ms | last status |\n| --- | --- | ---: | --- | --- |");
  // A worker's start is no part of an abort.
  await planAsync("hydro", {}).catch(() => {});
  for (const { kind, set, name: only } of INSTANCES)
    for (const { name, text } of casesOf({ ...options, only }, set)) {
      if (!options.only.test(name)) continue;
      const work = kind === "planner" ? planning(JSON.parse(text())) : solving(text());
      const answers = [];
      for (const moment of moments) answers.push(...(await abortAfter(moment, work)));
      const times = answers.map(({ ms }) => Math.round(ms));
      console.log(`| ${name} | ${kind} | ${Math.max(...times)} | ${times.join(", ")} | ${answers.at(-1)?.status} |`);
    }
}

function planning(scenario: { readonly planner: string }): Work {
  return (signal) => planAsync(scenario.planner, scenario, { signal });
}

function solving(text: string): Work {
  const problem = readMps(text);
  return (signal) => solveAsync(problem, { signal });
}

/** Nothing, if the work was over before the moment. */
async function abortAfter(moment: number, work: Work): Promise<{ ms: number; status: string }[]> {
  const controller = new AbortController();
  const answer = work(controller.signal);
  if (await Promise.race([answer, setTimeout(moment)])) return [];
  const aborted = performance.now();
  controller.abort();
  const { status } = await answer;
  return [{ ms: performance.now() - aborted, status }];
}
