// Bundles the command so that dist/ works alone: only `highs` is looked for outside it.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "../../../scripts/licences.js";
import { writeSchemas } from "./schemas.js";

const common = { outdir: "dist", bundle: true, metafile: true, logLevel: "warning" };

// CommonJS, because Node 20 can cache compiled code only for scripts: see src/code-cache.ts.
const node = { ...common, format: "cjs", platform: "node", target: "node20" };

/** What Node starts: the command and its two kinds of thread. */
const starters = {
  ...node,
  entryPoints: {
    kilter: "src/kilter.ts",
    worker: "src/sweep/worker.ts",
    watcher: "src/interrupt/watcher.ts",
    "code-cache": "src/code-cache.ts",
  },
};

/** All the rest. A module behind `import()` is still run only when it is asked for. */
const bundle = {
  ...node,
  entryPoints: ["src/bundle.ts"],
  mainFields: ["module", "main"],
  external: ["highs"],
  supported: { "dynamic-import": false },
  minify: true,
  sourcemap: true,
};

rmSync("dist", { recursive: true, force: true });
const builds = await Promise.all([starters, bundle].map((options) => build(options)));
chmodSync("dist/kilter.js", 0o755);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
const ownLicences = licencesOf(
  "The kilter command",
  builds.map(({ metafile }) => metafile),
);
const pageLicences = readFileSync("node_modules/@kilter/report/dist/LICENSES.txt", "utf8");
writeFileSync("dist/LICENSES.txt", `${ownLicences}\n${pageLicences}`);
await writeSchemas("dist/schemas");
execFileSync(process.execPath, ["scripts/warm-up.js"], { stdio: "pipe" });
