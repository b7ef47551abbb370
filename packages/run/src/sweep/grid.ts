import { InputError, type JsonSchema, type Value, withValue } from "@kilter/scenario";
import type { Axis } from "./axis.js";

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
  readonly values: readonly (readonly [field: string, value: Value])[];
}

export function sizeOf({ axes, bases }: Grid): number {
  return axes.reduce((size, { settings }) => size * settings.length, bases.length);
}

export function fieldsOf({ axes }: Grid): string[] {
  return axes.flatMap(({ fields }) => fields);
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
  return { ...bases[index % bases.length], values };
}

export function scenarioOf({ scenario, error, values }: Case, schema: JsonSchema): unknown {
  if (error !== undefined) throw new InputError(error);
  return values.reduce((data, [field, value]) => withValue(data, field, value, schema), scenario);
}
