// Reserves and power that is sold ahead, and what they leave of the reasons for a smaller model.
import {
  addPosition,
  addReserves,
  at,
  type Formulation,
  heightOf,
  isRuled,
  type Machine,
  periodsSold,
  sum,
  type TradeModel,
  termOf,
} from "@kilter/scenario";
import { powerAt } from "../output.js";
import { type Dam, type River, riverOf, type Turbine, volumeAt } from "../river.js";
import type { HydroScenario } from "../schema.js";
import { capacityOf, type TurbineModel, type Valley } from "./valley.js";

export function incentivesOf(scenario: HydroScenario, formulation: Formulation): Pick<Valley, "favour" | "isAtPrice"> {
  const { reserves = [], imbalance, bids } = scenario;
  const sold = periodsSold(scenario, formulation);
  const tied = formulation.futures.length > 0 && !bids ? formulation.firstPeriods : 0;
  const rulesPower = isRuled(scenario, formulation, "power");
  const rulesFlows = isRuled(scenario, formulation, "power", "turbine", "spill", "pump");
  return {
    isAtPrice: (period) => !rulesFlows && reserves.length === 0 && period >= Math.max(sold, tied),
    favour({ name }, price, period) {
      if (rulesPower || reserves.some(({ units }) => units?.includes(name) ?? true)) return "neither";
      if (!imbalance || period >= sold) return price;
      return price > at(imbalance.long, period) || price < -at(imbalance.short, period) ? price : "neither";
    },
  };
}

export function addTrades(valley: Valley): TradeModel {
  const { river, dams } = valley;
  const power = { name: "MW", mwh: river.hours };
  const plants = dams.flatMap(({ dam, turbines }) => turbines.map((plant) => ({ dam, plant })));
  const providers = plants.map(({ dam, plant }) => ({
    unit: dam.name,
    label: plant.turbine.label,
    group: dam.index,
    at(period: number) {
      // A plant that the pump can stop has a state even without a minimum flow, so it offers nothing while that runs.
      const { power, on, least } = machineOf(river, plant, period);
      const reach = powerAt(river, plant.turbine, capacityOf(valley, plant.turbine, period)) - least;
      const range = mostPower(river, plant.turbine, period) - least;
      return power.length > 0 ? { above: [...power, ...termOf(-least, on)], range, reach, on } : undefined;
    },
  }));
  const reserves = addReserves(valley, river.scenario, providers, power);
  const bids = addPosition(valley, river.scenario, {
    power,
    net: (period) => ({
      machines: plants.map(({ plant }) => machineOf(river, plant, period)),
      drawn: dams.flatMap(({ dam, pumped }) => termOf(pumpPower(river, dam, 1), pumped[period])),
    }),
    range: (scenario) => {
      const future = riverOf(scenario);
      return (period) => [
        0 - sum(future.dams.map((dam) => pumpPower(future, dam, volumeAt(future, dam.pump?.maxFlow, period)))),
        sum(future.dams.flatMap(({ turbines }) => turbines.map((turbine) => mostPower(future, turbine, period)))),
      ];
    },
  });
  return { power, reserves, bids };
}

function machineOf(river: River, { turbine, curves }: TurbineModel, period: number): Machine {
  const least = powerAt(river, turbine, turbine.minFlow * river.volumePerFlow);
  return { power: heightOf(curves[period]), on: curves[period].on, least };
}

function mostPower(river: River, turbine: Turbine, period: number): number {
  return powerAt(river, turbine, volumeAt(river, turbine.maxFlow, period));
}

function pumpPower({ hours }: River, { pump }: Dam, flow: number): number {
  return (flow * (pump?.consumption ?? 0)) / hours;
}
