export { type Day, type DaysOptions, type LoadedDays, loadDays } from "./backtest.js";
export { writeYaml } from "./documents/yaml-writer.js";
export { editorSchema } from "./editor-schema.js";
export { type Loaded, type LoadedScenario, loadScenario } from "./load.js";
export type { LoadOptions } from "./opening.js";
export { readVariations, type Variations } from "./variations.js";
export { writeWorkbook } from "./workbook/writer.js";
