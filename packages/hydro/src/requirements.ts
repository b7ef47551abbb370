// The limits that the user set, in the user's words. Balances, curves and minimum flows are physics.
import { at, Requirements, type Wording } from "@kilter/scenario";
import { type DamModel, type Draft, nameOf } from "./model/draft.js";
import { type Dam, damBelow, type River } from "./river.js";

/** A hm³ given up hurts least in the end target, which is a wish, and most in what nature sends. */
const WEIGHT = { finalVolume: 1, minRelease: 1.5, volume: 2, ramp: 3, maxSpill: 4, machine: 8, loss: 100 };
/** Of targets that compete for the same water, the lowest gives way: it is the one that the water fails to reach. */
const UPSTREAM = 1e-3;

/** Names the limits of a draft from `draftLimits`. Where two of them share a bound, one gets a row. */
export function requirementsOf(draft: Draft): Requirements {
  const requirements = new Requirements();
  for (const part of draft.dams) {
    for (let period = 0; period < draft.river.periods; period++)
      for (const name of [nameVolume, nameReleases, nameMachines, nameRamp]) name(draft, part, period, requirements);
  }
  return requirements;
}

function damsBelow(river: River, dam: Dam): number {
  let count = 0;
  for (let below = damBelow(river, dam); below; below = damBelow(river, below)) count++;
  return count;
}

function inFlowUnit({ flowUnit, volumePerFlow }: River, period: number, subject: string, weight: number): Wording {
  return { subject, unit: flowUnit, scale: 1 / volumePerFlow, period, weight };
}

function nameVolume({ river, model }: Draft, part: DamModel, period: number, requirements: Requirements): void {
  const { dam } = part;
  const volume = part.volume[period];
  const wording = {
    subject: `the volume of ${dam.name}`,
    unit: "hm³",
    period,
    weight: WEIGHT.volume,
    topic: "volumes",
  };
  if (period === river.periods - 1 && dam.finalVolume !== undefined) {
    const subject = `the final volume of ${dam.name}`;
    requirements.bound(volume, "both", {
      ...wording,
      subject,
      weight: WEIGHT.finalVolume + UPSTREAM * damsBelow(river, dam),
      topic: "final volumes",
    });
    const limits = { min: at(dam.minVolume, period), max: at(dam.maxVolume, period) };
    const row = model.row(nameOf(dam, "volume limits", period), [[1, volume]], limits);
    for (const side of ["lower", "upper"] as const) requirements.row(row, side, wording);
  } else for (const side of ["lower", "upper"] as const) requirements.bound(volume, side, wording);

  // No remedy takes a reservoir below empty. If losses would, it is they that must give way.
  model.row(nameOf(dam, "empty", period), [[1, volume]], { min: 0 });
  const limit = at(dam.inflow, period, 0);
  if (limit >= 0) return;
  const loss = inFlowUnit(river, period, `the inflow of ${dam.name}`, WEIGHT.loss);
  requirements.row(part.balance[period], "upper", { ...loss, limit });
}

function nameReleases({ river }: Draft, part: DamModel, period: number, requirements: Requirements): void {
  const { dam } = part;
  const release = part.release[period];
  if (release !== undefined)
    requirements.bound(release, "lower", inFlowUnit(river, period, `the release of ${dam.name}`, WEIGHT.minRelease));
  if (dam.maxSpill !== undefined)
    requirements.bound(
      part.spill[period],
      "upper",
      inFlowUnit(river, period, `the spill of ${dam.name}`, WEIGHT.maxSpill),
    );
}

/** A capacity that a binary switches is a coefficient, and cannot give way. */
function nameMachines({ river }: Draft, part: DamModel, period: number, requirements: Requirements): void {
  const { name, plant, pump, maxSpill } = part.dam;
  const { flow, on } = part.turbine[period];
  if (on !== undefined) return;
  const machine = (what: string) => inFlowUnit(river, period, `the ${what} of ${name}`, WEIGHT.machine);
  if (pump) requirements.bound(part.pump[period], "upper", machine("pumped flow"));
  // Beside an open spillway, only a ramp can make the turbine's size matter.
  if (flow.length === 1 && !plant?.curve && (maxSpill !== undefined || part.ramped))
    requirements.bound(flow[0][1], "upper", machine("turbine flow"));
}

function nameRamp({ river }: Draft, { dam, ramp }: DamModel, period: number, requirements: Requirements): void {
  const row = ramp[period];
  if (row === undefined) return;
  const scale = 1 / (river.volumePerFlow * river.hours);
  const common = { unit: `${river.flowUnit} an hour`, period, limit: dam.plant?.maxRamp, weight: WEIGHT.ramp };
  requirements.row(row, "upper", { ...common, subject: `the upward ramp of ${dam.name}`, scale });
  requirements.row(row, "lower", { ...common, subject: `the downward ramp of ${dam.name}`, scale: -scale });
}
