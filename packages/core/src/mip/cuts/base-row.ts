// A sum of rows, rewritten as Σ weight·z − Σ cost·s ≤ limit over whole z ≥ 0 and continuous s ≥ 0 (Marchand and
// Wolsey, 2001). Each new variable is an old one's distance from its nearest bound, which for a continuous variable
// may be a variable bound. Rounding and cover cuts are derived in this form, and written back.

import { SparseVector } from "../../linalg/vector.js";
import { MIP_EPSILON, MIP_INTEGRALITY, MIP_ROUNDING } from "../../tolerances.js";
import { opposite, sideOf, signOf, variableOf } from "../domain/sides.js";
import { fractionality } from "../numbers.js";
import type { FractionalPoint } from "./point.js";
import type { VariableBound } from "./variable-bounds.js";

/** A cut in the base row's terms: Σ weight·z − share·Σ cost·s ≤ limit. */
export interface BaseCut {
  readonly weight: Float64Array;
  share: number;
  limit: number;
}

export class BaseRow {
  /** The whole terms. Each is a side's distance from its bound, with its value at the point and its range. */
  count = 0;
  readonly side: Int32Array;
  readonly weight: Float64Array;
  readonly value: Float64Array;
  readonly range: Float64Array;
  limit = 0.5;
  /** The continuous terms: how many, Σ cost·s at the point, and Σ cost². */
  slacks = 0;
  slackValue = 0.5;
  slackNorm = 0.5;
  private readonly slackSide: Int32Array;
  private readonly slackCost: Float64Array;
  private readonly slackBound: (VariableBound | undefined)[] = [];
  private readonly wholePart: SparseVector;
  private size = 0.5;

  constructor(
    private readonly point: FractionalPoint,
    capacity: number,
  ) {
    this.side = new Int32Array(capacity);
    this.weight = new Float64Array(capacity);
    this.value = new Float64Array(capacity);
    this.range = new Float64Array(capacity);
    this.slackSide = new Int32Array(capacity);
    this.slackCost = new Float64Array(capacity);
    this.wholePart = new SparseVector(capacity);
  }

  /** Takes `sign·sum ≤ 0`. Returns whether it could be rewritten and has a fractional term. */
  load(sum: SparseVector, sign: number): boolean {
    const { point, wholePart } = this;
    wholePart.clear();
    this.count = this.slacks = this.limit = this.slackValue = this.slackNorm = this.size = 0;
    for (let at = 0; at < sum.count; at++) {
      const variable = sum.index[at];
      const coefficient = sign * sum.value[variable];
      if (point.whole[variable]) wholePart.add(variable, coefficient);
      else if (!this.addContinuous(sideOf(variable, coefficient), Math.abs(coefficient))) return false;
    }
    let fractional = false;
    for (let at = 0; at < wholePart.count; at++) {
      const variable = wholePart.index[at];
      const coefficient = wholePart.value[variable];
      if (!this.addWhole(sideOf(variable, coefficient), Math.abs(coefficient))) return false;
      fractional ||= fractionality(point.value[variable]) > MIP_INTEGRALITY;
    }
    this.limit += MIP_ROUNDING * this.size;
    return fractional;
  }

  /** Measures a whole term from its other bound. */
  complement(term: number): void {
    this.limit -= this.weight[term] * this.range[term];
    this.side[term] = opposite(this.side[term]);
    this.weight[term] = -this.weight[term];
    this.value[term] = this.range[term] - this.value[term];
  }

  /** How far a cut passes from the point, in this row's terms. */
  depthOf({ weight, share, limit }: BaseCut): number {
    let violation = -limit - share * this.slackValue;
    let norm = share * share * this.slackNorm;
    for (let term = 0; term < this.count; term++) {
      violation += weight[term] * this.value[term];
      if (counts(weight[term], this.value[term], this.range[term])) norm += weight[term] * weight[term];
    }
    return violation / Math.sqrt(norm + MIP_EPSILON);
  }

  /** Writes a cut over the program's variables, and returns its limit. */
  writeBack(cut: BaseCut, into: SparseVector): number {
    const { bound } = this.point;
    let { limit } = cut;
    let size = 0;
    into.clear();
    for (let term = 0; term < this.count; term++) {
      if (cut.weight[term] === 0) continue;
      this.point.expand(this.side[term], cut.weight[term], into);
      const shift = cut.weight[term] * bound[this.side[term]];
      limit += shift;
      size += Math.abs(shift);
    }
    for (let term = 0; term < this.slacks; term++) {
      const weight = -cut.share * this.slackCost[term];
      const variableBound = this.slackBound[term];
      this.point.expand(this.slackSide[term], weight, into);
      if (variableBound) this.point.expand(variableBound.control, -weight * variableBound.slope, into);
      const shift = weight * (variableBound ? variableBound.constant : bound[this.slackSide[term]]);
      limit += shift;
      size += Math.abs(shift);
    }
    return limit + MIP_ROUNDING * size;
  }

  /** Measured from its own bound the term is positive, and is dropped; from the other it becomes a slack. */
  private addContinuous(own: number, weight: number): boolean {
    const { point } = this;
    const { distance, bound } = point;
    if (weight < point.noise[variableOf(own)]) return this.dropNoise(own, weight);
    const dropped = distance[own] <= distance[opposite(own)] + MIP_EPSILON;
    const side = dropped ? own : opposite(own);
    if (distance[side] === Infinity) return false;
    const signed = dropped ? weight : -weight;
    const simpleDistance = point.at(side) - bound[side];
    const hasChoice = side < 2 * point.variables && point.range(side) > 0;
    const better = dropped || simpleDistance > distance[side] + MIP_INTEGRALITY;
    const variableBound = hasChoice && better ? point.nearest[side] : undefined;
    if (variableBound) {
      const { control, slope } = variableBound;
      this.wholePart.add(variableOf(control), signOf(control) * signed * slope);
    }
    this.shift(signed * (variableBound ? variableBound.constant : bound[side]));
    if (dropped) return true;
    this.slackSide[this.slacks] = side;
    this.slackCost[this.slacks] = weight;
    this.slackBound[this.slacks++] = variableBound;
    this.slackValue += weight * distance[side];
    this.slackNorm += weight * weight;
    return true;
  }

  private addWhole(own: number, weight: number): boolean {
    const { point } = this;
    const { distance, bound } = point;
    if (weight < point.noise[variableOf(own)]) return this.dropNoise(own, weight);
    const side = distance[own] <= distance[opposite(own)] ? own : opposite(own);
    if (distance[side] === Infinity) return false;
    const signed = side === own ? weight : -weight;
    const range = point.range(side);
    this.shift(signed * bound[side]);
    if (range === 0) return true;
    this.side[this.count] = side;
    this.weight[this.count] = signed;
    this.value[this.count] = distance[side];
    this.range[this.count++] = range;
    return true;
  }

  /** What rounding left of a zero is charged at the variable's bound, if it has one. */
  private dropNoise(side: number, weight: number): boolean {
    const bound = this.point.bound[side];
    if (bound > -Infinity) this.shift(weight * bound);
    return true;
  }

  private shift(amount: number): void {
    this.limit -= amount;
    this.size += Math.abs(amount);
  }
}

/** A term whose variable could only move the point further from the cut does not count towards the cut's norm. */
export function counts(weight: number, value: number, range: number): boolean {
  return weight > 0 ? value > MIP_INTEGRALITY : value < range - MIP_INTEGRALITY;
}
