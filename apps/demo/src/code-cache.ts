import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type * as Bundle from "./bundle.js";
import { distFile } from "./dist-file.js";

/**
 * Loads the bundle with the bytecode that the build has saved, since parsing and compiling would take half of a
 * short run. V8 passes over a cache from another version of Node, and then compiles as usual.
 */
export function loadBundle(): typeof Bundle & { saveCache?(): void } {
  const [file, cache] = ["bundle.js", "bundle.cache"].map(distFile);
  const load = createRequire(file);
  if (process.env.KILTER_DEBUG) {
    // Only Node's own loader applies the source map.
    process.setSourceMapsEnabled(true);
    return load(file);
  }
  const source = `(function (module, require, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(source, {
    filename: file,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const module = { exports: {} as typeof Bundle };
  script.runInThisContext()(module, load, distFile(""));
  return { ...module.exports, saveCache: () => writeFileSync(cache, script.createCachedData()) };
}
