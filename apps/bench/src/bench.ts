import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Suite } from "./options.js";

const folder = new URL("suites/", import.meta.url);
const suites = readdirSync(folder).flatMap((file) => (file.endsWith(".js") ? [file.slice(0, -3)] : []));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    runs: { type: "string" },
    seed: { type: "string", default: "1" },
    peers: { type: "boolean", default: false },
  },
});
const [data, ...chosen] = positionals;
if (chosen.length === 0 || chosen.some((name) => !suites.includes(name))) {
  console.error("usage: pnpm bench DATA SUITE... [--only REGEX] [--runs N] [--seed N] [--peers]");
  console.error(`DATA holds cases/ and tools/. Suites: ${suites.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  const suite: Suite = await import(new URL(`${name}.js`, folder).href);
  await suite.run({
    cases: join(data, "cases"),
    tools: join(data, "tools"),
    only: new RegExp(values.only),
    runs: values.runs === undefined ? undefined : Number(values.runs),
    seed: Number(values.seed),
    peers: values.peers,
  });
}
