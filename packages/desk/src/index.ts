export { toCsv } from "./csv.js";
export type {
  Broadcast,
  Desk,
  DeskOptions,
  LegInput,
  OfferInput,
  RunOptions,
  Safety,
  SwapFee,
  SwapQuote,
} from "./desk.js";
export { openDesk } from "./open-desk.js";
export type { Leg, NextAction, Side, Swap, SwapState } from "./swap.js";
