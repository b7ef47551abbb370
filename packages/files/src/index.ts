// The entry point for Node, where files come from the disk unless another source is given.

import type { DaysOptions, LoadedDays, LoadedScenario, LoadOptions, SourceOptions, Variations } from "./browser.js";
import * as anywhere from "./browser.js";
import type { Settings } from "./reference.js";
import { disk } from "./sources/disk.js";
import type { VariationSettings } from "./variations.js";

export * from "./browser.js";

/** Reads a scenario from JSON, YAML or a workbook, with all the files that it refers to. */
export function loadScenario(file: string, options: LoadOptions): Promise<LoadedScenario> {
  return anywhere.loadScenario(file, onDisk(options));
}

/** Reads a scenario with dated prices once, and gives a scenario for each day. */
export function loadDays(file: string, options: DaysOptions): Promise<LoadedDays> {
  return anywhere.loadDays(file, onDisk(options));
}

/** Reads a table of cases from CSV or a workbook: a column for each field that varies, and a row a case. */
export function readVariations(
  file: string,
  settings?: Pick<Settings, "sheet" | "decimal" | "separator" | "encoding">,
): Promise<Variations>;
export function readVariations(file: string, settings: VariationSettings): Promise<Variations>;
export function readVariations(file: string, settings: VariationSettings = {}): Promise<Variations> {
  return anywhere.readVariations(file, onDisk(settings));
}

function onDisk<Options extends SourceOptions>(options: Options): Options {
  return { ...options, source: options.source ?? disk };
}
