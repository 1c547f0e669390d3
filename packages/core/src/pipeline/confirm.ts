import type { Delivery, Signed, Status } from "../adapter/connection.js";
import { CrossholdError, isCrossholdError } from "../errors.js";
import type { Pending, Trace } from "../model/transaction.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import type { Journal } from "./journal.js";

/** Pools drop transactions without a word, so the same bytes go out again this often. */
const RESEND_INTERVAL = 5_000;
/** A broadcast with no answer by now may never get one, and must not use up the whole operation's time. */
const REPLY_TIMEOUT = 10_000;
/** Waiting brings no pruned block back, so this many looks in a row that miss one end the wait. */
const PRUNED_LOOKS = 3;

/** A request whose failure says nothing of a transaction's fate. It gives `undefined`, and waiting goes on. */
async function tolerate<T>({ wait, logger, name }: Job, request: () => Promise<T>): Promise<T | undefined> {
  try {
    return await wait.for(request);
  } catch (cause) {
    if (wait.reason) throw wait.reason;
    logger.warn({ backend: name, cause }, "no answer about a transaction; trying again");
    return undefined;
  }
}

/** Sends the bytes once. It gives `undefined` where no clear answer came. */
export async function broadcast(job: Job, signed: Signed): Promise<Delivery | undefined> {
  let cancel = () => {};
  const silence = new Promise<undefined>((resolve) => {
    cancel = job.clock.schedule(() => resolve(undefined), REPLY_TIMEOUT);
  });
  return tolerate(job, () => Promise.race([job.connection.broadcast(signed), silence])).finally(cancel);
}

export async function statusOf(
  job: Job,
  journal: Journal,
  { hash, marks }: Trace,
): Promise<Status | undefined> {
  return tolerate(job, async () => {
    try {
      const status = await job.connection.status({ hash, marks });
      journal.statusFailure = undefined;
      return status;
    } catch (error) {
      journal.statusFailure = error;
      throw error;
    }
  });
}

/** Waits until a transaction is final or dead. Throws unless it worked. */
export async function confirm(job: Job, journal: Journal, pending: Pending, signed?: Signed): Promise<void> {
  const { clock } = job;
  let sentAt = clock.now();
  let announced = false;
  let prunedLooks = 0;

  const status = await poll(job, async () => {
    const current = await statusOf(job, journal, pending);
    prunedLooks = isCrossholdError(journal.statusFailure, "HISTORY_UNAVAILABLE") ? prunedLooks + 1 : 0;
    if (prunedLooks >= PRUNED_LOOKS) {
      throw new CrossholdError("HISTORY_UNAVAILABLE", "This node cannot tell its outcome.", {
        cause: journal.statusFailure,
      });
    }
    if (current?.kind === "dead") return current;
    if (current?.kind === "included") {
      if (!announced)
        await journal.report({ stage: "included", purpose: pending.purpose, hash: current.hash });
      announced = true;
      // What only prepares the way need not be final: the last transaction's finality covers it.
      return current.final || (!pending.last && !current.error) ? current : undefined;
    }
    if (signed && clock.now() - sentAt >= RESEND_INTERVAL) {
      await broadcast(job, signed);
      sentAt = clock.now();
    }
    return undefined;
  });

  if (status.kind === "included") return journal.land(pending, status);
  journal.lose();
  throw status.error;
}
