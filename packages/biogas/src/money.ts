// The profit, worked out from a plan by the scenario's own formulas.
import { at, type Flow, horizonOf, moneyOfTrades, sum, tidy, tradedIn } from "@kilter/scenario";
import { KW_A_MW } from "./model/site.js";
import type { BiogasScenario } from "./schema.js";
import type { BiogasPlan, Money } from "./types.js";

type Schedule = Omit<BiogasPlan, "money" | "prices">;
type Kind = Exclude<keyof Money, "profit">;

const KINDS: Readonly<Record<Kind, readonly [label: string, sign: 1 | -1]>> = {
  sales: ["Sales less own use", 1],
  premium: ["Premium", 1],
  heat: ["Heat", 1],
  reserves: ["Reserves", 1],
  importSurcharge: ["Import surcharge", -1],
  imbalance: ["Imbalance", -1],
  gas: ["Gas", -1],
  boiler: ["Boiler", -1],
  starts: ["Starts", -1],
  running: ["Running", -1],
  flaring: ["Flaring", -1],
};

export function burntIn({ units, heat }: Schedule, period: number): number {
  return sum(units.map(({ gas }) => gas[period])) + (heat?.boilerGas[period] ?? 0);
}

/** The parts that the scenario has, but for its trades, each by period. */
function partsOf(plan: Schedule, scenario: BiogasScenario): [Kind, number[]][] {
  const { prices, units, importSurcharge = 0, gasPrice } = scenario;
  const { heat, premium, supply } = plan;
  const { hours } = horizonOf(scenario);
  const mwh = hours / KW_A_MW;
  const isOn = (unit: number, period: number) => (period < 0 ? units[unit].initial?.on : plan.units[unit].on[period]);
  const formulas: Partial<Record<Kind, (period: number) => number>> = {
    sales: (period) => plan.export[period] * mwh * prices[period],
    importSurcharge: (period) => Math.max(0, -plan.export[period]) * mwh * importSurcharge,
    starts: (period) =>
      sum(units.map(({ startCost = 0 }, unit) => (isOn(unit, period) && !isOn(unit, period - 1) ? startCost : 0))),
    running: (period) => sum(units.map(({ runningCost = 0 }, unit) => (isOn(unit, period) ? runningCost * hours : 0))),
    flaring: (period) => (supply?.flare[period] ?? 0) * (scenario.supply?.flare?.cost ?? 0),
    ...(premium && { premium: (period) => premium.paid[period] * mwh * at(scenario.premium?.amount, period, 0) }),
    ...(gasPrice !== undefined && { gas: (period) => burntIn(plan, period) * at(gasPrice, period) }),
    ...(heat && {
      heat: (period) => heat.demand[period] * mwh * at(scenario.heat?.price, period, 0),
      boiler: (period) => heat.boiler[period] * mwh * (scenario.heat?.boiler?.cost ?? 0),
    }),
  };
  return Object.entries(formulas).map(([kind, formula]) => [kind as Kind, prices.map((_, period) => formula(period))]);
}

export function moneyOf(plan: Schedule, scenario: BiogasScenario): Money {
  const totals = partsOf(plan, scenario).map(([kind, amounts]) => [kind, tidy(sum(amounts))]);
  const money: Money = { ...Object.fromEntries(totals), ...moneyOfTrades(plan) };
  return { ...money, profit: tidy(sum(Object.values(signed(money)))) };
}

/** Each part of the profit, with its sign. */
export function moneyByKind({ money }: BiogasPlan): Record<string, number> {
  return signed(money);
}

function signed(money: Money): Record<string, number> {
  const parts = Object.entries(KINDS).map(
    ([kind, [label, sign]]) => [label, sign * (money[kind as Kind] ?? NaN) + 0] as const,
  );
  return Object.fromEntries(parts.filter(([, amount]) => !Number.isNaN(amount)));
}

/** What a rolling plan's report sums by month. */
export function flowsOf(plan: BiogasPlan, scenario: BiogasScenario): Flow[] {
  const { units, supply, heat } = plan;
  const { hours } = horizonOf(scenario);
  const parts = partsOf(plan, scenario);
  const each = (amount: (period: number) => number) => plan.export.map((_, period) => amount(period));
  const profit = (period: number) => sum(parts.map(([kind, amounts]) => KINDS[kind][1] * amounts[period]));
  return [
    { label: "Profit", values: each((period) => profit(period) + tradedIn(plan, period)) },
    { label: "Energy", unit: "kWh", values: each((period) => hours * sum(units.map(({ power }) => power[period]))) },
    { label: "Gas burnt", unit: "m³", values: each((period) => burntIn(plan, period)) },
    ...(supply ? [{ label: "Gas flared", unit: "m³", values: supply.flare }] : []),
    ...(heat ? [{ label: "Heat dumped", unit: "kWh", values: heat.dumped.map((kw) => hours * kw) }] : []),
  ];
}
