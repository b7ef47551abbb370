// Parsing and compiling would take half of a short run, so the build saves the bytecode of each chunk that usual runs
// load. Bytecode is safe only on the Node and the kind of machine that made it; any other compiles as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type * as Bundle from "./bundle.js";
import { distFile } from "./dist-file.js";

const outside = createRequire(distFile("bundle.js"));
const chunks = new Map<string, { readonly script: Script; exports: object }>();

export function loadBundle(): typeof Bundle {
  if (!process.env.KILTER_DEBUG) return load("./bundle.js") as typeof Bundle;
  // Only Node's own loader applies source maps.
  process.setSourceMapsEnabled(true);
  return outside("./bundle.js");
}

/** Saves all that has been compiled so far. */
export function saveCaches(): void {
  for (const [name, { script }] of chunks) writeFileSync(cacheOf(name), script.createCachedData());
}

/** The `require` of a chunk. */
function load(name: string): object {
  if (!name.startsWith("./")) return outside(name);
  const known = chunks.get(name);
  if (known) return known.exports;
  const [filename, cache] = [distFile(name), cacheOf(name)];
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  const chunk = { script, exports: {} };
  chunks.set(name, chunk);
  script.runInThisContext()(chunk.exports, load, chunk, filename, distFile(""));
  return chunk.exports;
}

function cacheOf(name: string): string {
  return distFile(`${name}-${process.version}-${process.platform}-${process.arch}.cache`);
}
