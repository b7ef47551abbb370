// From a reference to the series that it stands for.
import type { Path } from "@kilter/scenario";
import { stepNames } from "../data.js";
import type { Draft } from "../draft.js";
import { refuse } from "../place.js";
import type { Reference } from "../reference.js";
import { isPriceField, isRecords, SET, type Shape } from "../shape.js";
import { findName } from "../text/names.js";
import type { Wish } from "./choice.js";
import { type Feed, isPrices } from "./filling.js";
import { daysOf } from "./horizon.js";
import { joined } from "./joining.js";
import { type Source, sourceOf } from "./source.js";
import type { Table } from "./table.js";

/** What the field at this path seeks in a table. */
export function wishOf(draft: Draft, path: Path, shape: Shape, { column }: Reference): Wish {
  const names = stepNames(draft.data, path).reverse();
  if (path.at(-2) !== SET) return { column, names, isPrice: isPriceField(path, shape), description: shape.description };
  // A future's series is read as the one that it replaces, and looks first for the future's own name.
  const words = String(path.at(-1)).split(".");
  const replaced = words.reduce(fieldNamed, draft.shape);
  const { description } = replaced;
  return { column, names: [names[2], ...words.toReversed()], isPrice: isPriceField(words, replaced), description };
}

/** One step along a path with points. A word that names no field is part of a record's or a product's name. */
function fieldNamed(shape: Shape, word: string): Shape {
  const fields = [...((isRecords(shape) ? shape.items : shape)?.fields ?? [])];
  return (
    fields[
      findName(
        fields.map(([name]) => name),
        word,
      )
    ]?.[1] ?? shape
  );
}

export function feedOf(draft: Draft, path: Path, shape: Shape, reference: Reference, tables: readonly Table[]): Feed {
  const place = draft.locate(path);
  const days = daysOf(reference, place);
  if (reference.stepMinutes !== undefined && !isPrices(path))
    refuse(place, "only the scenario's prices take stepMinutes; other series follow them");
  const wish = wishOf(draft, path, shape, reference);
  const source = joined(tables.map((table) => sourceOf(table, reference, wish, draft)));
  checkTimeSettings(source, reference);
  return { path, source, settings: reference, days, isSeries: shape.series === true };
}

export function checkTimeSettings(source: Source, reference: Reference): void {
  const needsDates = (["from", "to"] as const).find((setting) => reference[setting] !== undefined);
  if (needsDates && (source.kind === "undated" || source.kind === "daily"))
    refuse(source.place, `has no column of dates, so ${needsDates} cannot choose from it`);
  if (reference.stepMinutes && source.kind === "undated")
    refuse(source.place, "has no times, so set stepMinutes in the scenario and not in the file reference");
}
