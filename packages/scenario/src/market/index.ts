// The blocks of planners that schedule machines against power markets.
export { checkedPoint } from "../formulation/idle.js";
export * from "./commitment.js";
export * from "./curve.js";
export {
  checkPosition,
  checkReserves,
  positionFields,
  type Reserve,
  reserveFields,
  type TradingScenario,
} from "./fields.js";
export { addPosition, type BidModel, periodsSold, type Trader } from "./position.js";
export * from "./reserves.js";
export * from "./shortfall.js";
export * from "./terms.js";
export * from "./trades.js";
