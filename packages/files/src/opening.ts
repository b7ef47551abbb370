import { formatList, InputError, type Planner, valueAt } from "@kilter/scenario";
import { type Fields, isFields } from "./data.js";
import { parseJson } from "./documents/json.js";
import { Draft } from "./draft.js";
import { type Place, refuse } from "./place.js";
import { mayHaveReferences } from "./reference.js";
import { type Shape, shapeOf } from "./shape.js";
import { Shelf } from "./shelf.js";
import type { MemorySource } from "./sources/memory.js";
import { baseName } from "./sources/paths.js";
import { isHidden, type SourceOptions } from "./sources/source.js";

export interface LoadOptions extends SourceOptions {
  /** The planner that a scenario's `planner` field names. It throws an `InputError` when there is none. */
  plannerFor(name: string): Planner | Promise<Planner>;
}

/** A scenario's own file, read; the files that it refers to are not. */
export interface Opening {
  readonly planner: Planner;
  readonly draft: Draft;
  /** Whether it is whole as it stands. */
  readonly isPlain: boolean;
}

export async function openScenario(file: string, shelf: Shelf, options: LoadOptions): Promise<Opening> {
  const contents = await shelf.open(file);
  if ("sheets" in contents) {
    const { plannerOfWorkbook, readScenarioWorkbook } = await import("./workbook/reader.js");
    const { name, place } = plannerOfWorkbook(contents.sheets, file);
    const { planner, shape } = await choosePlanner(name, place, options);
    const draft = new Draft({}, shape, () => ({ file }));
    readScenarioWorkbook(draft, contents.sheets, file);
    return { planner, draft, isPlain: false };
  }
  const { text, assumption } = contents;
  const isJson = /\.json[c5]?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*[{/]/.test(text));
  const document = isJson
    ? jsonDocument(text, file)
    : new (await import("./documents/yaml.js")).YamlDocument(text, file);
  const untyped = document.data();
  if (!isFields(untyped))
    refuse({ file }, "is no scenario: that is JSON or YAML with a planner field, or an .xlsx workbook");
  const { planner, shape } = await choosePlanner(valueAt(untyped, ["planner"]), document.locate(["planner"]), options);
  const draft = new Draft(isJson ? untyped : (document.data(shape()) as Fields), shape, document.locate);
  if (assumption) draft.warn({}, assumption);
  return { planner, draft, isPlain: !mayHaveReferences(untyped) };
}

/** Which of several files is the scenario: the one that names a planner. */
export async function findScenario(source: MemorySource): Promise<string> {
  const paths = source.paths.filter((path) => !isHidden(baseName(path)));
  // Opening the only file says best what is wrong with it.
  if (paths.length === 1) return paths[0];
  const shelf = new Shelf({ source });
  const found: string[] = [];
  for (const path of paths.filter((each) => /\.(json[c5]?|ya?ml|xls[xm])$/i.test(each))) {
    const contents = await shelf.open(path);
    const isScenario =
      "sheets" in contents
        ? contents.sheets.some(({ name }) => /^scenarios?$/i.test(name))
        : /\bplanner["']?\s*:/.test(contents.text);
    if (isScenario) found.push(path);
  }
  if (found.length > 1) refuse({}, `${formatList(found)} are all scenarios; choose one`);
  return found[0] ?? refuse({}, "no file is a scenario: JSON or YAML with a planner field, or an .xlsx workbook");
}

function jsonDocument(text: string, file: string) {
  const { data, locate } = parseJson(text, file);
  return { data: () => data, locate };
}

/** The shape is made on first use, which a plain JSON scenario never comes to. */
async function choosePlanner(name: unknown, place: Place, { plannerFor }: LoadOptions) {
  if (typeof name !== "string" || name === "")
    refuse(place, "planner: is missing; it names the planner that takes this scenario");
  try {
    const planner = await plannerFor(name);
    let shape: Shape | undefined;
    return { planner, shape: () => (shape ??= shapeOf(planner.jsonSchema())) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => ({ ...place, ...fault }))) : error;
  }
}
