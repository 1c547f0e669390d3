import type { Delivery, Signed, Status } from "../adapter/connection.js";
import type { Pending } from "../model/transaction.js";
import type { Job } from "../runtime/session.js";
import type { Journal } from "./journal.js";

/** A broadcast with no answer by now may never get one, and must not use up the whole operation's time. */
const REPLY_TIMEOUT = 10_000;

/**
 * A request whose failure says nothing of a transaction's fate. It gives `undefined`, and waiting goes on
 * until the node has been silent for too long.
 */
async function tolerate<T>(
  { wait, logger, clock, name }: Job,
  { silence }: Journal,
  request: () => Promise<T | undefined>,
): Promise<T | undefined> {
  const askedAt = clock.now();
  try {
    const answer = await wait.for(request);
    if (answer !== undefined) silence.end();
    return answer;
  } catch (cause) {
    if (wait.reason) throw wait.reason;
    silence.note(cause, askedAt, clock.now());
    logger.warn({ backend: name, cause }, "no answer about a transaction; trying again");
    return undefined;
  }
}

/** Sends the bytes once. It gives `undefined` where no clear answer came. */
export async function broadcast(job: Job, journal: Journal, signed: Signed): Promise<Delivery | undefined> {
  let cancel = () => {};
  const late = new Promise<undefined>((resolve) => {
    cancel = job.clock.schedule(() => resolve(undefined), REPLY_TIMEOUT);
  });
  return tolerate(job, journal, () => Promise.race([job.connection.broadcast(signed), late])).finally(cancel);
}

/** What has become of a transaction and of those that it replaces. It gives `undefined` where no answer came. */
export async function statusOf(job: Job, journal: Journal, pending: Pending): Promise<Status | undefined> {
  return tolerate(job, journal, async () => {
    const traces = [pending, ...(pending.replaces ?? [])];
    const looks = await Promise.allSettled(
      traces.map(async ({ hash, marks }) => job.connection.status({ hash, marks })),
    );
    const known = looks.flatMap((look) => (look.status === "fulfilled" ? [look.value] : []));
    // They share a nonce, so one in a block speaks for all. Across a reorg, two may seem to be.
    const included = known.filter((status) => status.kind === "included");
    const landed = included.find(({ final }) => final) ?? included[0];
    const failed = landed ? undefined : looks.find((look) => look.status === "rejected");
    journal.statusFailure = failed?.reason;
    if (failed) throw failed.reason;
    return landed ?? known.find(({ kind }) => kind === "pending") ?? known[0];
  });
}
