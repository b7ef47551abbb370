import type { RowView } from "../../model/rows.js";
import { largestOf } from "../../proof/products.js";
import { MIP_HUGE_BOUND, MIP_ROUNDING } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import { isResidue } from "../dual-proof.js";
import { scatter } from "../numbers.js";
import { Tableau } from "./tableau.js";

/**
 * Costs are perturbed by about this share of the largest, against cycling. The proofs use the true ones, and
 * would multiply the difference by a huge range, so a variable with one is left alone.
 */
const PERTURBATION = 1e-11;

/**
 * What is left of a program within a domain: the variables that are not fixed, and the rows that can still bind. Rows and
 * costs are scaled by powers of 2, which is exact.
 */
export class SmallProgram {
  /** The program's variable that each stands for. */
  readonly variables: number[] = [];
  /** After `prove`: the weight of each variable in the proof. */
  readonly reducedCosts: Float64Array;
  /** The objective is `offset + costUnit·costs·x`. */
  readonly costUnit: number;
  readonly offset: number;
  private readonly costs: Float64Array;
  private readonly start = [0];
  private readonly index: number[] = [];
  private readonly value: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  /** By row: the size of the fixed terms that went into its limits. */
  private readonly fixedSize: number[] = [];
  private readonly multipliers: Float64Array;

  constructor(
    private readonly domain: Domain,
    rows: readonly RowView[],
  ) {
    const { costs, offset } = domain.program;
    const place = new Int32Array(costs.length);
    this.offset = offset;
    for (let variable = 0; variable < costs.length; variable++) {
      if (domain.isFixed(variable)) this.offset += costs[variable] * domain.lower(variable);
      else place[variable] = this.variables.push(variable) - 1;
    }
    this.costs = Float64Array.from(this.variables, (variable) => costs[variable]);
    this.costUnit = powerOfTwoNear(largestOf(this.costs));
    for (let at = 0; at < this.costs.length; at++) this.costs[at] /= this.costUnit;
    for (const row of rows) this.addRow(row, place);
    this.reducedCosts = new Float64Array(this.variables.length);
    this.multipliers = new Float64Array(this.rows);
  }

  get rows(): number {
    return this.rowLower.length;
  }

  /** With every row basic and every variable at its cheaper bound. Nothing if one has no such bound. */
  firstTableau(): Tableau | undefined {
    const { domain, rows, costs, start, index } = this;
    const { length } = costs;
    const tableau = new Tableau(rows, length);
    const { cells, value, lower, upper } = tableau;
    tableau.objective = 0;
    for (let at = 0; at < length; at++) {
      lower[at] = domain.lower(this.variables[at]);
      upper[at] = domain.upper(this.variables[at]);
      const sign = costs[at] > 0 || (costs[at] === 0 && lower[at] > -Infinity) ? 1 : -1;
      value[at] = sign > 0 ? lower[at] : upper[at];
      if (!Number.isFinite(value[at])) return undefined;
      cells[rows * length + at] =
        costs[at] + (upper[at] - lower[at] > MIP_HUGE_BOUND ? 0 : sign * PERTURBATION * (1 + scatter(at)));
      tableau.nonbasic[at] = at;
      tableau.objective += costs[at] * value[at];
    }
    for (let row = 0; row < rows; row++) {
      tableau.basic[row] = length + row;
      lower[length + row] = this.rowLower[row];
      upper[length + row] = this.rowUpper[row];
      for (let entry = start[row]; entry < start[row + 1]; entry++) {
        cells[row * length + index[entry]] = this.value[entry];
        value[length + row] += this.value[entry] * value[index[entry]];
      }
    }
    return tableau;
  }

  /** The bound on the scaled objective that the tableau's duals prove, whatever their errors. */
  boundOf(tableau: Tableau): number {
    this.reducedCosts.set(this.costs);
    this.readMultipliers(tableau, this.rows, 1);
    return this.prove(tableau);
  }

  /** Whether the tableau's broken row proves that its bounds hold no solution. */
  refutes(tableau: Tableau): boolean {
    const { brokenRow, brokenSign, basic, variables } = tableau;
    this.reducedCosts.fill(0);
    this.readMultipliers(tableau, brokenRow, -brokenSign);
    if (basic[brokenRow] >= variables) this.multipliers[basic[brokenRow] - variables] = brokenSign;
    return this.prove(tableau) > 0;
  }

  private readMultipliers({ cells, width, nonbasic, variables }: Tableau, row: number, sign: number): void {
    this.multipliers.fill(0);
    for (let column = 0; column < width; column++)
      if (nonbasic[column] >= variables)
        this.multipliers[nonbasic[column] - variables] = sign * cells[row * width + column];
  }

  /** For any y, costs·x = yᵀ·activities + (costs − yᵀA)·x. Returns the least of that within the bounds. */
  private prove(tableau: Tableau): number {
    const { multipliers, reducedCosts, start, index, value } = this;
    const { lower, upper } = tableau;
    let least = 0;
    let size = 0;
    let largest = 0;
    for (let row = 0; row < multipliers.length; row++) {
      const multiplier = multipliers[row];
      const limit = multiplier > 0 ? this.rowLower[row] : this.rowUpper[row];
      if (multiplier === 0 || !Number.isFinite(limit)) continue;
      least += multiplier * limit;
      size += Math.abs(multiplier) * (Math.abs(limit) + this.fixedSize[row]);
      largest = Math.max(largest, Math.abs(multiplier));
      for (let entry = start[row]; entry < start[row + 1]; entry++)
        reducedCosts[index[entry]] -= multiplier * value[entry];
      tableau.work += 2 * (start[row + 1] - start[row]);
    }
    for (let at = 0; at < reducedCosts.length; at++) {
      const cost = reducedCosts[at];
      const bound = cost > 0 ? lower[at] : upper[at];
      const isNoise = isResidue(Math.abs(cost), largest, bound);
      const term = cost * (isNoise ? tableau.value[at] : bound);
      if (isNoise) reducedCosts[at] = 0;
      least += term;
      size += Math.abs(term);
    }
    tableau.work += 6 * (reducedCosts.length + multipliers.length);
    return least - MIP_ROUNDING * size;
  }

  private addRow({ index, value, lower, upper }: RowView, place: Int32Array): void {
    const { domain } = this;
    let [fixed, fixedSize, least, most, largest] = [0, 0, 0, 0, 0];
    for (let at = 0; at < index.length; at++) {
      if (value[at] === 0) continue;
      const low = value[at] * domain.lower(index[at]);
      const high = value[at] * domain.upper(index[at]);
      if (domain.isFixed(index[at])) {
        fixed += low;
        fixedSize += Math.abs(low);
      } else largest = Math.max(largest, Math.abs(value[at]));
      least += Math.min(low, high);
      most += Math.max(low, high);
    }
    if (largest === 0 || (least >= lower && most <= upper)) return;
    const unit = powerOfTwoNear(largest);
    for (let at = 0; at < index.length; at++) {
      if (domain.isFixed(index[at])) continue;
      this.index.push(place[index[at]]);
      this.value.push(value[at] / unit);
    }
    this.start.push(this.index.length);
    this.rowLower.push((lower - fixed) / unit);
    this.rowUpper.push((upper - fixed) / unit);
    this.fixedSize.push(fixedSize / unit);
  }
}

function powerOfTwoNear(size: number): number {
  return size > 0 ? 2 ** Math.round(Math.log2(size)) : 1;
}
