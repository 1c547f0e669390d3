import type { Outcome, WriteOptions } from "../backend.js";
import { CrossholdError, isCrossholdError } from "../errors.js";
import type { Request } from "../input/request.js";
import { awaitsPayout } from "../model/machine.js";
import { catchUp, query } from "../reads/query.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import { capOf } from "./cap.js";
import { carryOut } from "./carry-out.js";
import { check } from "./check.js";
import { Journal } from "./journal.js";
import { alone, keyOf, type Write } from "./write-state.js";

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

/** Two processes may race with one key. The one that loses has its escrow all the same. */
async function initiateOnce(state: Write): Promise<void> {
  try {
    await carryOut(state);
  } catch (error) {
    if (state.journal.inFlight || !isCrossholdError(error, "INVALID_STATE", "REVERTED", "REPLACED"))
      throw error;
    const { ref, transactions } = state.journal;
    const lost = transactions.at(-1);
    if (lost && ref !== undefined) await catchUp(state.job, ref, lost.height);
    const checked = await check(state.job, state.signer.address, state.request);
    if (checked.verb === "initiate" || (checked.verb === "deposit" && error.code !== "INVALID_STATE"))
      throw error;
    await carryOut(state, checked);
  }
}
