// All that needs no disk. Bundlers for browsers take this entry point in place of the main one.
import type { DaysOptions, LoadedDays } from "./backtest.js";

export type { Day, DaysOptions, LoadedDays } from "./backtest.js";
export { writeYaml } from "./documents/yaml-writer.js";
export { editorSchema } from "./editor-schema.js";
export { type Loaded, type LoadedScenario, loadScenario } from "./load.js";
export { findScenario, type LoadOptions } from "./opening.js";
export { type DroppedFile, type FileContent, type MemorySource, memorySource } from "./sources/memory.js";
export type { FileSource, SourceOptions } from "./sources/source.js";
export { readVariations, type Variations } from "./variations.js";
export { writeWorkbook } from "./workbook/writer.js";

/** Reads a scenario with dated prices once, and gives a scenario for each day. */
export async function loadDays(file: string, options: DaysOptions): Promise<LoadedDays> {
  // A plain scenario never loads the code for tables and series.
  return (await import("./backtest.js")).loadDays(file, options);
}
