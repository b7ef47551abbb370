import { counted, formatGap } from "@kilter/report/parts";
import { formatNumber, type PlanOptions, type PlanProgress } from "@kilter/scenario";
import { StatusLine } from "../terminal/status-line.js";
import { isHeapFull } from "./heap.js";
import { untilSigint } from "./sigint.js";
import { StopRequest } from "./stop-request.js";

/** A solve that ends sooner than this never pays for starting a thread. */
const QUICK_MS = 100;
const LOOK_MS = 10;

/** What is known of a solve that a second Ctrl-C cut off. */
export const ABANDONED = { status: "stopped", method: "interrupted" } as const;

type Hooks = Required<Pick<PlanOptions, "shouldStop" | "onProgress">>;

export interface Supervised<Result> {
  /** Absent when the work was abandoned. */
  readonly result?: Result;
  /** What stopped it early, if not its time limit. */
  readonly stoppedBy?: "user" | "heap";
}

/**
 * Runs a solve with a progress line. Ctrl-C, or a heap that is nearly full, asks it to stop, and so it returns its
 * best checked answer. A second Ctrl-C abandons it.
 */
export function supervise<Result>(work: (hooks: Hooks) => Result, quiet = false): Supervised<Result> {
  const began = performance.now();
  const request = new StopRequest();
  const line = quiet ? undefined : new StatusLine();
  let latest: PlanProgress | undefined;
  let stoppedBy: Supervised<Result>["stoppedBy"];
  let due = began + LOOK_MS;

  const shouldStop = () => {
    const now = performance.now();
    if (stoppedBy || now < due) return stoppedBy !== undefined;
    due = now + LOOK_MS;
    if (now - began < QUICK_MS) return false;
    request.listen();
    stoppedBy = request.made ? "user" : isHeapFull() ? "heap" : undefined;
    if (stoppedBy) line?.clear();
    line?.show(() => (stoppedBy ? "Finishing the best plan so far…" : progressLine(latest, now - began)));
    return stoppedBy !== undefined;
  };
  const onProgress = (progress: PlanProgress) => {
    latest = progress;
    return shouldStop() ? ("stop" as const) : undefined;
  };

  line?.show(() => "Solving…");
  try {
    const result = untilSigint(() => work({ shouldStop, onProgress }));
    return { result, stoppedBy: result === undefined ? "user" : stoppedBy };
  } finally {
    request.close();
    line?.clear();
  }
}

export function progressLine(progress: PlanProgress | undefined, elapsedMs: number): string {
  return [`${(elapsedMs / 1000).toFixed(1)} s`, ...factsOf(progress), "Ctrl-C stops"].filter(Boolean).join(" · ");
}

function factsOf(progress: PlanProgress | undefined): (string | false)[] {
  if (!progress) return ["solving"];
  const { objective, bound, gap, nodes, window } = progress;
  if (window) return [`${formatNumber(window.done)} of ${counted(window.total, "window")} planned`];
  return [
    objective === undefined ? "no plan yet" : `best ${formatNumber(objective)}`,
    Number.isFinite(bound) && `bound ${formatNumber(bound)}`,
    Number.isFinite(gap) && `gap ${formatGap(gap)}`,
    counted(nodes, "node"),
  ];
}
