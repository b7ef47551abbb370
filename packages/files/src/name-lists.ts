import type { Fields } from "./data.js";
import type { Shape } from "./shape.js";

/** The scenario's own lists of names, such as its periods and products, by field. */
export type NameLists = ReadonlyMap<string, readonly string[]>;

export function nameListsOf({ data, shape }: { readonly data: Fields; readonly shape: Shape }): NameLists {
  const lists = new Map<string, string[]>();
  for (const [field, { items }] of shape.fields ?? []) {
    const names = data[field];
    if (items?.scalar === "text" && field !== "times") lists.set(field, Array.isArray(names) ? names.map(String) : []);
  }
  return lists;
}
