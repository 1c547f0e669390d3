import { isCrossholdError } from "../errors.js";
import type { Escrow } from "../model/escrow.js";
import { deadlineOf } from "../model/machine.js";
import { readSince } from "../reads/query.js";
import type { Job } from "../runtime/session.js";
import type { Checked } from "./check.js";
import type { Journal } from "./journal.js";

/** In seconds. Nearer its deadline than this, a vote must work the first time. */
const TIME_TO_RETRY = 3_600;

/** Marks an approval or a ruling as one that core would send again, if its deadline leaves time for that. */
export function allowingRetry(checked: Checked): Checked {
  if (checked.verb !== "approve" && checked.verb !== "rule") return checked;
  const escrow = checked.escrow as Escrow;
  const left = (deadlineOf(escrow) ?? Number.POSITIVE_INFINITY) - escrow.asOf.time;
  return left > TIME_TO_RETRY ? { ...checked, retriable: true } : checked;
}

/** Throws `error` unless it means that a vote ran out of gas in a block. If so, waits until the node shows that block. */
export async function untilCrossed(job: Job, journal: Journal, error: unknown): Promise<void> {
  const { ref, inFlight, transactions } = journal;
  const failed = transactions.at(-1);
  if (inFlight || !failed || ref === undefined || !isCrossholdError(error, "OUT_OF_GAS")) throw error;
  await readSince(job, ref, failed.height);
}
