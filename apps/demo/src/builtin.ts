import { createRequire } from "node:module";

interface Builtins {
  "node:tty": typeof import("node:tty");
  "node:v8": typeof import("node:v8");
  "node:worker_threads": typeof import("node:worker_threads");
}

/** Loads one of Node's modules at its first use. Each takes milliseconds, which a short run need not spend. */
export const builtin: <Name extends keyof Builtins>(name: Name) => Builtins[Name] = createRequire(process.execPath);
