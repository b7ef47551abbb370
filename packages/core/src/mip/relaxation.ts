import { LpEngine, type LpStatus } from "../lp/simplex/engine.js";
import { solveCold } from "../lp/solve-cold.js";
import { BASIC, type Basis } from "../model/basis.js";
import type { Deadline } from "../model/deadline.js";
import { type RowView, rowsOf } from "../model/rows.js";
import { SMALLEST_OBJECTIVE } from "../model/solution.js";
import { MIP_BOUND_NOISE, MIP_FEASIBILITY, MIP_INTEGRALITY } from "../tolerances.js";
import type { Domain } from "./domain/domain.js";
import { DualProof } from "./dual-proof.js";
import type { Monitor } from "./monitor.js";
import { fractionality } from "./numbers.js";

/** `Σ value·x ≤ upper`, which every wanted solution meets. */
export interface Cut extends RowView {
  /** For how many rounds in a row it has been of no use. */
  age: number;
}

/** A basis that stays meaningful when cuts come and go. */
export interface SavedBasis extends Basis {
  readonly cuts: readonly Cut[];
}

/** Where other cuts come back with a basis, those that have been slack at so many nodes make room. */
const SLACK_AT_A_JUMP = 4;

/** The linear program at the present node: the program's rows, then the cuts, within the domain's integer bounds. */
export class LpRelaxation {
  /** Replaced, never changed, so that saved bases can share it. */
  cuts: readonly Cut[] = [];
  /** The cuts that have left, until the pool takes them back. */
  readonly retired = new Set<Cut>();
  /** The program's rows, then the cuts. */
  rows: readonly RowView[];
  /** After "infeasible" or "cutoff": the inequality that the bounds break. */
  readonly proof: DualProof;
  /** The optimum, as `read` last saw it. */
  readonly values: Float64Array;
  objective = -Infinity;
  fractional: number[] = [];
  /** Iterations, with a charge for each solve, as a measure of effort. */
  work = 0;
  readonly mostCuts: number;
  private built: LpEngine | undefined;

  constructor(
    readonly domain: Domain,
    private readonly monitor: Monitor,
    private readonly careful: boolean,
  ) {
    this.values = new Float64Array(domain.program.costs.length);
    this.rows = rowsOf(domain.program);
    this.mostCuts = 500 + 2 * this.rows.length;
    this.proof = new DualProof(this);
  }

  /** Built when first needed: a small search may end without it, and a large one has a solution sooner. */
  get engine(): LpEngine {
    this.built ??= new LpEngine(this.domain.program, { careful: this.careful });
    return this.built;
  }

  /** "optimal", "cutoff" and "infeasible" come only with a proof that holds; without one the solve has "failed". */
  solve(cutoff: number, iterations = Infinity): LpStatus {
    const { engine, monitor } = this;
    this.followDomain();
    const before = engine.iterations;
    const status =
      this.proven(engine.solve({ deadline: monitor, cutoff, iterations }), cutoff) ??
      this.proven(engine.solve({ deadline: monitor, iterations, priceError: 0 }), cutoff);
    const spent = engine.iterations - before;
    this.work += spent + 3;
    monitor.iterations += spent;
    return status ?? "failed";
  }

  /** Brings a new engine to its optimal basis, or near it. The solve that follows proves what it has found. */
  solveFirst(deadline: Deadline): void {
    const { engine } = this;
    this.followDomain();
    const { iterations } = solveCold(engine, { deadline, iterations: this.patience() });
    this.work += engine.iterations + iterations;
    this.monitor.iterations += engine.iterations + iterations;
  }

  private patience(): number {
    return 10_000 + 50 * (this.engine.rows + this.engine.variables);
  }

  /** The engine's tolerances are those of its scaled problem, where a trifle can hide a much better optimum. */
  private proven(status: LpStatus, cutoff: number): LpStatus | undefined {
    const { engine, proof } = this;
    // Rounding can make a ray of nothing, but none leaves a box.
    if (status === "unbounded" && this.domain.global.every(Number.isFinite)) return undefined;
    if (status === "infeasible") return proof.ofInfeasibility() ? status : undefined;
    if (status !== "optimal" && status !== "cutoff") return status;
    const claimed = status === "cutoff" ? Infinity : engine.objective();
    const value = Math.min(claimed, cutoff);
    const noise = (MIP_BOUND_NOISE / 2) * Math.max(Math.abs(value), SMALLEST_OBJECTIVE);
    const excess = proof.ofDuals(value);
    // Huge multipliers have a huge rounding error, which must not excuse them.
    if (!(excess + noise + Math.min(proof.rounding, MIP_FEASIBILITY) >= 0)) return undefined;
    return claimed > cutoff ? "cutoff" : status;
  }

  /** Solves to the end and reads the optimum. After a failure it tries a careful engine, then an unscaled one. */
  optimize(cutoff: number): LpStatus {
    const { program } = this.domain;
    const patience = this.patience();
    let status = this.solve(cutoff, patience);
    for (const scale of [true, false]) {
      if (status !== "failed" && status !== "iteration-limit") break;
      this.built = new LpEngine(program, { careful: true, scale });
      this.engine.addRows(this.cuts);
      for (const variable of program.integers) this.domain.moved.add(variable);
      status = this.solve(cutoff, patience);
    }
    if (status === "optimal") this.read();
    return status;
  }

  read(): void {
    const { engine, values, domain } = this;
    const { integers } = domain.program;
    engine.values(values);
    this.objective = engine.objective();
    this.fractional = [];
    for (let at = 0; at < integers.length; at++) {
      const variable = integers[at];
      if (fractionality(values[variable]) <= MIP_INTEGRALITY) continue;
      if (values[variable] > domain.lower(variable) && values[variable] < domain.upper(variable))
        this.fractional.push(variable);
    }
  }

  /** Whether the optimum that was read still lies within the integers' bounds. */
  isCurrent(): boolean {
    const { domain, values } = this;
    return domain.program.integers.every(
      (at) => values[at] >= domain.lower(at) - MIP_INTEGRALITY && values[at] <= domain.upper(at) + MIP_INTEGRALITY,
    );
  }

  /** Counts another round for each cut that is slack. */
  ageCuts(): void {
    const first = this.engine.variables + this.domain.program.matrix.rows;
    this.cuts.forEach((cut, at) => {
      cut.age = this.engine.status(first + at) === BASIC ? cut.age + 1 : 0;
    });
  }

  /** Adds cuts, and removes the slack ones of at least this age. */
  replaceCuts(age: number, added: readonly Cut[]): void {
    const first = this.engine.variables + this.domain.program.matrix.rows;
    this.exchangeCuts((cut, at) => cut.age >= age && this.engine.status(first + at) === BASIC, added);
  }

  private exchangeCuts(leaves: (cut: Cut, at: number) => boolean, added: readonly Cut[]): void {
    const { engine, cuts } = this;
    const { rows } = this.domain.program.matrix;
    const remove = new Uint8Array(engine.rows).map((_, row) => +(row >= rows && leaves(cuts[row - rows], row - rows)));
    if (added.length === 0 && !remove.includes(1)) return;
    engine.replaceRows(remove, added);
    for (const cut of added) cut.age = 0;
    for (const [at, cut] of cuts.entries()) if (remove[rows + at]) this.retired.add(cut);
    this.cuts = cuts.filter((_, at) => !remove[rows + at]).concat(added);
    this.rows = this.rows.slice(0, rows).concat(this.cuts);
  }

  saveBasis(): SavedBasis {
    return { ...this.engine.basis(), cuts: this.cuts };
  }

  /** The cuts on which the basis rested come back, or the simplex would start far from that optimum. */
  loadBasis(saved: SavedBasis): void {
    this.followDomain();
    let { rows } = saved;
    if (saved.cuts !== this.cuts) {
      const first = this.domain.program.matrix.rows;
      const status = new Map(saved.cuts.map((cut, at) => [cut, saved.rows[first + at]]));
      const present = new Set(this.cuts);
      const isBinding = (cut: Cut) => (status.get(cut) ?? BASIC) !== BASIC;
      const missing = saved.cuts.filter((cut) => isBinding(cut) && !present.has(cut));
      const age = missing.length + present.size > this.mostCuts ? 0 : SLACK_AT_A_JUMP;
      if (missing.length > 0) this.exchangeCuts((cut) => !isBinding(cut) && cut.age >= age, missing);
      rows = new Uint8Array(this.engine.rows);
      rows.set(saved.rows.subarray(0, first));
      for (let at = 0; at < this.cuts.length; at++) rows[first + at] = status.get(this.cuts[at]) ?? BASIC;
    }
    this.engine.setBasis({ variables: saved.variables, rows });
  }

  /** Bounds that propagation finds for continuous variables are left out: the rows imply them anyway. */
  followDomain(): void {
    const { engine, domain } = this;
    while (domain.moved.size > 0) {
      const variable = domain.moved.take();
      const lower = domain.lower(variable);
      const upper = domain.upper(variable);
      if (lower !== engine.lower(variable) || upper !== engine.upper(variable))
        engine.setBounds(variable, lower, upper);
    }
  }
}
