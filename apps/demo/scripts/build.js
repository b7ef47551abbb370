// Bundles the command so that dist/ works alone: only `highs` is looked for outside it.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { licencesOf } from "../../../scripts/licences.js";
import { writeSchemas } from "./schemas.js";

// CommonJS, because Node 20 can cache compiled code only for scripts: see src/code-cache.ts.
const output = { dir: "dist", format: "cjs", dynamicImportInCjs: false };

/** What Node starts: the command and its two kinds of thread. Each is one file. */
const starters = ["src/kilter.ts", "src/worker.ts", "src/interrupt/watcher.ts", "src/code-cache.ts"].map((input) => ({
  input,
  platform: "node",
  output,
}));

/** Commander loads child_process for subcommands that are programs of their own. We have none, and save its 4 ms. */
const withoutChildProcess = {
  name: "without-child-process",
  transform: {
    filter: { id: /commander.lib.command\.js$/ },
    handler: (code) => ({ code: code.replace("require('node:child_process')", "undefined"), map: null }),
  },
};

/** All the rest. What is behind an `import()` becomes a chunk, which is read only when it is asked for. */
const bundle = {
  input: "src/bundle.ts",
  platform: "node",
  external: ["highs"],
  plugins: [withoutChildProcess],
  resolve: { mainFields: ["module", "main"] },
  checks: { ineffectiveDynamicImport: false },
  output: {
    ...output,
    chunkFileNames: ({ name }) => `chunk-${name.replace("chunk-", "")}.js`,
    minify: true,
    sourcemap: true,
  },
};

rmSync("dist", { recursive: true, force: true });
const [{ output: chunks }] = await build([bundle, ...starters]);
chmodSync("dist/kilter.js", 0o755);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
const inputs = Object.fromEntries(
  chunks
    .flatMap(({ modules = {} }) => Object.entries(modules))
    .map(([path, each]) => [path, { bytesInOutput: each.renderedLength }]),
);
const ownLicences = licencesOf("The kilter command", [{ outputs: { all: { inputs } } }]);
const pageLicences = readFileSync("node_modules/@kilter/report/dist/LICENSES.txt", "utf8");
writeFileSync("dist/LICENSES.txt", `${ownLicences}\n${pageLicences}`);
await writeSchemas("dist/schemas");
execFileSync(process.execPath, ["scripts/warm-up.js"], { stdio: "pipe" });
