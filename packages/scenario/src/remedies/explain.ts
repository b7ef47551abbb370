// Why a scenario has no plan, from the same formulation built with its requirements. The remedies are rounded, and
// then tried: the scenario is changed as they say, validated, built and solved.
import { hasPlan, type Infeasible, InputError, type Problem } from "@kilter/core";
import { approximateMargins } from "@kilter/core/nonlinear";
import { type Job, timelineOf } from "../formulation/build.js";
import { solveStated } from "../formulation/solve.js";
import { inTime } from "../formulation/watched-model.js";
import { validScenario } from "../futures/futures.js";
import { stateWhole } from "../futures/stack.js";
import { type Change, Requirements } from "../requirements.js";
import type { Impossibility } from "../result.js";
import { isLate, sideLimits, within } from "../run.js";
import { sentencesOf } from "../sentences.js";
import { type Causes, findCauses } from "./causes.js";
import { differences, mended, merged } from "./changes.js";
import { PRECISIONS, rounded } from "./rounding.js";

/** Shares of the time that is left: for a diagnosis, so that its remedies can be tried, and within it for margins. */
const SHARE = { diagnosis: 0.75, margins: 0.3 };
/** One change can uncover another, as when a larger batch needs more of an ingredient. */
const MOST_ROUNDS = 3;

type Trial = "mends" | "fails" | "unknown";

const CAVEATS = {
  noRemedy: {
    time: "Time ended before a remedy was found.",
    undecided: "The search for a remedy ended undecided.",
    none: "No change to the limits that may give way mends it.",
  },
  notLeast: "Smaller changes may do.",
  reducible: "The conflict may name more than it needs to.",
  trial: {
    mends: undefined,
    unknown: "Time ended before the changes could be tried.",
    fails: "When these changes were tried, they did not suffice.",
  },
};

export function explain<Plan>(
  job: Job<Plan>,
  proof: { readonly layout?: unknown; readonly problem: Problem; readonly solution: Infeasible },
): Impossibility<Plan> {
  const { parts, scenario, run } = job;
  const periodName = timelineOf(job).name;
  const found = inTime(() => diagnosed(job, proof.solution));
  const causes: Causes = found?.causes ?? { conflict: [], changes: [], unfinished: { changes: "time" } };
  const { conflict, values, unfinished } = causes;
  const { changes, trial } = confirmed(job, causes.changes);
  const sentences = sentencesOf(conflict, changes, periodName);

  // With futures there is no one plan to be near to, and the general words name the future at fault.
  const { layout, problem } = found ?? proof;
  const isOne = !scenario.futures && layout !== undefined;
  const nearest = isOne && values ? parts.read(layout, values) : undefined;
  const diagnosis = { conflict, changes, values, sentences };
  const own = isOne && parts.explain?.({ layout, problem, diagnosis, nearest, proof: { layout, ...proof }, run });
  const words = { ...sentences, nearest, ...own };

  const caveats =
    changes.length === 0
      ? [CAVEATS.noRemedy[unfinished.changes ?? "undecided"]]
      : [trial && CAVEATS.trial[trial], unfinished.changes && CAVEATS.notLeast];
  const summary = [words.summary, ...caveats, conflict.length > 0 && unfinished.conflict && CAVEATS.reducible];
  const data = trial && trial !== "fails" ? differences(scenario, mended(job, changes)) : [];
  return { ...words, summary: summary.filter(Boolean).join(" "), changes: data };
}

function diagnosed(job: Job<unknown>, { certificate }: Pick<Infeasible, "certificate"> = {}) {
  const requirements = new Requirements(job.jsonSchema());
  const { layout, problem, margins } = stateWhole(job, requirements);
  const run = within(job.run, SHARE.diagnosis);
  const linear = approximateMargins(withoutConditions(problem), margins, {
    ...run.limits(SHARE.margins),
    weight: (requirement) => requirements.weight(requirement),
    most: (requirement) => requirements.most(requirement),
    bestObjective: true,
  });
  const fits = certificate?.length === linear.matrix.rows;
  const causes = findCauses(linear, fits ? certificate : undefined, requirements, run);
  return { layout, problem, causes };
}

/** A program's own conditions cannot be diagnosed. What conflicts without them conflicts with them too. */
function withoutConditions({ conditions, ...problem }: Problem): Problem {
  if (!conditions) return problem;
  const [lower, rowLower, rowUpper] = [problem.lower.slice(), problem.rowLower.slice(), problem.rowUpper.slice()];
  for (const condition of conditions) {
    if (condition.kind === "indicator") [rowLower[condition.row], rowUpper[condition.row]] = [-Infinity, Infinity];
    if (condition.kind === "semicontinuous") lower[condition.variable] = Math.min(0, lower[condition.variable]);
  }
  return { ...problem, lower, rowLower, rowUpper };
}

/** There is no trial of changes that are not all in the scenario, such as those to a program's own rows. */
function confirmed(job: Job<unknown>, first: readonly Change[]): { changes: Change[]; trial?: Trial } {
  let exact = merged(job, first);
  const plain = exact.map((change) => rounded(change));
  for (let round = 1; exact.length > 0 && exact.every(({ path, edit }) => path || edit); round++) {
    const candidates = PRECISIONS.map((precision) => exact.map((change) => rounded(change, precision)));
    const tried = new Set<string>();
    for (const changes of candidates) {
      const figures = changes.map(({ to }) => to).join();
      const trial = tried.has(figures) ? "fails" : trialOf(job, changes);
      tried.add(figures);
      if (trial === "mends") return { changes, trial };
      if (trial === "unknown") return { changes: round === 1 ? plain : changes, trial };
    }
    const more = round < MOST_ROUNDS ? furtherChanges(job, candidates[0]) : [];
    if (more.length === 0) return { changes: plain, trial: isLate(job.run) ? "unknown" : "fails" };
    exact = joined(job, candidates[0], more);
  }
  return { changes: plain };
}

/** The job on the changed scenario, if that is a valid one. */
function afterChanges(job: Job<unknown>, changes: readonly Change[]): Job<unknown> | undefined {
  try {
    return { ...job, scenario: validScenario(job, mended(job, changes)) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function trialOf(job: Job<unknown>, changes: readonly Change[]): Trial {
  const next = afterChanges(job, changes);
  if (!next) return "fails";
  const stated = inTime(() => stateWhole(next));
  if (!stated) return "unknown";
  const problem = { ...stated.problem, costs: new Float64Array(stated.problem.costs.length) };
  const solution = solveStated({ ...stated, problem }, sideLimits(job.run));
  return hasPlan(solution) ? "mends" : solution.status === "stopped" ? "unknown" : "fails";
}

function furtherChanges(job: Job<unknown>, changes: readonly Change[]): readonly Change[] {
  const next = afterChanges(job, changes);
  return (next && inTime(() => diagnosed(next))?.causes.changes) ?? [];
}

/** A second change to one figure starts from the user's own, as the first did. */
function joined(job: Job<unknown>, earlier: readonly Change[], later: readonly Change[]): Change[] {
  const keyOf = ({ subject, period, future }: Partial<Change>, figure?: number) =>
    `${[subject, period, future, figure]}`;
  const firsts = new Map(earlier.map((change) => [keyOf(change, change.to), change]));
  const further = later.map((change) => {
    const { subject, period, future } = change;
    const wider = [change, { subject, period }, { subject, future }, { subject }];
    const [limit = change.limit] = wider.flatMap((each) => firsts.get(keyOf(each, change.limit))?.limit ?? []);
    return { ...change, limit, by: change.limit + change.by - limit };
  });
  return merged(job, [...earlier, ...further]);
}
