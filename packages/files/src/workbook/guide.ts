import { entryOf, inlineList, type Shape } from "../shape.js";
import type { Entry } from "./layout.js";
import { SCENARIO_SHEET } from "./sheets.js";

/** A row for every field that the planner takes, used or not. */
export function* guideRows(holder: Shape, sheet = SCENARIO_SHEET, prefix = ""): Generator<Entry[]> {
  const fields = [...(holder.fields ?? [])].filter(([field]) => field !== "$schema");
  const tables: [Shape, string][] = [];
  for (const [field, shape] of fields) {
    const entry = entryOf(shape);
    const isInline = sheet !== SCENARIO_SHEET && inlineList(holder)?.[0] === field;
    const takes = isInline
      ? "a row each, with the fields below"
      : [whatItTakes(shape), entry && "a sheet"].filter(Boolean).join(", or ");
    const required = holder.required?.includes(field) ? "yes" : "";
    yield Object.entries({ sheet, field: prefix + field, required, takes, meaning: shape.description });
    if (entry && isInline) yield* guideRows(entry, sheet, prefix);
    else if (entry) tables.push([entry, sheet === SCENARIO_SHEET ? prefix + field : `${sheet}.${prefix}${field}`]);
    if (!shape.named) yield* guideRows(shape, sheet, `${prefix}${field}.`);
  }
  for (const [entry, name] of tables) yield* guideRows(entry, name);
}

function whatItTakes({ scalar, choices, series, items, named, fields }: Shape): string {
  if (choices) return choices.join(" or ");
  if (named?.scalar === "text") return "a column for each index, with commas between its names";
  const single = { number: "a number", text: "text", boolean: "yes or no", none: "" }[scalar ?? "none"];
  const list = series
    ? "a number a period"
    : items?.scalar && (items.scalar === "text" ? "names, with commas between" : "numbers");
  return [single, list, named && !named.fields && "values by name, as field.name", fields && "the fields below"]
    .filter(Boolean)
    .join(", or ");
}
