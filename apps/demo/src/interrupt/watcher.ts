// A thread that turns the first Ctrl-C into a flag, which the solver polls.
import { workerData } from "node:worker_threads";
import { untilSigint } from "./sigint.js";

/** npm and pnpm pass on a signal that the terminal has already sent us. That echo is not a second Ctrl-C. */
const ECHO_MS = 500;

const { stop, ended }: Record<"stop" | "ended", Int32Array> = workerData;

untilSigint(() => {
  untilSigint(() => Atomics.wait(ended, 0, 0));
  Atomics.store(stop, 0, 1);
  Atomics.wait(ended, 0, 0, ECHO_MS);
});
Atomics.store(stop, 0, 1);
