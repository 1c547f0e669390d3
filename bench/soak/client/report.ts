import { isCrossholdError, type Outcome, type Transaction } from "@crosshold/core";
import type { Report } from "./journal.js";

const claimed = (transactions: readonly Transaction[] = []) =>
  transactions.map(({ hash, fee, height }) => ({ hash, fee: String(fee), height }));

/** Which of the three outcomes a call had. Anything else ends the client, and so fails the soak. */
export async function reportOf(call: Promise<Outcome>): Promise<Report> {
  try {
    const { escrow, transactions } = await call;
    if (!escrow) throw new Error("A write was done, and gave no escrow.");
    const { id, state, asOf } = escrow;
    return { kind: "done", transactions: claimed(transactions), id, state, height: asOf.height };
  } catch (error) {
    if (!isCrossholdError(error)) throw error;
    const { code, message, pending } = error;
    const transactions = claimed(error.transactions);
    if (code !== "OUTCOME_UNKNOWN") return { kind: "failed", transactions, code, message };
    if (!pending) throw error;
    return { kind: "unknown", transactions, pending };
  }
}
