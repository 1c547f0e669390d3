import type { EscrowRecord } from "@crosshold/core/adapter";
import { afterFee } from "./amount.js";
import { secretIn } from "./condition.js";
import { formatRef, type Place } from "./id.js";
import { differences, lockOf } from "./lock.js";
import type { Offer } from "./memo.js";
import { type Applied, type EscrowEntry, escrowMade, succeeded } from "./wire.js";

/** An escrow, with what a transaction on it needs besides. */
export interface Story {
  readonly escrow: EscrowRecord;
  readonly offer?: Offer;
  /** The buyer's approval, once it is public. */
  readonly preimage?: string;
}

/** Why the transaction that used an escrow's ticket, though it tried to lock funds, did not fund it. */
export function discrepancyOf(
  { owner, sequence }: Place,
  offer: Offer,
  deposit: Applied,
): string | undefined {
  const entry = escrowMade(deposit);
  if (deposit.tx_json.TransactionType === "EscrowCreate" && !succeeded(deposit)) {
    return `Its deposit failed with ${deposit.meta.TransactionResult} and used up its ticket. Initiate a new one.`;
  }
  // Metadata leaves out a new entry's fields that are zero, as a tag may be, so the transaction is compared.
  const differing = entry ? differences(lockOf(owner, offer), { ...entry, ...deposit.tx_json }) : [];
  if (differing.length === 0) return undefined;
  return `It was never funded: the buyer locked a lookalike, with another ${differing.join(", ")}. That one's id ends in ${formatRef({ owner, sequence })}.`;
}

export function funded(record: EscrowRecord, entry: EscrowEntry, ending?: Applied): EscrowRecord {
  const { amount, release } = record;
  const netAmount = afterFee(amount, entry.TransferRate);
  const escrow = { ...record, ...(netAmount !== undefined && { netAmount }) };
  if (!ending) return { ...escrow, state: "funded" };
  if (ending.tx_json.TransactionType !== "EscrowFinish") {
    return { ...escrow, state: "cancelled", payout: { buyer: amount, seller: 0n } };
  }
  const secret = release.kind === "hashlock" && secretIn(ending.tx_json.Fulfillment);
  return { ...escrow, state: "completed", payout: { buyer: 0n, seller: amount }, ...(secret && { secret }) };
}
