import type { Variable } from "@kilter/core";
import { addCommitment, addCurve, at, type Curve, largest, nameIn } from "@kilter/scenario";
import { headAt, knotsOf, powerAt, productivityRange, rampOf } from "../output.js";
import type { Dam } from "../river.js";
import { clashesWithPump } from "./pumps.js";
import { addRamps } from "./ramps.js";
import { capacityOf, type DamModel, flowLimit, type TurbineModel, type Valley, WEIGHT } from "./valley.js";

const STANDING: Curve = { x: [], slopes: [] };

/** Each plant's flow and power, its starts and its ramps. */
export function addTurbines(valley: Valley, part: DamModel): void {
  const { river, model, requirements } = valley;
  const { dam, turbines } = part;
  for (const turbine of dam.turbines) {
    const most = largest([turbine.maxFlow, turbine.initialFlow ?? 0].flat()) * river.volumePerFlow;
    const isRamped = rampOf(river, turbine) < (requirements ? Infinity : most);
    turbines.push({ turbine, isRamped, curves: [] });
  }
  for (let period = 0; period < river.periods; period++) {
    // The plants without a minimum flow share one state, which only keeps them apart from the pump.
    let shared: Variable | undefined;
    const state = () => {
      if (clashesWithPump(valley, part, period))
        shared ??= model.binary(nameIn(period, dam.name, "on"), { stage: period, group: dam.index });
      return shared;
    };
    for (const plant of turbines) plant.curves.push(addFlow(valley, dam, plant, period, state));
  }
  for (const plant of turbines) {
    const { label: name, startCost, initialFlow } = plant.turbine;
    const machine = () => ({ name, group: dam.index, on: plant.curves.map(({ on }) => on), wasOn: !!initialFlow });
    addRamps(valley, plant, startCost ? addCommitment(valley, { ...machine(), startCost }) : []);
  }
}

function addFlow(valley: Valley, dam: Dam, plant: TurbineModel, period: number, state: () => Variable | undefined) {
  const { river, requirements } = valley;
  const { turbine } = plant;
  const least = turbine.minFlow * river.volumePerFlow;
  const most = usefulFlow(valley, dam, plant, period);
  if (most < least) return STANDING;
  // The products add what the head gives, but for that of empty reservoirs where the levels are straight.
  const head = valley.isCurved ? 0 : headAt(river, dam, period, 0, 0);
  const price = at(turbine.prices, period);
  const curve = addCurve(valley, {
    name: turbine.label,
    what: "turbine",
    period,
    group: dam.index,
    points: knotsOf(river, turbine, least, most).map((flow) => [flow, powerAt(river, turbine, flow, head)]),
    worth: price * river.hours,
    favour: valley.favour(dam, price, period),
    on: least === 0 && most > 0 ? state() : undefined,
  });
  // A size that a binary switches is a coefficient, and cannot give way. Beside an open spillway, only a ramp can make it matter.
  if (
    requirements &&
    curve.on === undefined &&
    !(turbine.curve ?? turbine.efficiency) &&
    (dam.maxSpill !== undefined || plant.isRamped || dam.spillTo)
  ) {
    const subject = `the turbine flow of ${turbine.label}`;
    const wording = flowLimit(river, period, subject, WEIGHT.machine, [...turbine.path, "maxFlow"]);
    requirements.bound(curve.x[0][1], "upper", wording);
  }
  return curve;
}

/** The most flow worth having. At a negative price an open spillway passes the same water without the loss. */
function usefulFlow(valley: Valley, dam: Dam, { turbine, isRamped }: TurbineModel, period: number): number {
  const { river } = valley;
  const capacity = capacityOf(valley, turbine, period);
  const couldSpill = at(turbine.prices, period) < 0 && !isRamped && dam.maxSpill === undefined;
  if (!couldSpill || dam.spillsTo !== dam.below || valley.isCurved || !valley.isAtPrice(period)) return capacity;
  if (!turbine.curve && productivityRange(river, dam, turbine, period).min <= 0) return capacity;
  // Running on at the minimum may still save a start, and a level stretch of a curve loses nothing.
  const kept = turbine.startCost ? turbine.minFlow * river.volumePerFlow : 0;
  const isLevel = (flow: number) => turbine.curve && powerAt(river, turbine, flow) <= powerAt(river, turbine, kept);
  return Math.min(capacity, knotsOf(river, turbine, kept, capacity).findLast(isLevel) ?? kept);
}
