import type { Escrow } from "../model/escrow.js";
import { read } from "../reads/query.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import { type Checked, check } from "./check.js";
import { allowingRetry, untilCrossed } from "./crossing.js";
import { type Draft, drafter } from "./draft.js";
import { headStart } from "./head-start.js";
import { plan } from "./plan.js";
import { crowdedOut, MOST_CONFLICTS, Overtaken } from "./send.js";
import { sendAll } from "./send-all.js";
import { alone, keyOf, refreshNonce, type Write } from "./write-state.js";

/** Checks, plans and sends, and starts afresh when another transaction takes the signer's nonce. */
export async function carryOut(state: Write, already?: Checked): Promise<void> {
  for (let conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
    try {
      return await attempt(state, conflicts === 0 ? already : undefined);
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
    }
  }
  throw crowdedOut();
}

/**
 * Where the chain would let the operation happen twice, the nonce is read before the last look at the chain:
 * whatever lands after that look then causes a conflict.
 */
async function attempt(state: Write, already?: Checked): Promise<void> {
  const { job, journal, signer, request } = state;
  const unenforced = keyOf(request) !== undefined && job.connection.capabilities.idempotency !== "enforced";
  const stayed = job.nodes.stay();
  if (unenforced) await refreshNonce(state);
  const mayRetry = (checked: Checked) =>
    journal.transactions.length === 0 ? allowingRetry(checked) : checked;
  const drafts = headStart(job.nodes, drafter(state, unenforced));
  const guess = (likely: Checked) => drafts.guess(mayRetry(likely));
  const checked = already ?? (await check(job, signer.address, request, guess));
  if (checked.verb === "none") {
    journal.ref = checked.ref;
    return untilFinal(job, checked.ref, checked.escrow);
  }
  const planned = await drafts.for(mayRetry(checked));
  if (planned.lean) {
    return sendAll(state, planned).catch((error) =>
      untilCrossed(job, journal, error).then(() => attempt(state)),
    );
  }
  if (planned.exclusive === undefined)
    return unenforced ? sendFragile(state, planned, stayed) : sendAll(state, planned);
  return alone(state, `plan ${planned.exclusive}`, async () => {
    if (state.nonce.undisturbed) return sendFragile(state, planned, stayed);
    const stayedSince = job.nodes.stay();
    await refreshNonce(state);
    await sendFragile(state, await plan(job, checked), stayedSince);
  });
}

/** One node's nonce may count a transaction that the next node's look has missed, so both must come from one. */
function sendFragile(state: Write, planned: Draft, stayed: () => boolean): Promise<void> {
  if (stayed()) return sendAll(state, planned, true);
  state.nonce.reset();
  throw new Overtaken();
}

/** Whoever made the escrow a moment ago may not have waited for finality. */
async function untilFinal(job: Job, ref: string, { state }: Escrow): Promise<void> {
  await poll(job, async () => {
    const { escrow } = await read(job, ref, true);
    return state === "created" || escrow?.state !== "created" ? escrow : undefined;
  });
}
