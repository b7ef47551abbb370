import { InputError } from "./input-error.js";
import { nearestName } from "./mistakes.js";

/** The keys of one index: any distinct values, or a count n for the numbers from 0 to n − 1. */
export type Axis = number | (Iterable<unknown> & object);

/** One key of each axis. */
export type KeysOf<Axes extends readonly Axis[]> = {
  -readonly [Place in keyof Axes]: Axes[Place] extends Iterable<infer Key> ? Key : number;
};

/** A variable or a row for each combination of keys. Iterating gives them with the last key changing fastest. */
export class Indexed<Keys extends readonly unknown[], Item> implements Iterable<Item> {
  private readonly axes: readonly (readonly unknown[])[];
  private readonly places: readonly ReadonlyMap<unknown, number>[];
  private readonly items: Item[] = [];

  /** @internal */
  constructor(
    readonly name: string,
    axes: readonly Axis[],
    make: (name: string, keys: Keys) => Item,
  ) {
    if (!Array.isArray(axes) || axes.length === 0 || !axes.every(isAxis))
      throw new InputError(`"${name}" needs its axes in one list, each a list of keys or a count: [nurses, days]`);
    this.axes = axes.map((axis) => [...(typeof axis === "number" ? Array(axis).keys() : axis)]);
    this.places = this.axes.map((keys) => placesOf(name, keys));
    const labels = this.axes.map((keys) => keys.map(labelOf));
    const keys: unknown[] = [];
    const walk = (depth: number, prefix: string) => {
      const isLast = depth === axes.length - 1;
      this.axes[depth].forEach((key, place) => {
        keys[depth] = key;
        if (isLast) this.items.push(make(`${prefix}${labels[depth][place]}]`, keys as unknown as Keys));
        else walk(depth + 1, `${prefix}${labels[depth][place]},`);
      });
    };
    walk(0, `${name}[`);
  }

  at(...keys: Keys): Item {
    const { axes, places } = this;
    if (keys.length !== axes.length)
      throw new InputError(`"${this.name}" takes ${axes.length} keys, not ${keys.length}`);
    let item = 0;
    for (let depth = 0; depth < axes.length; depth++) {
      const key = keys[depth];
      const place = typeof key === "number" && axes[depth][key] === key ? key : places[depth].get(key);
      item = item * axes[depth].length + (place ?? this.refuse(key, depth));
    }
    return this.items[item];
  }

  /** Each item after its keys. */
  entries(): [...Keys, Item][] {
    const combinations = this.axes.reduce<unknown[][]>(
      (heads, axis) => heads.flatMap((head) => axis.map((key) => [...head, key])),
      [[]],
    );
    return combinations.map((keys, place) => [...keys, this.items[place]] as unknown as [...Keys, Item]);
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.items.values();
  }

  private refuse(key: unknown, depth: number): never {
    const texts = this.axes[depth].filter((known) => typeof known === "string");
    const nearest = typeof key === "string" ? nearestName(key, texts) : undefined;
    const hint = nearest
      ? `; did you mean "${nearest}"?`
      : typeof key === "object"
        ? "; objects match by identity"
        : "";
    const shown = typeof key === "object" && key !== null ? "such key" : `key ${JSON.stringify(key)}`;
    throw new InputError(`"${this.name}" has no ${shown} on axis ${depth + 1}${hint}`);
  }
}

function isAxis(axis: unknown): boolean {
  if (typeof axis === "number") return Number.isInteger(axis) && axis >= 0;
  return typeof axis === "object" && axis !== null && Symbol.iterator in axis;
}

function placesOf(name: string, keys: readonly unknown[]): Map<unknown, number> {
  const places = new Map<unknown, number>();
  keys.forEach((key, place) => {
    if (places.has(key)) throw new InputError(`"${name}" has the key ${labelOf(key, place)} twice on one axis`);
    places.set(key, place);
  });
  return places;
}

/** An object goes by its `name`, or else by its place. */
function labelOf(key: unknown, place: number): string {
  if (typeof key !== "object" || key === null) return String(key);
  return "name" in key && typeof key.name === "string" ? key.name : `${place}`;
}
