// Writes a module and a source map for each source file, beside the declarations that tsc has written.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { shortNames } from "./short-names.js";

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", undefined, ts.sys);
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap(({ types }) => (types ? [resolve(types)] : []));
const names = shortNames(ts.createProgram([...fileNames, ...entries], options), entries, options.outDir);

await build({
  entryPoints: fileNames,
  outdir: "dist",
  format: "esm",
  charset: "utf8",
  sourcemap: true,
  mangleProps: new RegExp(`^(${[...names.keys()].join("|")})$`),
  mangleCache: Object.fromEntries(names),
});
