/** The way to a value in plain data: a key for each object, and an index for each list. */
export type Path = readonly (string | number)[];

/** What plain data holds at a path. Keys are the user's names, among which "constructor" is a name like any other. */
export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, step)) return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}

/** A copy with one value replaced, which shares all that is off the path. */
export function withValueAt(root: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const member = withValueAt(valueAt(root, [step]), rest, value);
  return Array.isArray(root) ? root.with(Number(step), member) : { ...(root as object), [step]: member };
}
