import type { Effort } from "@kilter/core";
import { type Figure, type Findings, formatNumber } from "@kilter/scenario";

export const NOTHING = { figures: [], charts: [], tables: [], notes: [] } as const;

type Withheld = { status: "stopped"; bound?: number } | { status: "imprecise"; reason: string };

/** The two endings that read alike for every kind of problem. */
export function withoutAnswer(result: Withheld): Findings {
  if (result.status === "imprecise")
    return { ...NOTHING, answer: `The answer failed its check, so it is withheld: ${result.reason}` };
  const { bound = Infinity } = result;
  const known = Number.isFinite(bound) ? ` None is better than ${formatNumber(bound)}.` : "";
  return { ...NOTHING, answer: `The search ended before it found a solution.${known}` };
}

export function effortFigures({ method, iterations, nodes }: Effort): Figure[] {
  const steps = { label: `Iterations (${method})`, value: iterations };
  return nodes === undefined ? [steps] : [steps, { label: "Nodes searched", value: nodes }];
}

/** The positions below `count` that pass the test. */
export function positions(count: number, passes: (position: number) => boolean = () => true): number[] {
  const found: number[] = [];
  for (let position = 0; position < count; position++) if (passes(position)) found.push(position);
  return found;
}
