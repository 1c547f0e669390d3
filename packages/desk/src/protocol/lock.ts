import { type Escrow, formatAsset, parseId, type TermsInput } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import type { Side } from "../swap.js";
import { type Deal, type DealLeg, otherSide } from "./deal.js";
import { commitment, lockKey, parseLockKey } from "./lock-key.js";

/** What `side` gives to `initiate`. The same deal gives the same escrow, however often it is initiated. */
export function lockTerms(deal: Deal, side: Side): TermsInput {
  const { payee, asset, amount, expiresAt } = deal[side];
  return {
    seller: payee,
    asset,
    amount: BigInt(amount),
    release: { kind: "hashlock", hash: deal.hash },
    expiresAt,
    key: lockKey(deal, side),
    fund: true,
  };
}

/** How `escrow` departs from the lock that `side` agreed to, if it does. Its state is not looked at. */
export function lockMismatch(deal: Deal, side: Side, escrow: Escrow): string | undefined {
  const agreed = deal[side];
  const found = legOf(escrow, 0n);
  for (const term of ["chain", "contract", "asset", "amount", "payer", "payee", "expiresAt"] as const) {
    if (found[term] !== agreed[term])
      return `Its ${term} is ${quoted(`${found[term]}`)}, not ${quoted(`${agreed[term]}`)}.`;
  }
  if (hashOf(escrow) !== deal.hash) return "It is not locked under the swap's hash.";
  if (escrow.key !== lockKey(deal, side)) return "Its key does not commit to this swap's terms.";
  if (escrow.sellerTag !== undefined) return "It has a destination tag, which was not agreed.";
  if (escrow.revocable) return "It is revocable, so its payer can take it back at any time.";
  if (escrow.arbitration) return "It has arbiters, who could give it back to its payer.";
  if (escrow.lockedUntil !== undefined) return "It waits for a time as well as for the secret.";
  if (escrow.discrepancy !== undefined) return `It is not what it seems: ${escrow.discrepancy}`;
  const delivered = escrow.netAmount ?? escrow.amount;
  if (delivered < BigInt(agreed.netAmount))
    return `After fees it delivers ${delivered} base units, not the ${agreed.netAmount} agreed.`;
  return undefined;
}

/**
 * Why `escrow` cannot be relied on as `side`'s lock, or `undefined` if it can. Read it with `final`.
 * `margin` is the seconds that it must have left at the block that it was read at.
 */
export function verifyLock(deal: Deal, side: Side, escrow: Escrow, margin = 0): string | undefined {
  const mismatch = lockMismatch(deal, side, escrow);
  if (mismatch) return mismatch;
  if (escrow.state === "created") return "It is not funded.";
  if (escrow.state !== "funded") return `It is already ${escrow.state}.`;
  const left = deal[side].expiresAt - escrow.asOf.time;
  if (left < 0) return "It has expired.";
  return left < margin ? `It has ${left} seconds left, and a safe claim needs ${margin}.` : undefined;
}

/**
 * The deal that this desk's `own` lock commits to, if `other` is its counter-lock in every term.
 * Whether `other` is still funded is for `verifyLock` to say.
 */
export function rebuildDeal(own: Escrow, other: Escrow): Deal | undefined {
  const key = parseLockKey(own.key);
  const hash = hashOf(own);
  if (!key || !hash) return undefined;
  const [maker, taker] = key.side === "maker" ? [own, other] : [other, own];
  const deal = {
    nonce: key.nonce,
    hash,
    maker: legOf(maker, key.tolerance.maker),
    taker: legOf(taker, key.tolerance.taker),
  };
  const fits = commitment(deal) === key.commitment && !lockMismatch(deal, otherSide(key.side), other);
  return fits ? deal : undefined;
}

const hashOf = ({ release }: Escrow) => (release.kind === "hashlock" ? release.hash : undefined);

function legOf({ id, asset, amount, buyer, seller, expiresAt = 0 }: Escrow, tolerance: bigint): DealLeg {
  const { chain, contract } = parseId(id);
  return {
    chain,
    contract,
    asset: formatAsset(asset),
    amount: `${amount}`,
    netAmount: `${amount - tolerance}`,
    payer: buyer,
    payee: seller,
    expiresAt,
  };
}
