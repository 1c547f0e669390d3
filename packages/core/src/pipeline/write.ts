import type { Plan } from "../adapter/connection.js";
import type { Outcome, WriteOptions } from "../backend.js";
import { amend, asCrossholdError, CrossholdError, isCrossholdError } from "../errors.js";
import { isRecord } from "../input/faults.js";
import { idOf } from "../input/locate-id.js";
import type { Request } from "../input/request.js";
import type { Escrow } from "../model/escrow.js";
import { awaitsPayout } from "../model/machine.js";
import { query, read, readSince } from "../reads/query.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import { type Cap, capOf, checkCap } from "./cap.js";
import { type Checked, check, checkVerb } from "./check.js";
import { allowingRetry, untilCrossed } from "./crossing.js";
import { type Costed, dryRun, toQuote } from "./estimate.js";
import { headStart, maybeUnread } from "./head-start.js";
import { Journal } from "./journal.js";
import { plan } from "./plan.js";
import { type Budgeted, crowdedOut, MOST_CONFLICTS, Overtaken, type Sender, send } from "./send.js";

interface Write extends Sender {
  readonly request: Request;
  readonly cap: Cap | undefined;
}

/** The one pipeline: validate → check against the state machine → plan → dry-run → sign → broadcast → confirm → read back. */
export async function write(job: Job, request: Request, options: WriteOptions): Promise<Outcome> {
  const { signer, chain } = job.connection;
  if (!signer) {
    throw new CrossholdError(
      "NO_SIGNER",
      `Backend "${job.name}" has no signer. Give it one in the config, or use prepare and submit.`,
    );
  }
  if ("from" in options && options.from !== undefined) {
    throw new CrossholdError(
      "INVALID_INPUT",
      '"from" is for estimate and prepare. A write is signed by its backend.',
    );
  }
  const cap = capOf(job, options.maxFee);
  const journal = new Journal(job, request.verb, options.onProgress);
  const key = keyOf(request);

  try {
    await journal.report({ stage: "checking" });
    return await job.nonces.use(`${chain} ${signer.address}`, async (nonce) => {
      const state = { job, journal, signer, nonce, request, cap };
      await (typeof key === "string"
        ? alone(state, `key ${key}`, () => initiateOnce(state))
        : carryOut(state));
      const outcome = await journal.done();
      const unpaid = request.verb === "approve" && outcome.escrow && awaitsPayout(outcome.escrow);
      return unpaid ? payOut(state) : outcome;
    });
  } catch (error) {
    throw journal.failure(error);
  }
}

/** Follows an approval that crossed the other party's. That approval stands, whether or not this pays. */
async function payOut(state: Write): Promise<Outcome> {
  const { job, journal, request } = state;
  journal.lose();
  try {
    await carryOut(state);
  } catch (cause) {
    if (journal.inFlight) throw cause;
    if (isCrossholdError(cause, "INVALID_STATE")) {
      // The other party got there first, perhaps in a block that is still open.
      await poll(job, async () => {
        const escrow = await query(job, request.subject);
        return awaitsPayout(escrow) && !escrow.expired ? undefined : escrow;
      });
    } else {
      job.logger.warn({ backend: job.name, cause }, "both have approved, but the seller is not paid yet");
    }
  }
  return journal.done();
}

function keyOf(request: Request): unknown {
  return request.verb === "initiate" && isRecord(request.subject) ? request.subject.key : undefined;
}

function refreshNonce({ job, signer, nonce }: Write): Promise<void> {
  return nonce.refresh(() => job.wait.ask(() => job.connection.nextNonce(signer.address)));
}

function alone({ job, signer }: Write, name: string, task: () => Promise<void>): Promise<void> {
  return job.locks.hold(`${job.connection.chain} ${signer.address} ${name}`, job.wait, task);
}

/** Two processes may race with one key. The one that loses has its escrow all the same. */
async function initiateOnce(state: Write): Promise<void> {
  try {
    await carryOut(state);
  } catch (error) {
    if (state.journal.inFlight || !isCrossholdError(error, "INVALID_STATE", "REVERTED", "REPLACED"))
      throw error;
    const checked = await check(state.job, state.signer.address, state.request);
    if (checked.verb === "initiate" || (checked.verb === "deposit" && error.code !== "INVALID_STATE"))
      throw error;
    await carryOut(state, checked);
  }
}

async function carryOut(state: Write, already?: Checked): Promise<void> {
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
  const drafts = headStart((checked) => draft(state, checked, unenforced));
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

/** A plan, with the dry run that its first step needs, where that and the nonce are in already. */
type Draft = Plan & { readonly costed?: readonly Costed[] };

/** Plans, dry-runs and reads the nonce, all at once. An exclusive plan is dry-run only when its turn has come. */
async function draft(state: Write, checked: Checked, nonceKnown: boolean): Promise<Draft> {
  const nonceRead = nonceKnown || maybeUnread(refreshNonce(state));
  const planned = await plan(state.job, checked);
  const costed = planned.exclusive === undefined ? await dryRun(state.job, planned.steps) : undefined;
  await nonceRead;
  return { ...planned, costed };
}

/** Whoever made the escrow a moment ago may not have waited for finality. */
async function untilFinal(job: Job, ref: string, { state }: Escrow): Promise<void> {
  await poll(job, async () => {
    const { escrow } = await read(job, ref, true);
    return state === "created" || escrow?.state !== "created" ? escrow : undefined;
  });
}

/** Before each transaction, all that remain are dry-run: none is signed for an operation that cannot finish. */
async function sendAll(state: Write, { steps, ref, costed }: Draft, startsFragile = false): Promise<void> {
  state.journal.ref = ref;
  for (const [index, step] of steps.entries()) {
    if (step.provisional) return fundNew(state);
    const recost = async () => budget(state, await dryRun(state.job, steps.slice(index)));
    // Once a step has landed, starting afresh could repeat it.
    const fragile = startsFragile && index === 0;
    const [next] = await Promise.all(
      costed && index === 0 ? [budget(state, costed)] : [recost(), fragile || refreshNonce(state)],
    );
    await send(state, { ...next, recost, fragile, last: index === steps.length - 1 });
  }
}

/** Deposits into the escrow that this write has just made. If that fails, the caller still needs its id. */
async function fundNew(state: Write): Promise<void> {
  const { job, journal, signer } = state;
  const { ref, transactions } = journal;
  if (ref === undefined) throw new Error("the adapter never named the escrow");
  try {
    const escrow = await readSince(job, ref, transactions.at(-1)?.height ?? 0);
    checkVerb(job, escrow, "deposit", signer.address);
    await sendAll(state, await plan(job, { verb: "deposit", from: signer.address, ref, escrow }));
  } catch (thrown) {
    if (journal.inFlight) throw thrown;
    const error = asCrossholdError(thrown);
    throw amend(error, {}, `The escrow ${idOf(job, ref)} was made, but not funded. ${error.message}`);
  }
}

/** The first of the steps that remain, if all of them fit under the cap. */
async function budget({ job, journal, cap }: Write, costed: readonly Costed[]): Promise<Budgeted> {
  const most = journal.transactions.reduce((sum, { fee }) => sum + fee, toQuote(job, costed).maxFee);
  checkCap(job, cap, most);
  const next = costed[0] as Costed;
  await journal.report({ stage: "quoted", purpose: next.step.purpose, cost: next.cost });
  return { ...next, ceiling: cap && cap.amount - most + next.cost.maxFee };
}
