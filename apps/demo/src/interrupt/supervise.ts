import type { Progress, ProgressListener } from "@kilter/core";
import { counted, formatGap } from "@kilter/report";
import { formatNumber } from "@kilter/scenario";
import { StatusLine } from "../terminal/status-line.js";
import { untilSigint } from "./sigint.js";
import { StopRequest } from "./stop-request.js";

/** A solve that ends sooner than this never pays for starting a thread. */
const QUICK_MS = 100;

/** What is known of a solve that Ctrl-C cut off. */
export const ABANDONED = { status: "stopped", method: "interrupted" } as const;

export interface Supervised<Result> {
  /** Absent when the work was abandoned. */
  readonly result?: Result;
  readonly interrupted: boolean;
}

/**
 * Runs a solve with a progress line and with Ctrl-C. A search that reports its progress is asked to stop, and so
 * returns its best plan. Any other work, and a search at the second Ctrl-C, is abandoned.
 */
export function supervise<Result>(work: (onProgress: ProgressListener) => Result, quiet = false): Supervised<Result> {
  const began = performance.now();
  const request = new StopRequest();
  const line = quiet ? undefined : new StatusLine();
  const onProgress: ProgressListener = (progress) => {
    const elapsedMs = performance.now() - began;
    if (elapsedMs < QUICK_MS) return;
    request.listen();
    line?.show(() => (request.made ? "Finishing the best plan so far…" : progressLine(progress, elapsedMs)));
    if (request.made) return "stop";
  };
  line?.show(() => "Solving…");
  try {
    const result = untilSigint(() => work(onProgress));
    return { result, interrupted: result === undefined || request.made };
  } finally {
    request.close();
    line?.clear();
  }
}

export function progressLine({ objective, bound, gap, nodes }: Progress, elapsedMs: number): string {
  return [
    `${(elapsedMs / 1000).toFixed(1)} s`,
    objective === undefined ? "no plan yet" : `best ${formatNumber(objective)}`,
    Number.isFinite(bound) && `bound ${formatNumber(bound)}`,
    Number.isFinite(gap) && `gap ${formatGap(gap)}`,
    counted(nodes, "node"),
    "Ctrl-C stops",
  ]
    .filter(Boolean)
    .join(" · ");
}
