// Bundles the command so that dist/ works alone: only `highs` is looked for outside it.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";
import { writeSchemas } from "./schemas.js";

const common = { outdir: "dist", bundle: true, minify: true, metafile: true, logLevel: "warning" };

const command = {
  ...common,
  entryPoints: { kilter: "src/kilter.ts", watcher: "src/interrupt/watcher.ts", worker: "src/sweep/worker.ts" },
  splitting: true,
  format: "esm",
  platform: "node",
  mainFields: ["module", "main"],
  target: "node20",
  external: ["highs"],
  sourcemap: true,
  // Bundled CommonJS libraries require Node's own modules.
  banner: { js: 'import{createRequire as $require}from"node:module";const require=$require(import.meta.url);' },
};

/** What a report carries inside it. */
const page = {
  ...common,
  entryPoints: { charts: "src/page/browser/main.ts", page: "src/page/page.css" },
  target: ["chrome100", "firefox100", "safari15.4"],
  banner: {
    js: "/*! Contains Apache ECharts, Copyright The Apache Software Foundation, under the Apache License 2.0 (https://www.apache.org/licenses/LICENSE-2.0), and ZRender, Copyright Baidu Inc., under the BSD 3-Clause licence. */",
  },
};

rmSync("dist", { recursive: true, force: true });
const builds = await Promise.all([build(command), build(page)]);
chmodSync("dist/kilter.js", 0o755);
writeFileSync("dist/LICENSES.txt", licencesOf(builds.map(({ metafile }) => metafile)));
await writeSchemas("dist/schemas");
