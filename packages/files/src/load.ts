import { type Fault, InputError, type Planner } from "@kilter/scenario";
import { asOne } from "./faults.js";
import { type LoadOptions, type Opening, openScenario } from "./opening.js";
import { Shelf } from "./shelf.js";
import { folderOf } from "./sources/paths.js";

/** What comes with any scenario from files. */
export interface Loaded {
  readonly planner: Planner;
  /** What was assumed or left out in reading. */
  readonly warnings: readonly string[];
  /** Every file that was read, the scenario's first. */
  readonly files: readonly string[];
  /** A planner's error, with the file, sheet, row and column of each fault. */
  locate(error: InputError): InputError;
}

export interface LoadedScenario extends Loaded {
  /** Plain data with every file reference filled in. The planner has yet to validate it. */
  readonly scenario: Record<string, unknown>;
}

/** Reads a scenario from JSON, YAML or a workbook, with all the files that it refers to. */
export async function loadScenario(file: string, options: LoadOptions): Promise<LoadedScenario> {
  const shelf = new Shelf(options);
  const opening = await openScenario(file, shelf, options);
  const { draft, isPlain } = opening;
  if (isPlain) return { scenario: draft.data, ...loadedOf(opening, shelf) };
  const { resolveReferences } = await import("./resolution.js");
  const scenario = await resolveReferences(draft, shelf, folderOf(file));
  return { scenario, ...loadedOf(opening, shelf) };
}

export function loadedOf({ planner, draft }: Opening, shelf: Shelf): Loaded {
  return {
    planner,
    warnings: draft.warnings,
    files: shelf.files,
    locate: ({ faults }) =>
      new InputError(
        byCause(
          faults.map((fault) => (fault.file === undefined ? { ...fault, ...draft.locate(fault.path ?? []) } : fault)),
        ),
      ),
  };
}

/** A planner refuses a bad column once for each record. A few such faults are listed, and many are one. */
function byCause(faults: readonly Fault[]): Fault[] {
  const groups = new Map<string, Fault[]>();
  for (const fault of faults) {
    const { file, sheet, column, path = [], message } = fault;
    const field = path.filter((step) => typeof step === "string");
    const wording = message.slice(message.indexOf(": ")).replace(/"[^"]*"|-?[\d.]+/g, "");
    const key = JSON.stringify([file, sheet, column, field, wording]);
    if (!groups.get(key)?.push(fault)) groups.set(key, [fault]);
  }
  const isMany = (group: Fault[]) => new Set(group.map(({ line }) => line)).size > MOST_LISTED;
  return [...groups.values()].flatMap((group) => (isMany(group) ? withFix(asOne(group)) : group));
}

const MOST_LISTED = 3;

/** What every row misses is a column. */
function withFix(fault: Fault): Fault {
  const isTable = fault.sheet !== undefined || !/\.(json[c5]?|ya?ml)$/i.test(fault.file ?? ".json");
  if (!isTable || fault.column !== undefined || !fault.message.includes("is missing")) return fault;
  return { ...fault, message: `${fault.message}; add the column, or set columns or join in the file reference` };
}
