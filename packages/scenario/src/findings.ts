import { relativeGap } from "@kilter/core";
import type { Findings, Notes } from "./report.js";
import type { PlanResult } from "./result.js";
import { formatAmount, formatList, formatNumber } from "./words.js";

const NOTHING = { figures: [], charts: [], tables: [], notes: [] };

/** What there is to say of a result. The planner describes plans; every other ending reads alike for all. */
export function findingsOf<Plan>(result: PlanResult<Plan>, describe: (plan: Plan) => Findings): Findings {
  const findings = findingsByStatus(result, describe);
  const notes = [...findings.notes, { title: "Warnings", lines: result.warnings }];
  return { ...findings, notes: notes.filter(({ lines }) => lines.length > 0) };
}

function findingsByStatus<Plan>(result: PlanResult<Plan>, describe: (plan: Plan) => Findings): Findings {
  switch (result.status) {
    case "optimal":
      return describe(result.plan);
    case "feasible": {
      const findings = describe(result.plan);
      return { ...findings, answer: `${findings.answer} ${unproven(result.objective, result.bound)}` };
    }
    case "infeasible": {
      const nearest = result.nearest === undefined ? NOTHING : asNearest(describe(result.nearest));
      const notes: Notes[] = [
        { title: "These cannot all hold", lines: result.conflict },
        { title: "The least change that mends it", lines: result.remedies },
      ];
      return { ...nearest, answer: result.summary, figures: [], notes };
    }
    case "unbounded":
      return { ...NOTHING, answer: `There is no best plan: nothing limits ${formatList(result.growing)}.` };
    case "stopped":
      return { ...NOTHING, answer: "The search ended before it found a plan. Allow it more time." };
    case "imprecise":
      return { ...NOTHING, answer: `The answer failed its check, so it is withheld: ${result.reason}` };
  }
}

function unproven(objective: number, bound: number): string {
  if (!Number.isFinite(bound)) return "It is not proven best.";
  const gap = formatAmount(Number((100 * relativeGap(objective, bound)).toPrecision(2)), "%");
  return `It is not proven best, but no plan is better than ${formatNumber(bound)}, which is ${gap} away.`;
}

/** Nobody should mistake the nearest plan for one that meets the scenario. */
function asNearest({ charts, tables }: Findings): Pick<Findings, "charts" | "tables"> {
  const retitle = <Part extends { title: string }>(part: Part) => ({ ...part, title: `Nearest plan: ${part.title}` });
  return { charts: charts.map(retitle), tables: tables.map(retitle) };
}
