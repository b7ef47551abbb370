import type { Fault } from "@kilter/core";
import * as z from "zod";
import type { Path } from "./paths.js";
import { suggestion } from "./rules.js";

const KINDS: Readonly<Record<string, string>> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "a set of fields",
  record: "a set of named values",
};

/** What the schema finds wrong, in plain words. */
export function schemaFaults(schema: z.ZodType, input: unknown): Fault[] {
  const { error } = schema.safeParse(input, { error: wordIssue, reportInput: true });
  return error ? error.issues.flatMap((issue) => faultsOf(issue, [])) : [];
}

function faultsOf(issue: z.core.$ZodIssue, parent: Path): Fault[] {
  const path = [...parent, ...issue.path.map((step) => (typeof step === "number" ? step : String(step)))];
  if (issue.code === "unrecognized_keys")
    return issue.message.split("\n").map((message, index) => ({ path: [...path, issue.keys[index]], message }));
  if (issue.code !== "invalid_union") return [{ path, message: issue.message }];

  // The user meant the alternative of the right kind, so only its faults help.
  const meant = issue.errors.find((issues) => kindsExpected(issues).length === 0);
  if (meant) return meant.flatMap((inner) => faultsOf(inner, path));
  return [{ path, message: mustBe([...new Set(issue.errors.flatMap(kindsExpected))].join(" or "), issue.input) }];
}

/** The kinds that an alternative takes, when the value is of none of them. */
function kindsExpected([issue]: readonly z.core.$ZodIssue[]): string[] {
  if (issue === undefined || issue.path.length > 0) return [];
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code !== "invalid_union") return [];
  const alternatives = issue.errors.map(kindsExpected);
  return alternatives.every((kinds) => kinds.length > 0) ? alternatives.flat() : [];
}

function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "unrecognized_keys": {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      return issue.keys.map((key) => `unknown field${suggestion(key, known)}`).join("\n");
    }
    case "invalid_type":
      return mustBe(KINDS[issue.expected] ?? issue.expected, issue.input);
    case "invalid_value":
      return mustBe(issue.values.map(show).join(" or "), issue.input);
    case "too_small":
      if (issue.origin === "number" || issue.origin === "int")
        return mustBe(`${issue.inclusive ? "at least" : "above"} ${issue.minimum}`, issue.input);
      return issue.minimum === 1 ? "must not be empty" : `needs at least ${issue.minimum} entries`;
    case "too_big":
      if (issue.origin === "number" || issue.origin === "int")
        return mustBe(`${issue.inclusive ? "at most" : "under"} ${issue.maximum}`, issue.input);
      return `takes at most ${issue.maximum} entries`;
    default:
      return undefined;
  }
}

function mustBe(wanted: string, found: unknown): string {
  return found === undefined ? `is missing; it must be ${wanted}` : `must be ${wanted}, but is ${show(found)}`;
}

function show(value: unknown): string {
  if (value === null) return "empty";
  if (Array.isArray(value)) return KINDS.array;
  if (typeof value === "object") return KINDS.object;
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
