// The report of a plan over futures. It leads with what to decide now, and then shows one future's plan.
import type { Timeline } from "../formulation/formulation.js";
import { type Chart, type Findings, type Table, tableOf } from "../report.js";
import type { FuturesResult } from "../result.js";
import type { SharedScenario } from "../shared-fields.js";
import { capitalise, formatNumber } from "../words.js";

/** A longer list of decisions leaves out those that are 0. */
const MOST_WITH_ZEROS = 60;
/** More futures than this are charted as a curve. */
const MOST_BARS = 20;

/** `shown` describes the plan of the likeliest future. */
export function futuresFindings(
  futures: FuturesResult<unknown>,
  shown: Findings,
  { risk }: SharedScenario,
  timeline: Timeline,
  noun: "cost" | "value",
): Findings {
  const { mean, tailMean, outcomes, meanPlan, foresight } = futures;
  const ranked = outcomes.toSorted((a, b) => a.objective - b.objective);
  const [least, most] = [ranked[0], ranked[ranked.length - 1]].map(
    ({ name, objective }) => `${formatNumber(objective)} in "${name}"`,
  );
  const tail =
    risk && tailMean !== undefined
      ? { label: `Mean of the worst ${formatNumber(risk.tail)}%`, value: tailMean }
      : undefined;
  const spread = outcomes.length > 1 ? `, from ${least} to ${most}` : "";
  const count = outcomes.length > 1 ? `all ${outcomes.length} futures` : "the one future";
  const answer = [
    `The decisions for now suit ${count}, at an expected ${noun} of ${formatNumber(mean)}${spread}.`,
    tail && `The ${tail.label.toLowerCase()} is ${formatNumber(tail.value)}.`,
    meanPlan?.gain !== undefined &&
      `They are better by ${formatNumber(meanPlan.gain)} than those made for the mean future.`,
    meanPlan?.status === "infeasible" &&
      meanPlan.future !== undefined &&
      `Decisions made for the mean future would leave no plan in "${meanPlan.future}".`,
    foresight?.gain !== undefined && `Perfect foresight would be worth ${formatNumber(foresight.gain)} more.`,
  ];
  const gains = [
    { label: "Gain over planning for the mean", value: meanPlan?.gain },
    { label: "Worth of perfect foresight", value: foresight?.gain },
  ].flatMap(({ label, value }) => (value === undefined ? [] : { label, value }));
  const split = <Part extends { title: string; forNow?: boolean }>(parts: readonly Part[]) => [
    parts.filter(({ forNow }) => forNow),
    parts.filter(({ forNow }) => !forNow).map((part) => ({ ...part, title: `${futures.shown}: ${part.title}` })),
  ];
  const [[chartsNow, chartsLater], [tablesNow, tablesLater]] = [split(shown.charts), split(shown.tables)];
  const header = capitalise(noun);
  return {
    answer: answer.filter(Boolean).join(" "),
    figures: [{ label: `Expected ${noun}`, value: mean }, ...(tail ? [tail] : []), ...gains],
    charts: [...chartsNow, spreadChart(ranked, header), ...chartsLater],
    tables: [
      ...tablesNow,
      decisionsTable(futures, timeline),
      tableOf(
        "Futures",
        outcomes,
        [
          { header: "Future", cell: ({ name }) => name },
          { header: "Probability", unit: "%", cell: ({ probability }) => probability },
          { header, cell: ({ objective }) => objective },
        ],
        `The tables that follow show the plan for "${futures.shown}". The result holds every future's plan.`,
      ),
      ...tablesLater,
    ],
    notes: split(shown.notes)[1],
  };
}

function spreadChart(ranked: FuturesResult<unknown>["outcomes"], name: string): Chart {
  const [title, names, values] = [
    `${name} by future`,
    ranked.map((each) => each.name),
    ranked.map(({ objective }) => objective),
  ];
  return ranked.length <= MOST_BARS
    ? { kind: "bars", title, unit: "", categories: names, series: [{ name, values }] }
    : {
        kind: "timeline",
        title: `${title}, from the lowest`,
        periods: names,
        series: [{ name, unit: "", style: "steps", values }],
      };
}

function decisionsTable({ now }: FuturesResult<unknown>, timeline: Timeline): Table {
  const labels = timeline.labels();
  const rows = now.length > MOST_WITH_ZEROS ? now.filter(({ value }) => value !== 0) : now;
  return tableOf(
    "Decide now",
    rows,
    [
      { header: "Decision", cell: ({ of }) => of },
      { header: "For", shown: "if-filled", cell: ({ where }) => Object.values(where).join(", ") || undefined },
      { header: "Period", shown: "if-filled", cell: ({ period }) => (period === undefined ? period : labels[period]) },
      { header: "Amount", cell: ({ value }) => value },
      { header: "Unit", shown: "if-filled", cell: ({ unit }) => unit },
    ],
    `These are the same in every future.${rows === now ? "" : " What is not listed is 0."}`,
  );
}
