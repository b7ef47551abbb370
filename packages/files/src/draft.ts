import { type Path, valueAt } from "@kilter/scenario";
import { type Fields, put } from "./data.js";
import { Faults } from "./faults.js";
import { type Locator, type Place, placed } from "./place.js";
import type { Shape } from "./shape.js";

/** A name that came from a column's header, where case, spaces and units do not count. */
export interface HeaderKey {
  readonly path: Path;
  readonly place: Place;
  /** Whether the name is the value at the path, and not its last step. */
  readonly isValue?: boolean;
  /** What to say if nothing else in the scenario bears this name. */
  readonly doubt?: string;
}

/** A scenario while its tables are read into it. It remembers where each value came from. */
export class Draft {
  readonly faults = new Faults();
  readonly warnings = new Set<string>();
  readonly headerKeys: HeaderKey[] = [];
  private readonly origins = new Map<string, Locator>();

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

  /** Fills in a value and the lists and objects around it. A field takes one value only. */
  set(path: Path, value: unknown, place: Place): void {
    let holder: object = this.data;
    for (const [depth, step] of path.entries()) {
      const present = valueAt(holder, [step]);
      const isLast = depth === path.length - 1;
      const wanted = isLast ? value : typeof path[depth + 1] === "number" ? [] : {};
      const fits = !isLast && typeof present === "object" && Array.isArray(present) === Array.isArray(wanted);
      if (present === undefined) {
        put(holder, step, wanted);
        this.mark(path.slice(0, depth + 1), () => place);
      } else if (!fits) {
        const { line, sheet, column } = this.locate(path);
        const first = placed({ line, sheet, column }, "").slice(0, -2);
        this.faults.add(place, `${path.findLast((key) => typeof key === "string")} is also given in ${first}`);
        return;
      }
      holder = valueAt(holder, [step]) as object;
    }
  }

  /** From now on, `locate` finds what lies at and under this path. It is given the rest of the path. */
  mark(path: Path, locate: Locator): void {
    this.origins.set(JSON.stringify(path), locate);
  }

  readonly locate: Locator = (path) => {
    for (let depth = path.length; ; depth--) {
      const origin = this.origins.get(JSON.stringify(path.slice(0, depth)));
      if (origin) return origin(path.slice(depth));
    }
  };

  warn(place: Place, message: string): void {
    this.warnings.add(placed(place, message));
  }
}
