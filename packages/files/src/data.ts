import { type Path, valueAt } from "@kilter/scenario";

/** An object of plain data. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Keys are the user's names, among which "__proto__" is a name like any other. */
export function put(holder: object, key: string | number, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
  else (holder as Fields)[key] = value;
}

/** The steps of a path as people say them: a record goes by its name, or else by its number from 1. */
export function stepNames(root: unknown, path: Path): string[] {
  return path.map((step, depth) =>
    typeof step === "string" ? step : String(valueAt(root, [...path.slice(0, depth + 1), "name"]) ?? step + 1),
  );
}
