import type { Infeasible } from "@kilter/core";
import { diagnose, type Impossibility, type Run } from "@kilter/scenario";
import type { Chain } from "./chain.js";
import { buildModel, type PolymerModel } from "./model/index.js";
import { readPlan } from "./reading.js";
import { requirementsOf } from "./requirements.js";
import { shortageOf, shortageSummary } from "./shortage.js";
import type { PolymerPlan } from "./types.js";

export function explain(
  chain: Chain,
  solved: PolymerModel,
  solution: Infeasible,
  run: Run,
): Impossibility<PolymerPlan> {
  const model = solved.gates.length > 0 ? buildModel(chain, "explain") : solved;
  const proof = model === solved ? solution : { ...solution, certificate: undefined };
  const requirements = requirementsOf(chain, model);
  const { sentences, values, changes } = diagnose(model.problem, proof, requirements, run, (at) => chain.periods[at]);
  if (!values) return sentences;

  const nearest = readPlan(chain, model, values);
  const shortage = shortageOf(chain, model, nearest, values, run);
  if (!shortage) return { ...sentences, nearest };
  const more = changes.length > shortage.gaps.length ? " Other requirements must give way as well." : "";
  return { ...sentences, summary: shortageSummary(chain, shortage) + more, nearest: { ...nearest, shortage } };
}
