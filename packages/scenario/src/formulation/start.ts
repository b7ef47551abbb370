// An earlier plan as the start of a search. The scenario may have changed since, so what is kept is its pattern.
import { hasPlan, InputError, withFirstStage } from "@kilter/core";
import { sideLimits } from "../run.js";
import { type Formulated, type Job, timelineOf } from "./build.js";
import { cellsOf, entriesOf, keyOf } from "./decisions.js";
import type { Amount } from "./quantity.js";
import { solveStated } from "./solve.js";

/** Completing the pattern may take this share of the time, and need not be exact. */
const COMPLETION = { share: 0.1, gap: 1e-3 };

/** The amounts of the result that the caller gave as `start`, if it has a plan. */
export function earlierAmounts<Plan>({ parts, run: { start } }: Job<Plan>): Amount[] | undefined {
  if (start === undefined) return undefined;
  if (typeof start?.status !== "string") throw new InputError("start must be an earlier result of this planner");
  if ((start.planner ?? parts.name) !== parts.name)
    throw new InputError(`start is a result of the ${start.planner} planner, not of ${parts.name}`);
  try {
    return "plan" in start ? [...parts.amounts(start.plan as Plan)] : undefined;
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new InputError(`start has no plan of the ${parts.name} planner`);
  }
}

/** The whole-number decisions that the amounts give. Where they leave some open, the best plan with the same zeros. */
export function startFrom(job: Job<unknown>, { built, quantities }: Formulated, amounts: readonly Amount[]) {
  const { problem, margins } = built;
  const { integer } = problem;
  if (!integer) return undefined;
  const given = new Set(amounts.map(({ of }) => of));
  const earlier = cellsOf(amounts);
  const entries = entriesOf(quantities, timelineOf(job).periods, ({ refusal }, name) => given.has(name) && !refusal);
  const values = entries.map((entry) => earlier.get(keyOf(entry))?.value ?? 0);

  const start = new Float64Array(integer.length).fill(NaN);
  for (const [place, { sum }] of entries.entries()) {
    const [coefficient, variable] = sum.terms[0] ?? [];
    if (sum.terms.length === 1 && coefficient && integer[variable])
      start[variable] = Math.round((values[place] - sum.constant) / coefficient);
  }
  if (start.every((value, variable) => !integer[variable] || !Number.isNaN(value))) return start;
  const zeros = entries.filter((_, place) => values[place] === 0).map(({ sum }) => sum);
  const options = { ...sideLimits(job.run, COMPLETION.share), gap: COMPLETION.gap, start };
  const completed = solveStated(
    {
      problem: withFirstStage(
        problem,
        zeros,
        zeros.map(() => 0),
      ),
      margins,
    },
    options,
  );
  return hasPlan(completed) ? completed.values : start;
}
