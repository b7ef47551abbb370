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
    worker: "src/worker.ts",
    watcher: "src/interrupt/watcher.ts",
    "code-cache": "src/code-cache.ts",
  },
};

const minified = { ...node, mainFields: ["module", "main"], supported: { "dynamic-import": false }, minify: true };

/** Large and seldom needed, so each has a file of its own, which a start does not even read. */
const APART = { "#assets": "page-assets", bullmq: "bullmq", ioredis: "ioredis" };
const apartBuilds = new Map();
const keepApart = {
  name: "keep-apart",
  setup({ onResolve, resolve }) {
    onResolve(
      { filter: new RegExp(`^(${Object.keys(APART).join("|")})$`) },
      async ({ path, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const found = await resolve(path, { resolveDir, kind: "import-statement", pluginData: true });
        if (!apartBuilds.has(path))
          apartBuilds.set(
            path,
            build({ ...minified, entryPoints: { [APART[path]]: found.path }, plugins: [keepApart] }),
          );
        return { path: `./${APART[path]}.js`, external: true };
      },
    );
  },
};

/** All the rest. A module behind `import()` is still run only when it is asked for. */
const bundle = {
  ...minified,
  entryPoints: ["src/bundle.ts"],
  external: ["highs"],
  plugins: [keepApart],
  sourcemap: true,
  // Only @kilter/run's own worker needs it, and the command brings another.
  logOverride: { "empty-import-meta": "silent" },
};

rmSync("dist", { recursive: true, force: true });
const builds = await Promise.all([starters, bundle].map((options) => build(options)));
// One of these may add another while we wait.
for (const apart of apartBuilds.values()) builds.push(await apart);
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
