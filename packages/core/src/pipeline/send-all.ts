import type { Step } from "../adapter/connection.js";
import { amend, asCrossholdError, isCrossholdError } from "../errors.js";
import { idOf } from "../input/locate-id.js";
import { readSince, untilBlock } from "../reads/query.js";
import { checkCap } from "./cap.js";
import { checkVerb } from "./check.js";
import type { Draft } from "./draft.js";
import { type Costed, dryRun, toQuote } from "./estimate.js";
import { plan } from "./plan.js";
import { type Budgeted, send } from "./send.js";
import { refreshNonce, type Write } from "./write-state.js";

/** Before each transaction, all that remain are dry-run: none is signed for an operation that cannot finish. */
export async function sendAll(
  state: Write,
  { steps, ref, costed }: Draft,
  startsFragile = false,
): Promise<void> {
  state.journal.ref = ref;
  for (const [index, step] of steps.entries()) {
    if (step.provisional) return fundNew(state);
    const recost = async () => budget(state, await dryRunRest(state, steps.slice(index)));
    // Once a step has landed, starting afresh could repeat it.
    const fragile = startsFragile && index === 0;
    const [next] = await Promise.all(
      costed && index === 0 ? [budget(state, costed)] : [recost(), fragile || refreshNonce(state)],
    );
    await send(state, { ...next, recost, fragile, last: index === steps.length - 1 });
  }
}

/** A node that has yet to see the write's last transaction would refuse the next, so it is asked again once it has. */
async function dryRunRest({ job, journal }: Write, steps: readonly Step[]): Promise<Costed[]> {
  try {
    return await dryRun(job, steps);
  } catch (error) {
    const landed = journal.transactions.at(-1);
    if (!landed || isCrossholdError(error, "NETWORK")) throw error;
    await untilBlock(job, landed.height);
    return dryRun(job, steps);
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
