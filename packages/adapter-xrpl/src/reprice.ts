import type { Json } from "@crosshold/core";
import type { Priced } from "@crosshold/core/adapter";
import { HIGHEST_FEE, priceOf } from "./fees.js";
import type { Node } from "./node.js";
import type { DropUnits } from "./transaction.js";
import type { Tx } from "./wire.js";

/** A queue takes nothing that expires within two ledgers of the open one, which follows the validated one. */
const LEDGERS_NEEDED = 3;

/**
 * The same transaction at the open ledger's fee, if that has passed its own. Only `Fee` changes: it keeps its
 * Sequence or Ticket, and its `LastLedgerSequence`, so that every version is dead by the same ledger.
 */
export async function reprice(
  node: Node,
  signers: number,
  { unsigned, cost }: Priced<DropUnits>,
): Promise<Priced<DropUnits> | undefined> {
  const tx = unsigned.payload as unknown as Tx;
  const { state, fee: asked } = await priceOf(node, tx, signers);
  const ledgersLeft = Number(tx.LastLedgerSequence) - state.validated_ledger.seq;
  if (asked <= cost.fee || ledgersLeft < LEDGERS_NEEDED) return undefined;
  // A queue wants a fee level more than a quarter higher. Levels are rounded down, so this adds three tenths.
  const outbid = cost.fee + (cost.fee * 3n) / 10n + 1n;
  const fee = asked > outbid ? asked : outbid;
  if (fee > HIGHEST_FEE) return undefined;
  return {
    unsigned: { ...unsigned, payload: { ...tx, Fee: fee.toString() } as unknown as Json },
    cost: { ...cost, fee, maxFee: fee, units: { drops: fee } },
  };
}
