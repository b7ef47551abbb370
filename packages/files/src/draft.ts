import { type Path, valueAt } from "@kilter/scenario";
import { type Fields, put } from "./data.js";
import { asOne, Faults } from "./faults.js";
import { type Locator, type Place, placed } from "./place.js";
import type { Shape } from "./shape.js";

/** What to say of a column if nothing else in the scenario bears its name. */
export interface Doubt {
  readonly message: string;
  readonly isFault?: boolean;
}

/** The uses of a name that came from a column's header, where case, spaces and units do not count. */
export interface HeaderName {
  readonly columns: Map<Place, Doubt | undefined>;
  /** In how many objects it is a key. */
  keys: number;
  /** The fields of which it is the value. */
  readonly fields: [holder: Fields, field: string][];
}

/** The cells of a row, each with the path of the value that it holds or, if it is empty, would hold. */
export type RowOrigins = () => Iterable<{ readonly path: Path; readonly place: Place; readonly isEmpty: boolean }>;

/** A scenario while its tables are read into it. It remembers where each value came from. */
export class Draft {
  readonly faults = new Faults();
  readonly headerNames = new Map<string, HeaderName>();
  /** The objects that have such names as keys, with their paths. */
  readonly headerHolders = new Map<unknown, Path>();
  /** The spelling that each of those names was given in the end. */
  readonly spellings = new Map<string, string>();
  private readonly doubts = new Map<string, Map<string, Place & { message: string }>>();
  private readonly origins = new Map<string, Locator>();
  private readonly emptyCells = new Map<string, Locator>();
  /** Few cells are ever asked for, so a row's are worked out only then. */
  private readonly rows = new Map<string, RowOrigins[]>();

  constructor(
    readonly data: Fields,
    private readonly shapeOf: () => Shape,
    locate: Locator,
  ) {
    this.mark([], locate);
  }

  get shape(): Shape {
    return this.shapeOf();
  }

  get warnings(): string[] {
    const merged = [...this.doubts.values()].map((alike) => asOne([...alike.values()]));
    return merged.map(({ message, ...place }) => placed(place, message));
  }

  /** Fills in a value and the lists and objects around it, and notes its place. A field takes one value only. */
  set(path: Path, value: unknown, place: Place): void {
    const isNew = path.map((_, depth) => valueAt(this.data, path.slice(0, depth + 1)) === undefined);
    const holder = this.holderOf(path);
    if (!holder || !isNew.at(-1)) {
      this.refuseSecond(path, place);
      return;
    }
    put(holder, path[path.length - 1], value);
    for (const depth of path.keys()) if (isNew[depth]) this.mark(path.slice(0, depth + 1), () => place);
  }

  /** The list or object in which the path ends, made if need be; undefined if something else is in its way. */
  holderOf(path: Path): Fields | undefined {
    let holder = this.data;
    for (let depth = 0; depth < path.length - 1; depth++) {
      const [step, isList] = [path[depth], typeof path[depth + 1] === "number"];
      if (!Object.hasOwn(holder, step)) put(holder, step, isList ? [] : {});
      const inner = holder[step];
      if (typeof inner !== "object" || inner === null || Array.isArray(inner) !== isList) return undefined;
      holder = inner as Fields;
    }
    return holder;
  }

  refuseSecond(path: Path, place: Place, fix = ""): void {
    const { file, line, sheet, column } = this.locate(path);
    const first = placed({ file: file === place.file ? undefined : file, line, sheet, column }, "").slice(0, -2);
    const field = path.findLast((key) => typeof key === "string");
    this.faults.add(place, `${field} is also given in ${first}${fix}`, fix || undefined);
  }

  /** From now on, `locate` finds what lies at and under this path. It is given the rest of the path. */
  mark(path: Path, locate: Locator): void {
    this.origins.set(JSON.stringify(path), locate);
  }

  /** From now on, `locate` finds the cells of a row that describes what is at this path. */
  markRow(base: Path, origins: RowOrigins): void {
    const key = JSON.stringify(base);
    if (!this.rows.get(key)?.push(origins)) this.rows.set(key, [origins]);
  }

  readonly locate: Locator = (path) => {
    const keys = Array.from({ length: path.length + 1 }, (_, depth) => JSON.stringify(path.slice(0, depth)));
    for (const [depth, key] of keys.entries()) {
      for (const origins of this.rows.get(key) ?? []) this.markCells(origins, depth);
      this.rows.delete(key);
    }
    for (let depth = path.length; ; depth--) {
      const origin = this.origins.get(keys[depth]) ?? this.emptyCells.get(keys[depth]);
      if (origin) return origin(path.slice(depth));
    }
  };

  /** The warnings of one file with one cause are given as one. */
  warn(place: Place, message: string, cause = message): void {
    const key = JSON.stringify([place.file, place.sheet, cause]);
    const alike = this.doubts.get(key) ?? new Map<string, Place & { message: string }>();
    this.doubts.set(key, alike.set(JSON.stringify([place.line, place.column]), { ...place, message }));
  }

  headerName(name: string, place: Place, doubt?: Doubt): HeaderName {
    const uses = this.headerNames.get(name) ?? { columns: new Map(), keys: 0, fields: [] };
    this.headerNames.set(name, uses);
    uses.columns.set(place, doubt);
    return uses;
  }

  private markCells(origins: RowOrigins, baseDepth: number): void {
    for (const { path, place, isEmpty } of origins()) {
      const known = isEmpty ? this.emptyCells : this.origins;
      for (let depth = isEmpty ? path.length : baseDepth; depth <= path.length; depth++) {
        const key = JSON.stringify(path.slice(0, depth));
        if (!known.has(key)) known.set(key, () => place);
      }
    }
  }
}
