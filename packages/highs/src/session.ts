import { type Problem, relativeGap, type SolverSettings } from "@kilter/core";
import type { Highs, HighsCallbackMap, Model } from "highs";
import { basisForHighs, modelData } from "./model-data.js";

/** By default HiGHS calls 1e-6 whole, which lets a flow through a large coefficient. */
const CAREFUL_OPTIONS = {
  mip_feasibility_tolerance: 1e-10,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
};

/** Room for the objective to move when the plan is rounded and solved again. */
const GAP_MARGIN = 0.99;

const PROGRESS_INTERVAL_MS = 100;

/** Runs HiGHS on a problem and hands over the solved model, which is disposed afterwards whatever happens. */
export function withSolvedModel<Result>(
  highs: Highs,
  problem: Problem,
  settings: SolverSettings,
  read: (model: Model) => Result,
): Result {
  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      presolve: settings.presolve ? "choose" : "off",
      time_limit: Math.min(settings.deadline.remainingMs() / 1000, Number.MAX_VALUE),
      mip_rel_gap: Math.min(GAP_MARGIN * settings.gap, Number.MAX_VALUE),
      mip_abs_gap: 0,
      ...(settings.careful ? CAREFUL_OPTIONS : {}),
    });
    const data = modelData(highs, problem);
    model.passModel(data);
    // The raw call reports a basis that does not fit instead of throwing, and HiGHS then starts cold.
    if (settings.basis && !data.integrality) model.raw.setBasis(basisForHighs(settings.basis, problem));
    if (settings.start && data.integrality) setStart(model, Array.from(settings.start));
    model.run(interrupts(highs, settings));
    return read(model);
  } finally {
    model.dispose();
  }
}

function setStart(model: Model, start: readonly number[]): void {
  const indices = [...start.keys()].filter((variable) => Number.isFinite(start[variable]));
  if (indices.length > 0) model.raw.setSparseSolution({ indices, values: indices.map((variable) => start[variable]) });
}

/** HiGHS keeps the time limit itself. A stop and a listener reach it through these. */
function interrupts(highs: Highs, { onProgress, deadline }: SolverSettings): HighsCallbackMap | undefined {
  const { shouldStop } = deadline;
  if (!onProgress && !shouldStop) return undefined;
  const { simplexInterrupt, ipmInterrupt, mipInterrupt } = highs.constants.callbackType;
  let reportedMs = -Infinity;
  let stopped = false;
  const poll = ({ interrupt }: { interrupt(): void }) => {
    if (stopped || shouldStop?.()) interrupt();
    return undefined;
  };
  return {
    ...(shouldStop && { [simplexInterrupt]: poll, [ipmInterrupt]: poll }),
    [mipInterrupt]: (event) => {
      const { data } = event;
      const elapsedMs = deadline.elapsedMs();
      if (onProgress && !stopped && elapsedMs - reportedMs >= PROGRESS_INTERVAL_MS) {
        reportedMs = elapsedMs;
        const objective = Number.isFinite(data.mip_primal_bound) ? data.mip_primal_bound : undefined;
        const bound = data.mip_dual_bound ?? Number.NaN;
        const gap = objective === undefined ? Infinity : relativeGap(objective, bound);
        stopped = onProgress({ objective, bound, gap, nodes: Number(data.mip_node_count ?? 0), elapsedMs }) === "stop";
      }
      return poll(event);
    },
  };
}
