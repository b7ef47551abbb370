// Mixing along a path (Günlük and Pochet, 2001). Follow the outflow of a balance row into the next, and so on: each
// partial sum says that its inflows cover a demand, b₁ < b₂ < …. An inflow is charged either as itself, or by the
// integer that must be paid to open it, times the demands from its own step on. For stock carried between periods
// these are the (ℓ, S) inequalities of Barany, Van Roy and Wolsey (1984); in a network they are directed cuts.

import { SparseVector } from "../../linalg/vector.js";
import { MIP_CUT_DEPTH, MIP_INTEGRALITY } from "../../tolerances.js";
import { minus, opposite, plus, signOf, variableOf } from "../domain/sides.js";
import type { CutPool } from "./pool.js";
import type { RowCutter } from "./row-cutter.js";
import type { VariableBounds } from "./variable-bounds.js";

const LONGEST_PATH = 16;

export class Mixing {
  /** By variable: its largest coefficient as an inflow, and the demand of the steps in which it is one. */
  private readonly weight: SparseVector;
  private readonly served: Float64Array;
  private readonly cut: SparseVector;
  private demand = 0.5;

  constructor(
    private readonly cutter: RowCutter,
    private readonly variableBounds: VariableBounds,
    private readonly pool: CutPool,
  ) {
    this.weight = new SparseVector(cutter.sum.size);
    this.served = new Float64Array(cutter.sum.size);
    this.cut = new SparseVector(cutter.point.variables);
  }

  /** Follows the path that starts with `sign·row`. */
  separate(row: number, sign: number): void {
    const { cutter, weight } = this;
    for (let at = 0; at < weight.count; at++) this.served[weight.index[at]] = 0;
    weight.clear();
    this.demand = 0;
    cutter.sum.clear();
    cutter.addRow(row, sign);
    for (let length = 1; this.addStep() && length < LONGEST_PATH && cutter.eliminate(true); length++);
  }

  /** A variable is measured from its lower bound, and a row's activity from its nearest. */
  private sideFor(variable: number): number {
    const { variables, distance } = this.cutter.point;
    const fromAbove = variable >= variables && distance[minus(variable)] < distance[plus(variable)];
    return fromAbove ? minus(variable) : plus(variable);
  }

  /** Takes the present sum as a step, if its demand is a new high. Returns whether the path is worth going on with. */
  private addStep(): boolean {
    const { weight, served, cutter } = this;
    const { sum, point } = cutter;
    let demand = 0;
    cutter.work += 2 * sum.count;
    for (let at = 0; at < sum.count; at++) {
      const side = this.sideFor(sum.index[at]);
      demand -= signOf(side) * sum.value[sum.index[at]] * point.bound[side];
    }
    if (!Number.isFinite(demand) || demand < 0) return false;
    if (demand <= this.demand + MIP_CUT_DEPTH) return true;
    for (let at = 0; at < sum.count; at++) {
      const variable = sum.index[at];
      const side = this.sideFor(variable);
      const coefficient = signOf(side) * sum.value[variable];
      if (coefficient < point.noise[variable] || point.range(side) === 0) continue;
      weight.add(variable, Math.max(0, coefficient - weight.value[variable]));
      served[variable] += demand - this.demand;
    }
    this.demand = demand;
    this.offerIfViolated();
    return true;
  }

  private offerIfViolated(): void {
    const { weight, served, cut, cutter } = this;
    const { distance, bound } = cutter.point;
    const terms: number[] = [];
    let supply = 0;
    for (let at = 0; at < weight.count; at++) {
      const variable = weight.index[at];
      const side = this.sideFor(variable);
      const gate = this.gateOf(side);
      const asItself = weight.value[variable] * (cutter.point.at(side) - bound[side]);
      const byGate = gate < 0 ? Infinity : served[variable] * distance[gate];
      supply += Math.min(asItself, byGate);
      if (supply > this.demand * (1 - 10 * MIP_CUT_DEPTH)) return;
      const tie = gate === side && served[variable] > weight.value[variable] ? -MIP_INTEGRALITY : MIP_INTEGRALITY;
      if (byGate < asItself + tie) terms.push(gate, served[variable]);
      else terms.push(side, weight.value[variable]);
    }
    let limit = -this.demand;
    cut.clear();
    for (let at = 0; at < terms.length; at += 2) {
      cutter.point.expand(terms[at], -terms[at + 1], cut);
      limit -= terms[at + 1] * bound[terms[at]];
    }
    this.pool.offer(cut, limit);
  }

  /** The side of an integer that must leave its bound before this side can, or -1. */
  private gateOf(side: number): number {
    const { whole, bound, distance } = this.cutter.point;
    if (whole[variableOf(side)]) return side;
    let best = -1;
    for (const { control, slope, constant } of this.variableBounds.of[opposite(side)] ?? []) {
      const gate = opposite(control);
      const shuts = constant - slope * bound[gate] >= -bound[side] && bound[gate] > -Infinity;
      if (shuts && (best < 0 || distance[gate] < distance[best])) best = gate;
    }
    return best;
  }
}
