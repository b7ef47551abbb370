import type { Path } from "@kilter/scenario";

/** An object of plain data. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Keys are the user's names, among which "constructor" and "__proto__" are names like any other. */
export function get(holder: unknown, key: string | number): unknown {
  return typeof holder === "object" && holder !== null && Object.hasOwn(holder, key)
    ? Reflect.get(holder, key)
    : undefined;
}

export function put(holder: object, key: string | number, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
  else Reflect.set(holder, key, value);
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(get, root);
}

/** A copy with one value replaced, which shares all that is off the path. */
export function replaced(root: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const copy = Array.isArray(root) ? [...root] : { ...(root as Fields) };
  put(copy, step, replaced(get(root, step), rest, value));
  return copy;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((step, index) => path[index] === step);
}
