// All that needs no disk. Bundlers for browsers take this entry point in place of the main one.
export { type Day, type DaysOptions, type LoadedDays, loadDays } from "./backtest.js";
export { writeYaml } from "./documents/yaml-writer.js";
export { editorSchema } from "./editor-schema.js";
export { type Loaded, type LoadedScenario, loadScenario } from "./load.js";
export { findScenario, type LoadOptions } from "./opening.js";
export { type DroppedFile, type FileContent, type MemorySource, memorySource } from "./sources/memory.js";
export type { FileSource, SourceOptions } from "./sources/source.js";
export { readVariations, type Variations } from "./variations.js";
export { writeWorkbook } from "./workbook/writer.js";
