import { type Path, valueAt } from "@kilter/scenario";
import type { Grid } from "./cells/grid.js";
import { type Fields, put } from "./data.js";
import type { Draft } from "./draft.js";
import { isJson, readTable } from "./markets/exports.js";
import { refuse } from "./place.js";
import { checkReference, looksLikeReference, type Reference, settingsOf } from "./reference.js";
import { feedOf } from "./series/feeds.js";
import { type Feed, filled, leadingFeed } from "./series/filling.js";
import { futureFeeds, listsFutures, withMeanPrices } from "./series/futures.js";
import { horizonOf } from "./series/horizon.js";
import type { Table } from "./series/table.js";
import { isFutures, isNumberList, isRecords, objectsForLists, type Shape } from "./shape.js";
import type { Shelf } from "./shelf.js";
import { fillEmptySets, readRecords } from "./tables/records.js";
import { respellHeaders } from "./tables/respelling.js";

/** The scenario as plain data, with what its files hold in place of each reference. */
export async function resolveReferences(draft: Draft, shelf: Shelf, folder: string): Promise<Fields> {
  const feeds = await readReferences(draft, shelf, () => folder);
  if (feeds.length === 0) return draft.data;
  const leading = leadingFeed(draft, feeds);
  const horizon = leading && horizonOf(leading.source, leading.days, leading.settings.stepMinutes);
  return withMeanPrices(filled(draft, feeds, horizon));
}

interface Found {
  readonly path: Path;
  readonly shape: Shape;
  readonly reference: Reference;
  /** What a sheet may be named after. */
  readonly field: string;
  filesOf(reference: Reference): Promise<string[]>;
}

/** Reads the files that a scenario refers to. Records go into the draft; series are returned, to be put on a horizon. */
export async function readReferences(
  draft: Draft,
  shelf: Shelf,
  folderFor: (field: Path) => string,
  isByDay = false,
): Promise<Feed[]> {
  const each = async (wanted: (shape: Shape) => boolean, read: (found: Found) => Promise<unknown>) => {
    for (const { path, shape, value } of objectsForLists(draft.data, draft.shape)) {
      if (!wanted(shape) || !looksLikeReference(value)) continue;
      try {
        const reference = checkReference(value, settingsOf(shape), path, draft.locate);
        const filesOf = ({ file }: Reference) => shelf.filesNamed([file].flat(), folderFor(path));
        await read({ path, shape, reference, field: String(path.at(-1)), filesOf });
      } catch (error) {
        draft.faults.keep(error);
      }
    }
  };
  const feeds: Feed[] = [];
  // A table's rows may refer to further tables, which the second pass finds.
  for (let pass = 0; pass < 2; pass++)
    await each(isRecords, async (found) => (await hasRecords(found, draft, shelf)) && readTables(found, draft, shelf));
  respellHeaders(draft);
  await each(isNumberList, async (found) =>
    feeds.push(feedOf(draft, found.path, found.shape, found.reference, await seriesTables(found, shelf))),
  );
  draft.faults.throwIfAny();
  // Futures that are series of one table are cut to the length of the prices.
  await each(isFutures, async (found) =>
    feeds.push(...futureFeeds(draft, found.path, found.reference, await seriesTables(found, shelf), feeds, isByDay)),
  );
  draft.faults.throwIfAny();
  return feeds;
}

async function hasRecords({ shape, reference, field, filesOf }: Found, draft: Draft, shelf: Shelf): Promise<boolean> {
  if (!isFutures(shape)) return true;
  const [file] = await filesOf(reference);
  const contents = await shelf.open(file, reference.encoding);
  if ("text" in contents && isJson(contents.text)) return false;
  return listsFutures(await shelf.grid(file, reference, field), reference, draft);
}

async function readTables(
  { path, shape, reference, field, filesOf }: Found,
  draft: Draft,
  shelf: Shelf,
): Promise<void> {
  const entry = shape.items ?? shape;
  put(valueAt(draft.data, path.slice(0, -1)) as Fields, field, []);
  const tablesOf = async (settings: Reference) => {
    const grids: Grid[] = [];
    for (const file of await filesOf(settings)) grids.push(await shelf.grid(file, settings, field));
    for (const { assumption } of grids) if (assumption) draft.warn({}, assumption);
    return { grids, settings };
  };
  const own = await tablesOf(reference);
  const idle = SERIES_ONLY.find((setting) => reference[setting] !== undefined);
  if (idle) refuse(draft.locate(path), `${field}, ${idle}: is no setting of a table with a row a future`);
  draft.mark(path, () => own.grids[0].place);
  readRecords(draft, path, entry, own, reference.join && (await tablesOf(reference.join)));
  fillEmptySets(draft, path, entry);
}

const SERIES_ONLY = ["column", "from", "to", "stepMinutes", "dateOrder", "timeZone", "stamps", "unit"] as const;

async function seriesTables({ reference, field, filesOf }: Found, shelf: Shelf): Promise<Table[]> {
  const tables: Table[] = [];
  for (const file of await filesOf(reference)) tables.push(await readTable(shelf, file, reference, field));
  return tables;
}
