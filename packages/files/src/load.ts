import { InputError, type Planner } from "@kilter/scenario";
import { type Fields, isFields } from "./data.js";
import { parseJson } from "./documents/json.js";
import { refuse } from "./place.js";
import { readBytes } from "./text/bytes.js";

export interface LoadOptions {
  /** The planner that a scenario's `planner` field names. It throws an `InputError` when there is none. */
  plannerFor(name: string): Planner | Promise<Planner>;
}

export interface LoadedScenario {
  /** Plain data with every file reference filled in. The planner has yet to validate it. */
  readonly scenario: Fields;
  readonly planner: Planner;
  /** What was assumed or left out in reading. */
  readonly warnings: readonly string[];
  /** Every file that was read, the scenario's first. */
  readonly files: readonly string[];
  /** A planner's error, with the file, sheet, row and column of each fault. */
  locate(error: InputError): InputError;
}

export async function loadScenario(file: string, { plannerFor }: LoadOptions): Promise<LoadedScenario> {
  const { data, locate } = parseJson(new TextDecoder().decode(readBytes(file)), file);
  if (!isFields(data) || typeof data.planner !== "string") refuse({ file }, 'has no "planner" field');
  return {
    scenario: data,
    planner: await plannerFor(data.planner),
    warnings: [],
    files: [file],
    locate: ({ faults }) => new InputError(faults.map((fault) => ({ ...locate(fault.path ?? []), ...fault }))),
  };
}
