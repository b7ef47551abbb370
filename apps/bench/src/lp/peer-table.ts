// The other solvers on npm. They cannot be told to stop, so each runs in a worker that is ended at the time limit.
import { Worker } from "node:worker_threads";
import type { Problem } from "@kilter/core";
import type { Case } from "../cases.js";
import { agrees } from "../objectives.js";
import { geometricMean, type Timed } from "../timing.js";
import { PEERS } from "./peers.js";

const LIMIT_MS = 5000;
const SHIFT_MS = 10;

type Instance = Case & { readonly problem: Problem };
type Answer = Timed<number | undefined>;

export async function comparePeers(instances: readonly Instance[]): Promise<void> {
  console.log(`\nNetlib, one run of at most ${LIMIT_MS / 1000} s each. All but a right answer count as that long.\n`);
  console.log(`| solver | right | wrong | no optimum | out of time | ms, geometric mean shifted by ${SHIFT_MS} |`);
  console.log("| --- | ---: | ---: | ---: | ---: | ---: |");
  for (const peer of Object.keys(PEERS)) console.log(`| ${[peer, ...(await record(peer, instances))].join(" | ")} |`);
}

async function record(peer: string, instances: readonly Instance[]): Promise<(number | string)[]> {
  const counts = { right: 0, wrong: 0, none: 0, late: 0 };
  const times: number[] = [];
  let worker: Worker | undefined;
  for (const { problem, expected } of instances) {
    worker ??= new Worker(new URL("peer-worker.js", import.meta.url), { workerData: peer });
    const answer = await ask(worker, problem);
    if (typeof answer === "string") {
      await worker.terminate();
      worker = undefined;
    }
    const outcome = typeof answer === "string" ? answer : outcomeOf(answer, expected.objective);
    counts[outcome]++;
    times.push(typeof answer !== "string" && outcome === "right" ? answer.ms : LIMIT_MS);
  }
  await worker?.terminate();
  return [...Object.values(counts), geometricMean(times, SHIFT_MS).toFixed(1)];
}

function outcomeOf({ result }: Answer, expected?: number) {
  if (result === undefined) return "none";
  return agrees(result, expected) ? "right" : "wrong";
}

/** "none" when the peer threw or ran out of memory. */
function ask(worker: Worker, problem: Problem): Promise<Answer | "late" | "none"> {
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Answer | "late" | "none">((resolve) => {
    worker.removeAllListeners("message").removeAllListeners("error");
    worker.on("error", () => resolve("none"));
    worker.on("message", (message: Answer | "started") => {
      if (message === "started") timer = setTimeout(resolve, LIMIT_MS, "late");
      else resolve(message);
    });
    worker.postMessage(problem);
  }).finally(() => clearTimeout(timer));
}
