import { type Path, suggestion, valueAt } from "@kilter/scenario";
import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import { isGap } from "../cells/numbers.js";
import { type Fields, put } from "../data.js";
import type { Draft } from "../draft.js";
import { type NameLists, nameListsOf } from "../name-lists.js";
import { type Place, quote } from "../place.js";
import type { Settings } from "../reference.js";
import type { Shape } from "../shape.js";
import type { ValueColumn } from "./columns.js";
import type { Column } from "./header-row.js";
import { periodTarget } from "./headers.js";
import { keyOf, type Qualifiers, qualified, type Slot, slotOf } from "./qualifiers.js";
import { SET_BLANK, ValueReader } from "./values.js";

/** What rows add up to is an amount. A price, a content or a share stays as it is, however many rows give it. */
const PER_UNIT = /\b(a|an|each) (tonne|unit|hour|MWh|kWh)\b|%|\(periods\)/;
const SET_REPEATS = '; if such rows add up, set repeats to "sum" in the file reference';

/** Writes the rows of a table into the draft. */
export class RowReader {
  private readonly values: ValueReader;
  private readonly lists: NameLists;
  private readonly slots: readonly Slot[];
  /** The columns of each list that is spread over several, in order. */
  private readonly spreads = new Map<string, Slot[]>();
  /** The series whose periods are rows, each with one of its cells. */
  private readonly gathered = new Map<Fields, Place>();
  private readonly hasAmounts: boolean;

  /** `shape` is that of what each row describes. `seen` holds the rows read so far, also from earlier files. */
  constructor(
    private readonly draft: Draft,
    private readonly grid: Grid,
    columns: readonly ValueColumn[],
    private readonly qualifiers: Qualifiers,
    shape: Shape,
    private readonly settings: Settings,
    private readonly seen = new Set<string>(),
  ) {
    this.values = new ValueReader(draft, grid, settings);
    this.lists = nameListsOf(draft);
    this.slots = columns.map((column) => slotOf(column, shape));
    this.hasAmounts = columns.some(({ target }) => target.shape.scalar === "number" && !isPerUnit(target.shape));
    const entries = this.slots.filter(({ target }) => typeof target.path.at(-1) === "number");
    for (const slot of entries.sort((a, b) => Number(a.target.path.at(-1)) - Number(b.target.path.at(-1)))) {
      const list = JSON.stringify(slot.target.path.slice(0, -1));
      if (!this.spreads.get(list)?.push(slot)) this.spreads.set(list, [slot]);
    }
    const { key, period } = qualifiers;
    const isIdle = [
      !this.slots.some(({ byKey }) => byKey),
      !this.slots.some(({ byPeriod }) => byPeriod.includes(true)),
    ];
    for (const [at, column] of [key, period].entries())
      if (column && isIdle[at])
        draft.warn(column.place, "no field in this table goes by this column, so it was left out");
  }

  placeOf(row: Row, column?: Column): Place {
    const { file, sheet } = this.grid.place;
    return { file, sheet, line: row.line, column: column?.place.column };
  }

  /** `base` is the path of what the row describes. */
  read(row: Row, base: Path, mayRepeat = false): void {
    const [key, period] = [keyOf(row, this.qualifiers, this.lists), this.periodOf(row)];
    if (period === null) return;
    const identity = JSON.stringify([base, key, period]);
    const isRepeat = !mayRepeat && this.seen.has(identity);
    this.seen.add(identity);
    const pathOf = (slot: Slot) => [...base, ...qualified(slot, key, period)];
    this.draft.markRow(base, () =>
      this.slots.map((slot) => ({
        path: this.respelt(pathOf(slot), slot, base),
        place: this.placeOf(row, slot),
        isEmpty: cellAt(row, slot.index) === "",
      })),
    );
    const holes = this.holesIn(row);
    for (const slot of this.slots) {
      const cell = cellAt(row, slot.index);
      const isByPeriod = period !== undefined && slot.byPeriod[Number(key !== undefined)];
      const takesBlank = slot.isMain || holes.has(slot);
      const { blank } = this.settings;
      const isFilled = blank !== undefined && (takesBlank || (isByPeriod && cell !== "")) && isGap(cell);
      if (cell === "" && !isFilled) {
        if (holes.has(slot))
          this.draft.faults.add(
            this.placeOf(row, slot),
            `is empty, but needs a number like the other periods; ${SET_BLANK}`,
            SET_BLANK,
          );
        continue;
      }
      const place = this.placeOf(row, slot);
      const value = isFilled ? blank : this.values.read(cell, slot.index, slot.target.shape, place, takesBlank);
      if (value === undefined) continue;
      const isOwn = (key === undefined || slot.byKey) && (period === undefined || isByPeriod);
      const path = pathOf(slot);
      const known = slot.target.keys.length > 0 ? depthOf(this.draft.data, path) : 0;
      const holder = this.write(path, value, place, slot, { isRepeat, isOwn, key });
      if (!holder) continue;
      if (isByPeriod && !this.gathered.has(holder)) this.gathered.set(holder, place);
      for (const depth of slot.target.keys) {
        const at = base.length + depth;
        const uses = this.draft.headerName(String(path[at]), slot.place, slot.doubt);
        if (at < known) continue;
        uses.keys++;
        const owner = at === path.length - 1 ? holder : valueAt(this.draft.data, path.slice(0, at));
        if (!this.draft.headerHolders.has(owner)) this.draft.headerHolders.set(owner, path.slice(0, at));
      }
    }
    if (isRepeat && !this.settings.repeats)
      this.draft.warn(
        this.placeOf(row),
        `this row repeats an earlier one, and what both give counts once${SET_REPEATS}`,
      );
  }

  /** Once all rows are read, a series whose periods are rows must have them all. */
  finish(): void {
    const periods = this.lists.get("periods") ?? [];
    for (const [series, place] of this.gathered)
      for (const [index, period] of periods.entries()) {
        if (series[index] !== undefined) continue;
        if (this.settings.blank !== undefined) series[index] = this.settings.blank;
        else this.draft.faults.add(place, `this series has no value for ${quote(period)}; ${SET_BLANK}`, SET_BLANK);
      }
  }

  /** The holder of the value, unless another is in its place. `isOwn` if the field goes by all that the row does. */
  private write(
    path: Path,
    value: unknown,
    place: Place,
    { target }: Slot,
    { isRepeat, isOwn, key }: { isRepeat: boolean; isOwn: boolean; key?: string },
  ): Fields | undefined {
    const [holder, step] = [this.draft.holderOf(path), path[path.length - 1]];
    const present = holder && Object.hasOwn(holder, step) ? holder[step] : undefined;
    const isAmount = typeof value === "number" && !(this.hasAmounts && isPerUnit(target.shape));
    const adds = isRepeat && isOwn && isAmount && typeof present === "number";
    if (holder && present === undefined) put(holder, step, value);
    else if (holder && adds && this.settings.repeats) put(holder, step, Number((present + value).toPrecision(15)));
    else if (!holder || JSON.stringify(present) !== JSON.stringify(value)) {
      const isShared = key !== undefined && !isOwn;
      const fix = adds
        ? SET_REPEATS
        : isShared
          ? "; it holds for all of the record's rows together, so give it once"
          : "";
      this.draft.refuseSecond(path, place, fix);
      return undefined;
    } else if (isAmount && !isRepeat && key !== undefined && /together|each period/.test(target.shape.description))
      this.draft.warn(
        { ...place, line: undefined },
        `${target.path[0]} holds for all products together, so a number that stands on several rows counts once; give it on one`,
      );
    return holder;
  }

  /** The empty cells of lists that the row has begun. Only a list that is no series may end early. */
  private holesIn(row: Row): Set<Slot> {
    const holes = new Set<Slot>();
    const hasPeriods = Boolean(this.lists.get("periods")?.length);
    for (const slots of this.spreads.values()) {
      const last = slots.findLastIndex(({ index }) => cellAt(row, index) !== "");
      for (const slot of last < 0 ? [] : hasPeriods ? slots : slots.slice(0, last + 1))
        if (isGap(cellAt(row, slot.index))) holes.add(slot);
    }
    return holes;
  }

  /** Null for a period that there is not. */
  private periodOf(row: Row): number | undefined | null {
    const { period } = this.qualifiers;
    const text = period && textAt(row, period.index);
    if (!text || !this.slots.some(({ byPeriod }) => byPeriod.includes(true))) return undefined;
    const found = periodTarget(text, SERIES, this.lists);
    if (found && !found.isCounted) return Number(found.path[0]);
    const hint = suggestion(text, this.lists.get("periods") ?? []);
    this.draft.faults.add(this.placeOf(row, period), `there is no period ${quote(text)}${hint}`, "no period");
    return null;
  }

  private respelt(path: Path, { target }: Slot, base: Path): Path {
    const isKey = (depth: number) => target.keys.includes(depth - base.length);
    return path.map((step, depth) => (isKey(depth) && this.draft.spellings.get(String(step))) || step);
  }
}

const NUMBER: Shape = { description: "", inPercent: false, scalar: "number" };
const SERIES: Shape = { ...NUMBER, series: true, items: NUMBER };

/** How many steps of the path the data already has. */
function depthOf(data: Fields, path: Path): number {
  let [value, depth]: [unknown, number] = [data, 0];
  while (depth < path.length && typeof value === "object" && value !== null && Object.hasOwn(value, path[depth]))
    value = (value as Fields)[path[depth++]];
  return depth;
}

function isPerUnit({ description }: Shape): boolean {
  return PER_UNIT.test(description);
}
