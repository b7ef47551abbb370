// A worker with planners that misbehave on request.
import { threadId } from "node:worker_threads";
import { serve } from "../../dist/worker.js";

const fickle = {
  name: "fickle",
  jsonSchema: () => ({ type: "object", properties: { act: { type: "string" } } }),
  report: () => ({ answer: "", figures: [] }),
  plan({ act }, { shouldStop, onProgress }) {
    if (act === "exit") process.exit(3);
    if (act === "throw") throw new RangeError("out of range");
    if (act === "hoard") for (const hoard = []; ; ) hoard.push(Array.from({ length: 1e5 }, Math.random));
    if (act === "wait") {
      onProgress?.({ nodes: 1 });
      while (!shouldStop?.());
    }
    return { status: "feasible", method: "fickle", warnings: [], objective: 1, bound: 2, plan: threadId };
  },
};

serve({ planners: [fickle] });
