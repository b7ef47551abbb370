// A store of gas, heat, water or goods: level − retained·(the level before) + what is drawn = what is supplied.
// Without a loss its coefficients are ±1, so a network stays one.
import type { Row, Variable } from "@kilter/core";
import { at, type Series } from "../fields.js";
import type { Formulation } from "../formulation/formulation.js";
import type { Wording } from "../requirements.js";

export interface StoreDefinition {
  /** Names its variables and rows. */
  readonly name: string;
  /** Names its levels. Default: the name and "level". */
  readonly levelName?: string;
  readonly initial?: number;
  /** What comes in whatever the plan, in each period. */
  readonly supply?: Series;
  /** Limits on the level at the end of each period. */
  readonly min?: Series;
  readonly max?: Series;
  /** The least level at the end of the horizon. */
  readonly final?: number;
  /** The share of the level that one period leaves. Default 1. */
  readonly retained?: number;
  /** Each unit's coefficient in the objective, at the end of each period. */
  readonly cost?: Series;
  readonly group?: number;
  /** The limits that are the user's own. The store adds the period. */
  readonly wording?: Partial<Record<"min" | "max" | "final", Wording>>;
}

/** By period. */
export interface Store {
  readonly levels: readonly Variable[];
  /** Add a term to a balance for each flow: positive if it draws from the store, negative if it fills it. */
  readonly balances: readonly Row[];
}

export function addStore(
  { model, timeline, requirements }: Pick<Formulation, "model" | "timeline" | "requirements">,
  {
    name,
    levelName = `${name} level`,
    initial = 0,
    supply,
    min,
    max,
    final = 0,
    retained = 1,
    cost,
    group,
    wording = {},
  }: StoreDefinition,
): Store {
  const last = timeline.periods - 1;
  const levels: Variable[] = [];
  const balances: Row[] = [];
  // In an explanation, two limits on one side must give way apart. And bounds may not cross, though rows may.
  const isFinalApart = final > 0 && (requirements !== undefined || final > at(max, last, Infinity));
  for (let period = 0; period <= last; period++) {
    const [floor, most] = [at(min, period, 0), at(max, period, Infinity)];
    const least = Math.max(floor > most ? 0 : floor, period === last && !isFinalApart ? final : 0);
    const options = { min: least, max: most, cost: at(cost, period, 0), stage: period, group };
    const level = model.variable([levelName, period + 1].join(" "), options);
    const given = at(supply, period, 0) + (period === 0 ? retained * initial : 0);
    const balance = model.row([name, "balance", period + 1].join(" "), [[1, level]], given);
    if (period > 0) model.addTerm(balance, -retained, levels[period - 1]);
    if (floor > most) requireLevel(level, `floor ${period + 1}`, floor, wording.min && { ...wording.min, period });
    else if (wording.min && floor > 0) requirements?.bound(level, "lower", { ...wording.min, period });
    if (wording.max) requirements?.bound(level, "upper", { ...wording.max, period });
    levels.push(level);
    balances.push(balance);
  }
  if (isFinalApart) requireLevel(levels[last], "final level", final, wording.final);
  return { levels, balances };

  function requireLevel(level: Variable, what: string, least: number, words?: Wording): void {
    const row = model.row(`${name} ${what}`, [[1, level]], { min: least });
    if (words) requirements?.row(row, "lower", words);
  }
}
