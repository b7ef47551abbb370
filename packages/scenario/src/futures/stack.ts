// Each future is formulated by itself. The core then sets the problems side by side, and ties the decisions for now.
import {
  type DeterministicEquivalent,
  deterministicEquivalent,
  type Problem,
  type TwoStageProblem,
} from "@kilter/core";
import type { Margin } from "@kilter/core/nonlinear";
import { type Built, build, type Job } from "../formulation/build.js";
import { type Cell, entriesOf, keyOf } from "../formulation/decisions.js";
import type { Sum } from "../formulation/quantity.js";
import { OutOfTime } from "../formulation/watched-model.js";
import { checkHeap } from "../heap.js";
import { Requirements } from "../requirements.js";
import { isLate } from "../run.js";
import type { SharedScenario } from "../shared-fields.js";
import { futuresOf } from "./futures.js";

/** One future, formulated. */
export interface Member<Plan> {
  readonly name: string;
  readonly probability: number;
  readonly job: Job<Plan>;
  readonly built: Built;
  /** Its decisions for now, in the order of the stack's `cells`. */
  readonly now: readonly Sum[];
}

export interface Stack<Plan> extends DeterministicEquivalent {
  readonly members: readonly Member<Plan>[];
  readonly cells: readonly Cell[];
  readonly twoStage: TwoStageProblem;
  readonly margins: readonly Margin[];
}

const NONE: Sum = { terms: [], constant: 0 };
/** A few small futures are built whatever the time, as a small model is. */
const FUTURES_BEFORE_LOOKING = 8;

export function stackOf<Plan>(job: Job<Plan>, requirements?: Requirements): Stack<Plan> {
  const futures = futuresOf(job);
  const scenarios = futures.map(({ scenario }) => scenario);
  const cells = new Map<string, Cell>();
  const drafts = futures.map(({ name, probability, scenario }, place) => {
    if (place >= FUTURES_BEFORE_LOOKING && isLate(job.run)) throw new OutOfTime();
    checkHeap();
    const own = requirements && new Requirements();
    const draft = draftOf({ ...job, scenario }, name, scenarios, own);
    for (const [key, { sum: _, ...cell }] of draft.entries) if (!cells.has(key)) cells.set(key, cell);
    return { ...draft, probability, own };
  });

  const members = drafts.map((draft) => memberOf(draft, draft.probability, [...cells.keys()]));
  const { risk } = job.scenario;
  const twoStage = {
    scenarios: members.map(({ name, probability, built, now }) => ({
      name,
      probability,
      problem: built.problem,
      firstStage: now,
    })),
    risk: risk && { weight: risk.weight / 100, tail: risk.tail / 100 },
  };
  const whole = deterministicEquivalent(twoStage);
  const { columnAt, rowAt } = whole;
  for (const [place, { name, own }] of drafts.entries())
    if (own) requirements?.include(own, name, columnAt[place], rowAt[place]);
  const margins = members.flatMap(({ built }, place) =>
    built.margins.map(({ row, terms }) => ({
      row: rowAt[place] + row,
      terms: terms.map(([weight, variable]) => [weight, columnAt[place] + variable] as const),
    })),
  );
  return { ...whole, members, cells: [...cells.values()], twoStage, margins };
}

function draftOf<Plan>(
  alone: Job<Plan>,
  name: string,
  futures: readonly SharedScenario[],
  requirements?: Requirements,
) {
  const job = { ...alone, among: { name, futures } };
  const { built, quantities } = build(job, requirements);
  const now = entriesOf(quantities, job.scenario.firstPeriods ?? 1, ({ decision }) => decision === "now");
  return { name, job, built, entries: new Map(now.map((entry) => [keyOf(entry), entry])) };
}

function memberOf<Plan>(
  { name, job, built, entries }: ReturnType<typeof draftOf<Plan>>,
  probability: number,
  keys: readonly string[],
) {
  return { name, probability, job, built, now: keys.map((key) => entries.get(key)?.sum ?? NONE) };
}

/** A scenario that is none of the stack's futures, with the same decisions for now. */
export function outsider<Plan>({ members, cells }: Stack<Plan>, name: string, scenario: SharedScenario): Member<Plan> {
  const futures = [...members.map(({ job }) => job.scenario), scenario];
  return memberOf(draftOf({ ...members[0].job, scenario }, name, futures), 0, cells.map(keyOf));
}

/** The whole model of a scenario, with futures or without. Only the latter has one layout. */
export function stateWhole(
  job: Job<unknown>,
  requirements?: Requirements,
): { readonly layout?: unknown; readonly problem: Problem; readonly margins: readonly Margin[] } {
  return job.scenario.futures ? stackOf(job, requirements) : build(job, requirements).built;
}
