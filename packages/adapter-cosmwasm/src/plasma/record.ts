import { ANYONE, parseAmount, type Terms } from "@crosshold/core";
import { type EscrowRecord, formatTime, open, quoted } from "@crosshold/core/adapter";
import type { Chain } from "../dialect.js";
import type { Draft } from "./draft.js";
import type { Found } from "./finder.js";
import type { Fees, Stored } from "./replies.js";

const TYPES = ["Standard", "PartialFill", "AirDrop"];
const FEE_DECIMALS = 18;
const ALL = parseAmount("100", FEE_DECIMALS);

type Assets = Pick<Chain, "assetOf" | "denom">;

/** What a ref names, in the model's words: the maker is the buyer, and the taker the seller. */
export function toRecord(chain: Assets, { draft, deal, lookalike }: Found): EscrowRecord | undefined {
  if (deal) return fromDeal(chain, deal, draft);
  if (!draft) return undefined;
  const discrepancy =
    lookalike && `Deal ${lookalike.number} carries this id but has other terms, so it does not fund it.`;
  return { ...open(toTerms(chain, draft)), ...(discrepancy && { discrepancy }) };
}

/** Rounds the fee up, since the contract's rounding is not known. Today's fees say nothing of a deal that is over. */
export function afterFees(record: EscrowRecord, { taker }: Fees): EscrowRecord {
  const rate = parseAmount(taker, FEE_DECIMALS);
  return rate === 0n || record.payout
    ? record
    : { ...record, netAmount: (record.amount * (ALL - rate)) / ALL };
}

/** A refund ends as `Completed` too, so the balances have to tell. */
export function isFilled({ type, status, paid, price, held, deposit }: Stored): boolean {
  if (status !== "Completed") return false;
  if (type === "Standard") return paid > 0n;
  return (paid > 0n && paid >= price.amount) || (deposit !== undefined && held.length === 0);
}

function toTerms(chain: Assets, { maker, taker, deposit, price, expiresAt, key }: Draft): Terms {
  return {
    buyer: maker,
    seller: taker,
    asset: chain.assetOf(deposit.denom),
    amount: deposit.amount,
    release: { kind: "payment", asset: chain.assetOf(price.denom), amount: price.amount },
    ...(expiresAt !== undefined && { expiresAt }),
    revocable: true,
    key,
  };
}

function fromDeal(chain: Assets, deal: Stored, draft?: Draft): EscrowRecord {
  const deposit = deal.deposit ?? deal.held[0] ?? draft?.deposit ?? { denom: chain.denom, amount: 0n };
  const terms = toTerms(chain, { ...deal, taker: deal.taker ?? ANYONE, deposit, key: draft?.key ?? "" });
  const inParts = deal.type !== "Standard";
  const left = inParts ? (deal.held[0]?.amount ?? 0n) : deposit.amount;
  const discrepancy = [...discrepancies(deal, draft)].join(" ");
  const record = {
    ...open(terms),
    ...(deal.startsAt !== undefined && { lockedUntil: deal.startsAt }),
    ...(discrepancy && { discrepancy }),
  };
  if (deal.status === "Active") return { ...record, state: "funded", ...(inParts && { remaining: left }) };

  const filled = isFilled(deal);
  const refunded = filled ? 0n : left;
  return {
    ...record,
    state: filled ? "completed" : "cancelled",
    payout: { buyer: refunded, seller: deposit.amount - refunded },
    ...(inParts && { remaining: 0n }),
  };
}

function* discrepancies(deal: Stored, draft?: Draft): Generator<string> {
  const { type, held, expiresAt, vesting } = deal;
  if (draft && expiresAt !== undefined && expiresAt !== draft.expiresAt) {
    yield `The deal ends at ${formatTime(expiresAt)}, which is earlier than its terms asked.`;
  }
  if (!TYPES.includes(type)) yield `Its type is ${quoted(type)}, whose rules are not published.`;
  if (vesting)
    yield `What the taker gets is locked in a vesting account until ${formatTime(vesting.endsAt)}.`;
  if (held.length > 1) yield "It holds several denoms, and only the first is shown.";
  if (deal.deposit) return;
  if (held.length === 0)
    yield "The contract no longer says what was deposited, so the amount is not confirmed.";
  else if (type !== "Standard")
    yield "The contract does not say what was first deposited: the amount is what is left.";
}
