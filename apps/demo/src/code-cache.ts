import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type * as Bundle from "./bundle.js";
import { distFile } from "./dist-file.js";

/**
 * Loads the bundle with the bytecode that the build has saved, since parsing and compiling would take half of a
 * short run. Bytecode is safe only on the Node and the kind of machine that made it; any other compiles as usual.
 */
export function loadBundle(): typeof Bundle & { saveCache?(): void } {
  const [file, cache] = ["bundle.js", `bundle-${process.version}-${process.platform}-${process.arch}.cache`].map(
    distFile,
  );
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
