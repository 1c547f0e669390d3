import { type Backend, type ErrorCode, isCrossholdError, type Outcome, type Pending } from "@crosshold/core";
import type { Intent, LegRecord } from "../record.js";
import type { LegName, Pass } from "./pass.js";

/** A pool can drop a transaction without a word, so one that is unseen for this long is signed again. */
const OVERDUE = 30_000;
/** Transactions that may fail on chain before the next is put off, and for how long at most. */
const FREE_FAILURES = 3;
const LONGEST_BACKOFF = 300_000;
/** Errors that say nothing of a transaction's fate. */
const NO_VERDICT: readonly ErrorCode[] = [
  "OUTCOME_UNKNOWN",
  "TIMEOUT",
  "ABORTED",
  "CLOSED",
  "NETWORK",
  "INTERNAL",
];

export const isLock = ({ verb }: Pending) => verb === "initiate" || verb === "deposit";

/** Asks briefly what became of a stored transaction. One that is `moot` is forgotten whatever the answer. */
export async function settleIntent(
  pass: Pass,
  name: LegName,
  backend: Backend,
  { pending, signedAt, sent }: Intent,
  moot: boolean,
): Promise<void> {
  // A moot transaction gets no second look, and one that was sent may have cost a fee.
  const timeout = (moot && sent) || Date.now() - signedAt > OVERDUE ? "10s" : "2s";
  try {
    succeeded(pass, name, pending, await backend.settle(pending, { signal: pass.options.signal, timeout }));
  } catch (error) {
    if (!isCrossholdError(error) || pass.options.signal.aborted) throw error;
    if (!NO_VERDICT.includes(error.code)) {
      failed(pass, name, pending, error);
      // A transaction that never ran, or only prepared the way, is simply followed by another.
      if (pending.last && error.transactions && !moot) pass.fail(error);
    } else if (moot) forget(pass, name, pending);
  }
}

export function succeeded(
  pass: Pass,
  name: LegName,
  pending: Pending,
  { escrow, transactions }: Outcome,
): void {
  forget(pass, name, pending);
  pass.addFees(name, transactions);
  pass.changeLeg(name, { failures: undefined });
  // The lock is final. A node that lags must not make it look as if it were still to be made.
  if (isLock(pending) && escrow && pass.leg(name).state === "unlocked")
    pass.changeLeg(name, { id: escrow.id, state: "locked" });
}

export function failed(pass: Pass, name: LegName, pending: Pending, error: unknown): void {
  forget(pass, name, pending);
  if (!isCrossholdError(error) || !error.transactions) return;
  pass.addFees(name, error.transactions);
  pass.changeLeg(name, { failures: { count: (pass.leg(name).failures?.count ?? 0) + 1, at: Date.now() } });
}

export function forget(pass: Pass, name: LegName, { hash }: Pending): void {
  pass.changeLeg(name, { intents: pass.leg(name).intents.filter(({ pending }) => pending.hash !== hash) });
}

/** Whether an earlier transaction is reason to sign nothing yet. `repeatable`: the chain lets only one of two work. */
export function awaitsEarlier({ intents }: LegRecord, repeatable: boolean): boolean {
  const newest = intents.at(-1);
  if (!newest) return false;
  if (!repeatable) return true;
  return newest.sent === true && Date.now() - newest.signedAt < OVERDUE * 2 ** (intents.length - 1);
}

/** Each failure on chain costs a fee, so a run of them is spaced out. */
export function backsOff({ failures }: LegRecord, pollInterval: number): boolean {
  if (!failures || failures.count < FREE_FAILURES) return false;
  const pause = Math.min(pollInterval * 2 ** (failures.count - FREE_FAILURES), LONGEST_BACKOFF);
  return Date.now() - failures.at < pause;
}
