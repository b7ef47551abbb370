import { InputError, type JsonSchema, type Value, withValue } from "@kilter/scenario";

/** Fields that vary together. An absent value leaves its field as it is. */
export interface Axis {
  readonly fields: readonly string[];
  readonly settings: readonly (readonly (Value | undefined)[])[];
}

/** A scenario to vary: the only one, or one day of a backtest. A day that could not be read has the reason. */
export interface Base {
  readonly day?: string;
  readonly scenario?: unknown;
  readonly error?: string;
}

/** All the cases of a sweep, as plain data: each setting of each axis, with each base. */
export interface Grid {
  readonly planner: string;
  readonly axes: readonly Axis[];
  readonly bases: readonly Base[];
}

export interface Case extends Base {
  /** Counted from 0. */
  readonly index: number;
  readonly values: readonly (readonly [field: string, value: Value])[];
}

/** Every combination of the values, by the path of their field. The first field turns slowest. */
export function gridOf(planner: string, scenario: unknown, vary: Readonly<Record<string, readonly Value[]>>): Grid {
  const axes = Object.entries(vary).map(([field, values]) => {
    if (!Array.isArray(values) || values.length === 0) throw new InputError(`${field}: give a list of values`);
    return { fields: [field], settings: values.map((value) => [value]) };
  });
  return { planner, axes, bases: [{ scenario }] };
}

export function sizeOf({ axes, bases }: Grid): number {
  return axes.reduce((size, { settings }) => size * settings.length, bases.length);
}

export function fieldsOf({ axes }: Grid): string[] {
  return axes.flatMap(({ fields }) => fields);
}

export function hasVariations(grid: Grid): boolean {
  return sizeOf(grid) > grid.bases.length;
}

export function hasDays({ bases }: Grid): boolean {
  return bases[0].day !== undefined;
}

/** Cases count like an odometer: the days turn fastest, then the last axis. */
export function caseAt({ axes, bases }: Grid, index: number): Case {
  let rest = Math.floor(index / bases.length);
  const values: [string, Value][] = [];
  for (const { fields, settings } of axes.toReversed()) {
    const setting = settings[rest % settings.length];
    rest = Math.floor(rest / settings.length);
    values.unshift(
      ...fields.flatMap((field, at): [string, Value][] => (setting[at] === undefined ? [] : [[field, setting[at]]])),
    );
  }
  return { ...bases[index % bases.length], index, values };
}

export function scenarioOf({ scenario, error, values }: Case, schema: JsonSchema): unknown {
  if (error !== undefined) throw new InputError(error);
  return values.reduce((data, [field, value]) => withValue(data, field, value, schema), scenario);
}
