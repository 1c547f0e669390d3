import { formatAsset, type Release, type Terms } from "@crosshold/core";
import { type EscrowRecord, open } from "@crosshold/core/adapter";
import { fromLedgerAmount, toLedgerAmount } from "./amount.js";
import { conditionOf, hashIn } from "./condition.js";
import { type Offer, termsOf } from "./memo.js";
import { toLedgerTime, toUnix } from "./time.js";
import type { Lock } from "./wire.js";

/** What the ledger must hold for an offer to be funded. */
export function lockOf(buyer: string, offer: Offer): Lock {
  const { asset, amount } = termsOf(buyer, offer);
  const { seller, tag, release, expiresAt } = offer;
  return {
    Account: buyer,
    Destination: seller,
    ...(tag !== undefined && { DestinationTag: tag }),
    Amount: toLedgerAmount(asset, amount),
    ...(release.kind === "time"
      ? { FinishAfter: toLedgerTime(release.after) }
      : { Condition: conditionOf(release.hash) }),
    CancelAfter: toLedgerTime(expiresAt),
  };
}

/** The terms in which two locks differ. */
export function differences(one: Lock, other: Lock): string[] {
  const [a, b] = [one, other].map((lock): Record<string, unknown> => {
    const { asset, amount, inexact } = fromLedgerAmount(lock.Amount);
    return {
      payee: lock.Destination,
      tag: lock.DestinationTag,
      asset: formatAsset(asset),
      amount: inexact ?? amount,
      condition: lock.Condition,
      "release time": lock.FinishAfter,
      deadline: lock.CancelAfter,
    };
  });
  return Object.keys(a ?? {}).filter((term) => a?.[term] !== b?.[term]);
}

/** A lock read with no memo: every term is the ledger's own. */
export function recordOf(lock: Lock): EscrowRecord {
  const { Condition, FinishAfter, CancelAfter, DestinationTag } = lock;
  const { asset, amount, inexact } = fromLedgerAmount(lock.Amount);
  const hash = hashIn(Condition);
  // A condition that is no hashlock is shown whole, so that it can never equal an agreed hash.
  const release: Release = Condition
    ? { kind: "hashlock", hash: hash ?? `0x${Condition.toLowerCase()}` }
    : { kind: "time", after: toUnix(FinishAfter ?? 0) };
  const terms: Terms = {
    buyer: lock.Account,
    seller: lock.Destination,
    ...(DestinationTag !== undefined && { sellerTag: DestinationTag }),
    asset,
    amount,
    release,
    ...(CancelAfter !== undefined && { expiresAt: toUnix(CancelAfter) }),
    revocable: false,
    key: "",
  };
  const discrepancy = [
    Condition && !hash && "Its condition is not opened by a 32-byte secret, so it is no hashlock.",
    inexact && `It holds exactly ${inexact}, which is finer than a base unit: the amount is rounded down.`,
  ]
    .filter(Boolean)
    .join(" ");
  return {
    ...open(terms),
    ...(Condition && FinishAfter !== undefined && { lockedUntil: toUnix(FinishAfter) }),
    ...(discrepancy && { discrepancy }),
  };
}
