import { hashSecret } from "@crosshold/core";
import { noteIn } from "./memo.js";
import type { Node } from "./node.js";
import { toUnix } from "./time.js";
import { type Applied, succeeded } from "./wire.js";

/** What makes a memo count as one party's approval. */
export interface Approving {
  readonly ref: string;
  readonly party: string;
  /** The hash that the buyer's preimage must have. A seller's approval has none. */
  readonly hash?: string;
  readonly deposit: Applied;
  readonly ending?: Applied;
  readonly expiresAt: number;
}

const isBefore = (a: Applied, b: Applied) =>
  (a.ledger_index - b.ledger_index || a.meta.TransactionIndex - b.meta.TransactionIndex) < 0;

/** The party's approval among its transactions, made while the escrow was funded and unexpired. */
export async function findApproval(
  node: Node,
  history: AsyncIterable<Applied>,
  { ref, party, hash, deposit, ending, expiresAt }: Approving,
): Promise<{ readonly preimage?: string } | undefined> {
  for await (const applied of history) {
    const tx = applied.tx_json;
    // As for a finish, the time that counts is the close of the ledger before.
    const closedLate = tx.date === undefined || toUnix(tx.date) > expiresAt;
    if (closedLate && (await node.head(applied.ledger_index - 1)).time > expiresAt) return undefined;
    if (ending && !isBefore(applied, ending)) return undefined;
    if (tx.Account !== party || !succeeded(applied) || !isBefore(deposit, applied)) continue;
    const note = noteIn(tx);
    if (note?.op !== "approve" || note.ref !== ref) continue;
    if (hash === undefined) return {};
    if (note.preimage && hashSecret(note.preimage) === hash) return { preimage: note.preimage };
  }
  return undefined;
}
