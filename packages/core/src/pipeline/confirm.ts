import { CrossholdError, isCrossholdError } from "../errors.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import { broadcast, statusOf } from "./follow.js";
import type { Journal } from "./journal.js";
import type { Sent } from "./replace.js";

/** Pools drop transactions without a word, so the same bytes go out again this often. */
const RESEND_INTERVAL = 5_000;
/** Waiting brings no pruned block back, so this many looks in a row that miss one end the wait. */
const PRUNED_LOOKS = 3;

/** After this many milliseconds of waiting, one round trip more no longer shows. */
const QUICK = 2_000;

/**
 * Waits until a transaction is final or dead. Throws unless it worked. With `readAhead`, the first looks
 * also read the escrow, which saves a round trip on a fast chain.
 */
export async function confirm(job: Job, journal: Journal, first: Sent, readAhead = false): Promise<void> {
  const { clock } = job;
  const { purpose, last } = first.pending;
  let sent = first;
  let sentAt = clock.now();
  const quickUntil = sentAt + QUICK;
  let announced = false;
  let prunedLooks = 0;

  const status = await poll(job, async () => {
    const looking = statusOf(job, journal, sent.pending);
    journal.readAhead(readAhead && last && clock.now() < quickUntil);
    const current = await looking;
    prunedLooks = isCrossholdError(journal.statusFailure, "HISTORY_UNAVAILABLE") ? prunedLooks + 1 : 0;
    if (prunedLooks >= PRUNED_LOOKS) {
      throw new CrossholdError("HISTORY_UNAVAILABLE", "This node cannot tell its outcome.", {
        cause: journal.statusFailure,
      });
    }
    if (current?.kind === "dead") return current;
    if (current?.kind === "included") {
      if (!announced) await journal.report({ stage: "included", purpose, hash: current.hash });
      announced = true;
      // What only prepares the way need not be final: the last transaction's finality covers it.
      return current.final || (!last && !current.error) ? current : undefined;
    }
    if (current && sent.replacer) sent = await sent.replacer.tend(sent);
    if (sent.signed && clock.now() - sentAt >= RESEND_INTERVAL) {
      job.logger.info({ backend: job.name, hash: sent.signed.hash }, "not in a block yet; sending it again");
      await broadcast(job, journal, sent.signed);
      sentAt = clock.now();
    }
    return undefined;
  });

  if (status.kind === "included") return journal.land(sent.pending, status);
  journal.lose();
  throw status.error;
}
