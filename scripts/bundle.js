// Bundles the package in the working directory: a file for each entry point, and a few that they share. Node loads
// these several times as fast as a file a module. Names and doc comments stay, and users' bundlers can shake them.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "rolldown";

const { exports, dependencies = {} } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap(({ types }) => (types ? [basename(types, ".d.ts")] : []));

await build({
  // The arguments name further entry points, which the package keeps to itself.
  input: Object.fromEntries([...entries, ...process.argv.slice(2)].map((name) => [name, `./src/${name}.ts`])),
  platform: "neutral",
  external: [/^(node:|#)/, ...Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`))],
  checks: { ineffectiveDynamicImport: false },
  tsconfig: "tsconfig.json",
  output: {
    dir: "dist",
    cleanDir: true,
    sourcemap: true,
    chunkFileNames: "chunk-[name].js",
    minifyInternalExports: false,
  },
});
