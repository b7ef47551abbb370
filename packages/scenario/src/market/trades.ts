// Reserves, imbalance and bids as a plan gives them, and as a report shows them.
import { at } from "../fields.js";
import type { Amount } from "../formulation/quantity.js";
import { horizonOf } from "../horizon.js";
import { sum, tidy } from "../numbers.js";
import { type Chart, type Table, tableOf } from "../report.js";
import { formatNumber } from "../words.js";
import type { Reserve, TradingScenario } from "./fields.js";
import { type BidModel, sharesAt } from "./position.js";
import type { PowerUnit, ReserveModel } from "./reserves.js";

/** Power is in the planner's unit, and lists go by period. Each part is present when the scenario has its fields. */
export interface Trades {
  readonly reserves?: readonly ReservePlan[];
  readonly imbalance?: ImbalancePlan;
  /** `power` has a row for each of the first periods, with the net power at each of the `prices`. */
  readonly bids?: { readonly prices: readonly number[]; readonly power: readonly (readonly number[])[] };
}

export interface ReservePlan {
  readonly name: string;
  readonly direction: Reserve["direction"];
  readonly total: readonly number[];
  /** What each engine or reservoir holds of it. */
  readonly units: readonly { readonly name: string; readonly held: readonly number[] }[];
  readonly revenue: readonly number[];
}

export interface ImbalancePlan {
  /** With bids, what they sell at the scenario's prices; after the first periods, the net power itself. */
  readonly sold: readonly number[];
  /** Net power less `sold`: below 0 when short. */
  readonly deviation: readonly number[];
  readonly cost: readonly number[];
}

export interface TradeModel {
  readonly power: PowerUnit;
  readonly reserves: readonly ReserveModel[];
  readonly bids: BidModel;
}

export function readTrades(
  scenario: TradingScenario,
  { power, reserves, bids: offers }: TradeModel,
  values: Float64Array,
  netPower: (period: number) => number,
): Trades {
  const { prices, imbalance, bids } = scenario;
  const curves = offers.map((curve) => curve.map((offer) => tidy(values[offer])));
  const soldIn = (period: number) => {
    if (!bids) return at(scenario.sold, period, 0);
    if (period >= curves.length) return netPower(period);
    return sum(sharesAt(bids.prices, prices[period]).map((share, point) => share * curves[period][point]));
  };
  const departures = ({ short, long }: NonNullable<typeof imbalance>): ImbalancePlan => {
    const sold = prices.map((_, period) => tidy(soldIn(period)));
    const deviation = sold.map((amount, period) => tidy(tidy(netPower(period)) - amount));
    const cost = deviation.map((by, period) => tidy(Math.abs(by) * power.mwh * at(by < 0 ? short : long, period)));
    return { sold, deviation, cost };
  };
  return {
    ...(scenario.reserves && { reserves: reserves.map((model) => readReserve(model, values, power)) }),
    ...(imbalance && { imbalance: departures(imbalance) }),
    ...(bids && { bids: { prices: bids.prices, power: curves } }),
  };
}

function readReserve({ reserve, totals, held }: ReserveModel, values: Float64Array, power: PowerUnit): ReservePlan {
  const { name, direction, prices, units } = reserve;
  const total = totals.map((variable) => tidy(values[variable]));
  const heldAt = (unit: string, period: number) =>
    tidy(sum(held.map((each) => (each.unit === unit ? (values[each.amounts[period] ?? -1] ?? 0) : 0))));
  const names = units ?? [...new Set(held.map(({ unit }) => unit))];
  return {
    name,
    direction,
    total,
    units: names.map((unit) => ({ name: unit, held: total.map((_, period) => heldAt(unit, period)) })),
    revenue: total.map((amount, period) => tidy(amount * power.mwh * at(prices, period, 0))),
  };
}

/** What the trades add to the profit in a period. */
export function tradedIn({ reserves = [], imbalance }: Trades, period: number): number {
  return sum(reserves.map(({ revenue }) => revenue[period])) - (imbalance?.cost[period] ?? 0);
}

/** The revenue of all reserves, and the cost of the imbalance. */
export function moneyOfTrades({ reserves, imbalance }: Trades): { reserves?: number; imbalance?: number } {
  return {
    ...(reserves && { reserves: tidy(sum(reserves.map(({ revenue }) => sum(revenue)))) }),
    ...(imbalance && { imbalance: tidy(sum(imbalance.cost)) }),
  };
}

export function amountsOfTrades({ reserves = [] }: Trades, unit: string): Amount[] {
  return reserves.map(({ name, total }) => ({ of: "reserve", where: { reserve: name }, value: total, unit }));
}

/** The bids lead a report, and the rest follow the planner's own tables and charts. */
export function withTrades<Findings extends { readonly charts: readonly Chart[]; readonly tables: readonly Table[] }>(
  findings: Findings,
  { reserves = [], imbalance, bids }: Trades,
  scenario: TradingScenario,
  unit: string,
): Findings {
  const periods = horizonOf(scenario).labels();
  const [charts, tables] = [[...findings.charts], [...findings.tables]];
  const when = { header: "Period", cell: (_: unknown, period: number) => scenario.times?.[period] ?? period + 1 };
  const column = (header: string, unit: string | undefined, values: readonly number[]) => ({
    header,
    unit,
    cell: (_: unknown, period: number) => values[period],
  });
  if (reserves.length > 0) {
    const series = reserves.map(({ name, total }) => ({ name, unit, style: "steps" as const, values: total }));
    charts.push({ kind: "timeline", title: "Reserves", periods, series });
    const columns = reserves.flatMap(({ name, total, units, revenue }) => [
      column(name, unit, total),
      ...(units.length > 1 ? units.map((each) => column(`${name} at ${each.name}`, unit, each.held)) : []),
      column(`${name} revenue`, undefined, revenue),
    ]);
    tables.push(tableOf("Reserves", periods, [when, ...columns]));
  }
  if (imbalance) {
    const { sold, deviation, cost } = imbalance;
    const net = sold.map((amount, period) => tidy(amount + deviation[period]));
    const series = [
      { name: "Net power", unit, style: "stack" as const, values: net },
      { name: "Sold", unit, style: "steps" as const, values: sold },
    ];
    charts.push({ kind: "timeline", title: "Net power against what is sold", periods, series });
    const columns = [column("Sold", unit, sold), column("Net power", unit, net), column("Deviation", unit, deviation)];
    tables.push(tableOf("Imbalance", periods, [when, ...columns, column("Cost", undefined, cost)]));
  }
  if (bids) {
    const [rows, columns] = [periods.slice(0, bids.power.length), bids.prices.map((price) => formatNumber(price))];
    charts.unshift({ kind: "matrix", title: "Bids", unit, forNow: true, rows, columns, values: bids.power });
    const atPrices = bids.prices.map((price, point) => ({
      header: `At ${price}`,
      unit,
      cell: (curve: readonly number[]) => curve[point],
    }));
    const caption = "The net power to offer at each price of a MWh, with straight lines between the prices.";
    tables.unshift({ ...tableOf("Bids", bids.power, [when, ...atPrices], caption), forNow: true });
  }
  return { ...findings, charts, tables };
}
