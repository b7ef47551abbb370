import { Deadline } from "../model/deadline.js";
import { relativeGap } from "../model/solution.js";
import type { SolverSettings } from "../model/solver.js";

const REPORT_PERIOD_MS = 100;

/**
 * Where the whole solve stands. It is the deadline of every phase, so any loop that asks whether time is up, the
 * simplex's included, also reports progress and hears "stop". The clock ends work, and decides nothing else.
 */
export class Monitor extends Deadline {
  /** The best solution's objective and the proven bound, both as minimised. */
  objective = Infinity;
  bound = -Infinity;
  /** Where the best solution is kept. */
  incumbent: { readonly values: Float64Array | undefined } | undefined;
  method: "branch-and-cut" | "knapsack" | "facility-location" = "branch-and-cut";
  nodes = 0;
  iterations = 0;
  private stopped = false;
  private nextReportMs = 0;

  constructor(
    private readonly settings: SolverSettings,
    private readonly sign: 1 | -1,
  ) {
    super(Infinity, settings.deadline.shouldStop);
  }

  override elapsedMs(): number {
    return this.settings.deadline.elapsedMs();
  }

  override remainingMs(): number {
    return this.stopped ? 0 : this.settings.deadline.remainingMs();
  }

  override passed(): boolean {
    if (this.stopped) return true;
    if (this.settings.onProgress && this.elapsedMs() >= this.nextReportMs) this.report();
    this.stopped ||= this.settings.deadline.passed();
    return this.stopped;
  }

  /** Tells the listener now. */
  report(): void {
    if (this.stopped || !this.settings.onProgress) return;
    const { sign, nodes, objective } = this;
    const bound = Math.min(this.bound, objective);
    const elapsedMs = this.elapsedMs();
    const plan = objective < Infinity && {
      objective: sign * objective + 0,
      values: this.incumbent?.values,
      gap: relativeGap(objective, bound),
    };
    const progress = { gap: Infinity, ...plan, bound: sign * bound + 0, nodes, elapsedMs };
    this.nextReportMs = elapsedMs + REPORT_PERIOD_MS;
    this.stopped = this.settings.onProgress(progress) === "stop";
  }
}
