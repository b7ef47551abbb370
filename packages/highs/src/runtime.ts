import type { Highs, InitOptions } from "highs";

export interface HighsOptions {
  /** Where `highs.wasm` is served from, when a bundler has moved it. */
  readonly locateFile?: (file: string) => string;
}

type Loader = (options: InitOptions) => Promise<Highs>;

export async function loadRuntime({ locateFile }: HighsOptions): Promise<Highs> {
  // The package's typings describe its CommonJS build; the ES module's default export is the loader itself.
  const exported: Loader | { default: Loader } = (await import("highs")).default;
  const load = "default" in exported ? exported.default : exported;
  return load(locateFile ? { locateFile } : {});
}
