// Bundles the command so that dist/ works alone: only `highs` is looked for outside it.
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/kilter.ts"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["highs"],
  minify: true,
  sourcemap: true,
  chunkNames: "chunks/[name]-[hash]",
  // Bundled CommonJS libraries require Node's own modules.
  banner: { js: 'import{createRequire as $require}from"node:module";const require=$require(import.meta.url);' },
  logLevel: "warning",
});
chmodSync("dist/kilter.js", 0o755);
