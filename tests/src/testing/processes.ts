// Processes of a test's own. Each is ended with its test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished, vi } from "vitest";

export const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 20 });

export function launch([command, ...parameters], cwd, variables = {}) {
  const child = spawn(command, parameters, { cwd, env: { ...process.env, ...variables } });
  const running = { child, out: "", err: "", ended: once(child, "close").then(([code]) => code) };
  child.stdout.setEncoding("utf8").on("data", (piece) => (running.out += piece));
  child.stderr.setEncoding("utf8").on("data", (piece) => (running.err += piece));
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await running.ended;
  });
  return running;
}
