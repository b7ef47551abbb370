// A Redis server of a test's own, on loopback.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { launch, until } from "./processes.js";
import { read } from "./workspace.js";

/** Planned in a millisecond or two, so that the tests spend their time on the queue. */
export const TINY_SITE = JSON.parse(read("apps/demo/fixtures/polymer-july.json"));

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export async function startRedis({ persists = false, password = "" } = {}) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), "kilter-redis-"))];
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const settings = { bind: "127.0.0.1", port, save: "", appendonly: persists ? "yes" : "no", requirepass: password };
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  let server;
  const redis = {
    folder,
    address: `redis://${password && `:${encodeURIComponent(password)}@`}127.0.0.1:${port}`,
    async start() {
      server = launch(["redis-server", ...flags], folder);
      await Promise.race([until(() => server.out.includes("Ready to accept")), server.ended]);
    },
    async kill() {
      server.child.kill("SIGKILL");
      await server.ended;
    },
    keys() {
      const env = { ...process.env, ...(password && { REDISCLI_AUTH: password }) };
      const listed = execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, "keys", "*"], { env });
      return `${listed}`.split("\n").filter(Boolean);
    },
  };
  await redis.start();
  return redis;
}
