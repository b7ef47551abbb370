import { type Fault, InputError } from "@kilter/core";
import type * as z from "zod";
import { type Path, valueAt } from "./paths.js";
import type { Rule } from "./rules.js";
import { schemaFaults } from "./schema-faults.js";

/** Returns the input as a scenario, or throws an `InputError` with all that the schema and the rules find. */
export function validate<Scenario>(
  input: unknown,
  schema: z.ZodType<Scenario>,
  rules: readonly Rule<Scenario>[],
): Scenario {
  const malformed = schemaFaults(schema, input);
  const scenario = input as Scenario;
  const faults = [...malformed, ...ruleFaults(scenario, rules, malformed)];
  refuseScenario(input, faults);
  return scenario;
}

/** Throws the faults, if there are any. */
export function refuseScenario(scenario: unknown, faults: readonly Fault[]): void {
  if (faults.length > 0) throw new InputError(faults.map((fault) => placed(scenario, fault)));
}

/** The fault with its place in front of its message. */
export function placed(scenario: unknown, { path = [], message }: Fault): Fault {
  return { path, message: `${place(scenario, path)}: ${message}` };
}

/** Rules run on a malformed scenario too, as far as each gets, so that the user mends everything in one go. */
export function ruleFaults<Scenario>(
  scenario: Scenario,
  rules: readonly Rule<Scenario>[],
  malformed: readonly Fault[],
) {
  const reported = new Set(malformed.map(({ path }) => JSON.stringify(path)));
  const isNew = ({ path = [] }: Fault) =>
    path.every((_, last) => !reported.has(JSON.stringify(path.slice(0, last + 1))));
  const faults: Fault[] = [];
  for (const rule of rules) {
    try {
      for (const fault of rule(scenario)) if (isNew(fault)) faults.push(fault);
    } catch (error) {
      if (malformed.length === 0) throw error;
    }
  }
  return faults;
}

/** A path as the user knows it: `plants "Milan", capacity #2`. */
function place(scenario: unknown, path: Path): string {
  let words = "";
  let value = scenario;
  for (const step of path) {
    value = valueAt(value, [step]);
    words += typeof step === "number" ? ` ${entryName(value, step)}` : `${words && ", "}${step}`;
  }
  return words || "the scenario";
}

function entryName(entry: unknown, index: number): string {
  const [name, from, to] = ["name", "from", "to"].map((key) => valueAt(entry, [key]));
  if (typeof name === "string" && name !== "") return `"${name}"`;
  return typeof from === "string" && typeof to === "string" ? `#${index + 1} (${from} to ${to})` : `#${index + 1}`;
}
