// Branch and bound with nothing else (Dakin, 1965): depth first, on a dense tableau, with reduced-cost fixing. It
// branches by pseudocosts, which the penalties of Driebeek (1966) stand in for and correct.

import { MIP_BOUND_NOISE, MIP_EPSILON, MIP_INTEGRALITY } from "../../tolerances.js";
import { minus, plus } from "../domain/sides.js";
import type { MipSearch } from "../search.js";
import type { SmallProgram } from "./small-program.js";
import { Tableau } from "./tableau.js";

/** Integers without bounds could be split for ever. */
const DEEPEST = 150;
/** The cells of a tableau that can be visited for one unit of `Outcome.work`. */
const CELLS_PER_WORK = 20;
/** What a node costs apart from its cells. */
const NODE_WORK = 30;

export class DepthFirstSearch {
  /** In the units of `Outcome.work`. */
  work = 0;
  /** The share of the tree that is finished, if each node counts as half of its parent. */
  finished = 0;
  nodes = 0;
  /** By depth. */
  private readonly tableaus: Tableau[] = [];
  private readonly scratch: Int32Array;
  private readonly integer: Uint8Array;
  private readonly deepest: number;
  /** The branching that `choose` has settled on. */
  private variable = -1;
  private upFirst = false;

  /** `mayGoOn` is asked every few nodes. */
  constructor(
    private readonly search: MipSearch,
    private readonly program: SmallProgram,
    private readonly mayGoOn: (progress: DepthFirstSearch) => boolean,
  ) {
    const nodeBytes = 8 * (program.rows + 4) * (program.variables.length + 3);
    this.deepest = Math.min(DEEPEST, search.task.nodeMemoryBytes / nodeBytes);
    this.scratch = new Int32Array(program.variables.length);
    this.integer = Uint8Array.from(program.variables, (variable) => search.program.integer[variable]);
  }

  /** Offers the solutions that it finds. Returns whether it has proven that no other is wanted. */
  run(): boolean {
    const first = this.program.firstTableau();
    return first !== undefined && this.explore(first, 0, 1, -1, 0);
  }

  /** The node's share of the tree is `weight`. It was made by pushing one of the search's sides by `distance`. */
  private explore(tableau: Tableau, depth: number, weight: number, side: number, distance: number): boolean {
    const { lower, upper, value } = tableau;
    for (;;) {
      if (depth > this.deepest || (this.nodes++ % 16 === 0 && !this.mayGoOn(this))) return false;
      const verdict = this.solve(tableau, side, distance);
      if (verdict !== "open") {
        this.finished += weight;
        return verdict === "closed";
      }
      const { variable, upFirst } = this;
      const own = this.program.variables[variable];
      const below = Math.floor(value[variable]);
      const fraction = value[variable] - below;
      this.tableaus[depth] ??= new Tableau(tableau.rows, tableau.variables);
      const child = this.tableaus[depth];
      child.copyFrom(tableau, this.scratch);
      (upFirst ? child.lower : lower)[variable] = below + 1;
      (upFirst ? upper : child.upper)[variable] = below;
      weight /= 2;
      if (!this.explore(child, depth + 1, weight, upFirst ? plus(own) : minus(own), upFirst ? 1 - fraction : fraction))
        return false;
      side = upFirst ? minus(own) : plus(own);
      distance = upFirst ? fraction : 1 - fraction;
    }
  }

  /** "open" comes with a branching. */
  private solve(tableau: Tableau, side: number, distance: number): "closed" | "open" | "failed" {
    const { program, search } = this;
    const before = tableau.objective;
    const cutoff = this.cutoff();
    const mostIterations = 100 + 5 * (tableau.rows + tableau.width);
    let status = tableau.solve(cutoff, mostIterations);
    let bound = status === "infeasible" ? -Infinity : program.boundOf(tableau);
    if (status === "cutoff" && bound <= cutoff) {
      status = tableau.solve(Infinity, mostIterations);
      bound = program.boundOf(tableau);
    }
    if (side >= 0 && status !== "infeasible")
      search.pseudocosts.record(side, distance, (tableau.objective - before) * program.costUnit);
    this.work += NODE_WORK + tableau.work / CELLS_PER_WORK;
    search.monitor.iterations += tableau.iterations;
    tableau.work = tableau.iterations = 0;
    if (status === "infeasible") return program.refutes(tableau) ? "closed" : "failed";
    if (bound > cutoff) return "closed";
    if (status !== "optimal") return "failed";
    this.fixByReducedCosts(tableau, cutoff - bound);
    if (this.choose(tableau)) return "open";
    return this.settleWhole(tableau, bound) ? "closed" : "failed";
  }

  private cutoff(): number {
    return (this.search.cutoffValue() - this.program.offset) / this.program.costUnit;
  }

  private fixByReducedCosts({ nonbasic, width, variables, value, lower, upper }: Tableau, room: number): void {
    const { reducedCosts } = this.program;
    for (let column = 0; column < width; column++) {
      const variable = nonbasic[column];
      if (variable >= variables || !this.integer[variable]) continue;
      const cost = reducedCosts[variable];
      const reach = Math.floor(room / Math.abs(cost) + MIP_INTEGRALITY);
      if (!(reach < upper[variable] - lower[variable])) continue;
      if (cost > 0 && value[variable] === lower[variable]) upper[variable] = lower[variable] + reach;
      if (cost < 0 && value[variable] === upper[variable]) lower[variable] = upper[variable] - reach;
    }
  }

  /** Returns whether any integer is fractional. */
  private choose(tableau: Tableau): boolean {
    const { pseudocosts } = this.search;
    const { costUnit, variables } = this.program;
    let best = -1;
    for (let row = 0; row < tableau.rows; row++) {
      const variable = tableau.basic[row];
      if (variable >= tableau.variables || !this.integer[variable]) continue;
      const fraction = tableau.value[variable] - Math.floor(tableau.value[variable]);
      if (fraction <= MIP_INTEGRALITY || fraction >= 1 - MIP_INTEGRALITY) continue;
      const own = variables[variable];
      const down = pseudocosts.rise(minus(own), fraction) / costUnit + fraction * tableau.rate(row, -1);
      const up = pseudocosts.rise(plus(own), 1 - fraction) / costUnit + (1 - fraction) * tableau.rate(row, 1);
      const score = (down + MIP_EPSILON * fraction) * (up + MIP_EPSILON * (1 - fraction));
      if (score <= best) continue;
      best = score;
      this.variable = variable;
      this.upFirst = up <= down + MIP_EPSILON;
    }
    return best >= 0;
  }

  /** An optimum that looks whole closes its node only if it is still as good once it has been rounded. */
  private settleWhole({ value }: Tableau, bound: number): boolean {
    const { search, program } = this;
    const values = search.program.costs.map((_, variable) => search.domain.lower(variable));
    for (let at = 0; at < program.variables.length; at++) values[program.variables[at]] = value[at];
    const rounded = search.offer(values);
    const relaxed = program.offset + bound * program.costUnit;
    return bound > this.cutoff() || rounded - relaxed <= MIP_BOUND_NOISE * Math.abs(relaxed) + MIP_EPSILON;
  }
}
