// What net output leaves of a target: a site's own use, or the power that was sold.
import type { Term, Variable } from "@kilter/core";
import type { Formulation } from "../formulation/formulation.js";
import { nameIn, scaled } from "./terms.js";

/** An engine or a plant in one period. */
export interface Machine {
  readonly power: readonly Term[];
  /** Absent if it always counts as running. */
  readonly on?: Variable;
  /** Its least power while on. */
  readonly least: number;
}

export interface ShortfallDefinition {
  readonly name: string;
  readonly period: number;
  readonly machines: readonly Machine[];
  /** The target is this plus the sum of `raisedBy`. */
  readonly target: number;
  /** Such as pumping. */
  readonly raisedBy?: readonly Term[];
  /** `raisedBy` may sum to less than 0. */
  readonly mayFall?: boolean;
  /** What each unit short costs. */
  readonly cost: number;
}

export function addShortfall({ model }: Formulation, definition: ShortfallDefinition): Variable {
  const { name, period, machines, target, raisedBy = [], mayFall, cost } = definition;
  const short = model.variable(nameIn(period, name), { cost: -cost, stage: period });
  const addRow = (what: string, terms: readonly Term[]) =>
    model.row(nameIn(period, name, what), [[1, short], ...terms], { min: target });

  // A machine whose least power covers the target counts for the target and no more, and no machine counts for more
  // than that share of it for which it is on. A fraction of one then cannot avoid the whole cost.
  const isTightened = target > 0 && !mayFall;
  const covers = ({ on, least }: Machine) => isTightened && on !== undefined && least >= target;
  const whileOn = ({ on, power }: Machine): readonly Term[] => (on === undefined ? power : [[target, on]]);
  const output = machines.flatMap(({ power }) => power);
  if (raisedBy.length > 0 || !machines.some(covers)) addRow("balance", [...output, ...scaled(-1, raisedBy)]);
  if (machines.some(covers))
    addRow(
      "cover",
      machines.flatMap((machine) => (covers(machine) ? whileOn(machine) : machine.power)),
    );
  if (isTightened && machines.some((machine) => machine.on !== undefined && !covers(machine)))
    addRow("while off", machines.flatMap(whileOn));
  return short;
}
