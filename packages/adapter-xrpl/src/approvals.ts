import { CrossholdError, hashSecret } from "@crosshold/core";
import { noteIn } from "./memo.js";
import type { Node } from "./node.js";
import { toUnix } from "./time.js";
import { type Applied, succeeded } from "./wire.js";

/** Transactions of one party that one read looks through. */
const MOST_TRANSACTIONS = 10_000;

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

/** Whether `party` approves any escrow in this transaction. */
export function isApproval(applied: Applied, party: string): boolean {
  const tx = applied.tx_json;
  // A custodian lets its customers write the memo of a payment, so no other type may carry an approval.
  if (tx.Account !== party || tx.TransactionType !== "AccountSet") return false;
  return succeeded(applied) && noteIn(tx)?.op === "approve";
}

/**
 * The party's approval among its transactions, made while the escrow was funded and unexpired. `passed` hears
 * of each ledger up to which there is none, so that a search that is cut short can go on from there.
 */
export async function findApproval(
  node: Node,
  history: AsyncIterable<Applied>,
  { ref, party, hash, deposit, ending, expiresAt }: Approving,
  passed: (ledger: number) => void,
): Promise<{ readonly preimage?: string } | undefined> {
  let seen = 0;
  for await (const applied of history) {
    passed(applied.ledger_index - 1);
    if (seen++ >= MOST_TRANSACTIONS) {
      throw new CrossholdError(
        "HISTORY_UNAVAILABLE",
        `The search for an approval stopped after 10,000 transactions of ${party}. Ask again to go on from there.`,
      );
    }
    const tx = applied.tx_json;
    // As for a finish, the time that counts is the close of the ledger before.
    const closedLate = tx.date === undefined || toUnix(tx.date) > expiresAt;
    if (closedLate && (await node.head(applied.ledger_index - 1)).time > expiresAt) return undefined;
    if (ending && !isBefore(applied, ending)) return undefined;
    if (!isApproval(applied, party) || !isBefore(deposit, applied)) continue;
    const note = noteIn(tx);
    if (note?.op !== "approve" || note.ref !== ref) continue;
    if (hash === undefined) return {};
    if (note.preimage && hashSecret(note.preimage) === hash) return { preimage: note.preimage };
  }
  return undefined;
}
