import { type Path, valueAt } from "@kilter/scenario";
import type { Grid } from "./cells/grid.js";
import { type Fields, put, stepNames } from "./data.js";
import type { Draft } from "./draft.js";
import { readTable } from "./markets/exports.js";
import { refuse } from "./place.js";
import { checkReference, looksLikeReference, type Reference, settingsOf } from "./reference.js";
import { type Feed, filled, isPrices, leadingFeed } from "./series/filling.js";
import { daysOf, horizonOf } from "./series/horizon.js";
import { joined } from "./series/joining.js";
import { type Source, sourceOf } from "./series/source.js";
import { isNumberList, isPriceField, isRecords, type Shape, visit } from "./shape.js";
import type { Shelf } from "./shelf.js";
import { fillEmptySets, readRecords } from "./tables/records.js";
import { respellHeaders } from "./tables/respelling.js";

/** The scenario as plain data, with what its files hold in place of each reference. */
export async function resolveReferences(draft: Draft, shelf: Shelf, folder: string): Promise<Fields> {
  const feeds = await readReferences(draft, shelf, () => folder);
  if (feeds.length === 0) return draft.data;
  const leading = leadingFeed(draft, feeds);
  return filled(draft, feeds, leading && horizonOf(leading.source, leading.days, leading.settings.stepMinutes));
}

/** Reads the files that a scenario refers to. Records go into the draft; series are returned, to be put on a horizon. */
export async function readReferences(draft: Draft, shelf: Shelf, folderFor: (field: Path) => string): Promise<Feed[]> {
  const each = async (wanted: (shape: Shape) => boolean, read: (found: Found) => Promise<void>) => {
    for (const { path, shape, value } of visit(draft.data, draft.shape)) {
      if (!wanted(shape) || !looksLikeReference(value)) continue;
      try {
        const reference = checkReference(value, settingsOf(shape), path, draft.locate);
        const filesOf = ({ file }: Reference) => shelf.filesNamed([file].flat(), folderFor(path));
        await read({ path, shape, reference, filesOf });
      } catch (error) {
        draft.faults.keep(error);
      }
    }
  };
  const feeds: Feed[] = [];
  // A table's rows may refer to further tables, which the second pass finds.
  for (let pass = 0; pass < 2; pass++) await each(isRecords, (found) => readTables(found, draft, shelf));
  respellHeaders(draft);
  await each(isNumberList, async (found) => void feeds.push(await readFeed(found, draft, shelf)));
  draft.faults.throwIfAny();
  return feeds;
}

interface Found {
  readonly path: Path;
  readonly shape: Shape;
  readonly reference: Reference;
  filesOf(reference: Reference): Promise<string[]>;
}

async function readTables({ path, shape, reference, filesOf }: Found, draft: Draft, shelf: Shelf): Promise<void> {
  const [holder, field] = [valueAt(draft.data, path.slice(0, -1)) as Fields, String(path.at(-1))];
  const entry = shape.items ?? shape;
  put(holder, field, []);
  const tablesOf = async (settings: Reference) => {
    const grids: Grid[] = [];
    for (const file of await filesOf(settings)) grids.push(await shelf.grid(file, settings, field));
    for (const { assumption } of grids) if (assumption) draft.warn({}, assumption);
    return { grids, settings };
  };
  const own = await tablesOf(reference);
  draft.mark(path, () => own.grids[0].place);
  readRecords(draft, path, entry, own, reference.join && (await tablesOf(reference.join)));
  fillEmptySets(draft, path, entry);
}

async function readFeed({ path, shape, reference, filesOf }: Found, draft: Draft, shelf: Shelf): Promise<Feed> {
  const place = draft.locate(path);
  const days = daysOf(reference, place);
  if (reference.stepMinutes !== undefined && !isPrices(path))
    refuse(place, "only the scenario's prices take stepMinutes; other series follow them");
  const names = stepNames(draft.data, path);
  const wish = {
    column: reference.column,
    names: names.reverse(),
    isPrice: isPriceField(path, shape),
    description: shape.description,
  };
  const sources: Source[] = [];
  for (const file of await filesOf(reference))
    sources.push(sourceOf(await readTable(shelf, file, reference, wish.names[0]), reference, wish, draft));
  const source = joined(sources);
  const needsDates = (["from", "to"] as const).find((setting) => reference[setting] !== undefined);
  if (needsDates && (source.kind === "undated" || source.kind === "daily"))
    refuse(source.place, `has no column of dates, so ${needsDates} cannot choose from it`);
  if (reference.stepMinutes && source.kind === "undated")
    refuse(source.place, "has no times, so set stepMinutes in the scenario and not in the file reference");
  return { path, source, settings: reference, days, isSeries: shape.series === true };
}
