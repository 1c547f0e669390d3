import {
  CrossholdError,
  formatAmount,
  isCrossholdError,
  type Quote,
  type WaitOptions,
} from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import type { SwapFee, SwapQuote } from "../desk.js";
import { otherSide } from "../protocol/deal.js";
import { lockTerms } from "../protocol/lock.js";
import type { Side } from "../swap.js";
import { bothLegs, type Trade } from "./trade.js";

const SIDES = ["maker", "taker"] as const;

type Costs = Record<Side, Awaited<ReturnType<typeof priceLeg>>>;

/** Each side's lock and claim. It throws what a lock would fail with, and if a known side cannot pay. */
export async function price(
  trade: Trade,
  options: WaitOptions,
): Promise<Pick<SwapQuote, "fees" | "warnings">> {
  const costs = await bothLegs((side) => priceLeg(trade, side, options));
  checkCaps(trade, costs);
  await Promise.all(
    (trade.deal ? SIDES : [trade.side]).map((side) => checkFunds(trade, side, costs, options)),
  );
  const fee = (side: Side, action: SwapFee["action"], leg: Side): SwapFee => {
    const { fee, maxFee, simulated } = costs[leg][action];
    const { chain, feeCurrency: currency } = trade.legs[leg];
    return { side, action, chain, fee, maxFee, currency, simulated };
  };
  return {
    fees: SIDES.flatMap((side) => [fee(side, "lock", side), fee(side, "claim", otherSide(side))]),
    warnings: SIDES.flatMap((side) => costs[side].lock.warnings.map((text) => `The ${side}'s lock: ${text}`)),
  };
}

/** A lock can be dry-run once both its parties are known. A claim cannot be until its escrow exists. */
async function priceLeg({ deal, backends, legs }: Trade, side: Side, options: WaitOptions) {
  const backend = backends[side];
  const [forecast, dryRun] = await Promise.all([
    backend.forecast(legs[side].asset, options),
    deal &&
      backend
        .estimate("initiate", lockTerms(deal, side), { ...options, from: deal[side].payer })
        .catch((cause) => {
          if (!isCrossholdError(cause)) throw cause;
          const message = `The ${side}'s lock on ${backend.chain}: ${cause.message}`;
          throw new CrossholdError(cause.code, message, { cause, issues: cause.issues });
        }),
  ]);
  const computed: Pick<Quote, "simulated" | "deposits" | "warnings"> = {
    simulated: false,
    deposits: [],
    warnings: [],
  };
  return { lock: dryRun ?? { ...computed, ...forecast.lock }, claim: { ...computed, ...forecast.claim } };
}

/** A desk that may pay for its lock but not for its claim would lose the swap, so it does not enter one. */
function checkCaps({ backends, side }: Trade, costs: Costs): void {
  for (const [action, leg] of [
    ["lock", side],
    ["claim", otherSide(side)],
  ] as const) {
    const { name, maxFee: cap, feeCurrency } = backends[leg];
    const { maxFee } = costs[leg][action];
    if (cap === undefined || maxFee <= cap) continue;
    const show = (amount: bigint) => formatAmount(amount, feeCurrency.decimals);
    throw new CrossholdError(
      "FEE_TOO_HIGH",
      `The ${action} could cost ${show(maxFee)} in fees, and the maxFee in the config of backend "${name}" is ${show(cap)}. Raise the cap, or wait for fees to fall.`,
    );
  }
}

/** A claim's fee is due before its payout arrives. Where both legs use one account, it must cover both. */
async function checkFunds({ backends, legs }: Trade, side: Side, costs: Costs, options: WaitOptions) {
  const other = otherSide(side);
  const [give, get] = [legs[side], legs[other]];
  const { maxFee, deposits } = costs[side].lock;
  const native = give.asset.kind === "native";
  const toLock = deposits.reduce((sum, { amount }) => sum + amount, maxFee + (native ? give.amount : 0n));
  const toClaim = costs[other].claim.maxFee;
  const shared = give.chain === get.chain && give.payer === get.payee;
  const needs = [
    ...(native
      ? []
      : [{ leg: side, address: give.payer, asset: give.asset, amount: give.amount, to: "lock" }]),
    { leg: side, address: give.payer, amount: toLock, to: "lock" },
    {
      leg: other,
      address: get.payee,
      amount: toClaim + (shared ? toLock : 0n),
      to: shared ? "lock and claim" : "claim",
    },
  ];
  for (const { leg, amount, to, ...account } of needs) {
    const held = await backends[leg].balance({ ...options, ...account });
    if (held.amount >= amount) continue;
    const figure = (value: bigint) =>
      `${formatAmount(value, held.decimals)} ${quoted(held.symbol).slice(1, -1)}`;
    throw new CrossholdError(
      "INSUFFICIENT_FUNDS",
      `The ${side} needs up to ${figure(amount)} on ${legs[leg].chain} to ${to}, and ${held.address} has ${figure(held.amount)}. Add funds, and try again.`,
    );
  }
}
