import type { Signer, Unsigned } from "../adapter/connection.js";
import { amend, CrossholdError, isCrossholdError } from "../errors.js";
import type { Pending, Trace } from "../model/transaction.js";
import type { Nonce } from "../runtime/nonces.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import { confirm } from "./confirm.js";
import { deliver } from "./deliver.js";
import type { Costed } from "./estimate.js";
import { statusOf } from "./follow.js";
import type { Journal } from "./journal.js";
import { Replacer, type Sent } from "./replace.js";

/** Each conflict means that another program with this key got a transaction in. */
export const MOST_CONFLICTS = 25;
/** For this many milliseconds, looks at a sent transaction do not compete with the account's queued broadcasts. */
const BROADCASTS_FIRST = 2_000;

/** Another program's transaction took the nonce, or may have gone unseen, and may have done what this one was for. */
export class Overtaken extends Error {}

/** The error for a write that has met `MOST_CONFLICTS`. */
export const crowdedOut = () =>
  new CrossholdError(
    "REJECTED",
    "Another program keeps taking this account's next nonce. Try again, or give each program a key of its own.",
  );

/** One write, from the moment that it has a plan. */
export interface Sender {
  readonly job: Job;
  readonly journal: Journal;
  readonly signer: Signer;
  readonly nonce: Nonce;
}

/** A step that fits under the fee cap. */
export interface Budgeted extends Costed {
  /** What the cap leaves for it, if there is one. */
  readonly ceiling: bigint | undefined;
}

/** One transaction to send. */
export interface Sending extends Budgeted {
  readonly last: boolean;
  /** A dry run cannot tell whether it is still wanted, so a conflict throws `Overtaken` and signs nothing more. */
  readonly fragile: boolean;
  /** Dry-runs it afresh, after another program has moved the chain on. */
  recost(): Promise<Budgeted>;
}

/** Signs, broadcasts and confirms one transaction. An account's transactions take turns only until a node has them. */
export async function send(sender: Sender, sending: Sending): Promise<void> {
  const { job, journal, signer, nonce } = sender;
  const turn = `${job.connection.chain} ${signer.address} nonce`;
  const inTurn = () =>
    signAndBroadcast(sender, sending).catch((error: unknown) => {
      // Before the turn passes on: the next transaction must not count on this one.
      if (journal.inFlight) nonce.reset();
      throw error;
    });
  const sent = await (sending.step.unordered ? inTurn() : job.locks.hold(turn, job.wait, inTurn));

  const included = journal.transactions.length;
  try {
    const { purpose, hash } = sent.pending;
    await journal.report({ stage: "broadcast", purpose, hash, ...(sent.replacer && { replaceable: true }) });
    await job.locks.giveWay(turn, job.wait, BROADCASTS_FIRST);
    await confirm(job, journal, sent, nonce.alone);
  } finally {
    if (journal.transactions.length === included) nonce.reset();
  }
}

async function signAndBroadcast(sender: Sender, sending: Sending): Promise<Sent> {
  const { job, journal, signer, nonce } = sender;
  const { connection, wait } = job;
  const knownRef = journal.ref;
  let { step, cost, ceiling } = sending;

  for (let conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
    const number = await nonce.peek(() => wait.ask(() => connection.nextNonce(signer.address)));
    const unsigned = await wait.ask(() => connection.build(step, cost, number));
    journal.ref = knownRef ?? unsigned.ref;
    const taken = () => step.unordered || nonce.advanceTo(unsigned.nextNonce ?? number + 1);

    if ("send" in signer) {
      const pending = journal.pending(
        await sendByWallet(job, signer, unsigned, step.exposesSecret),
        step,
        sending.last,
      );
      journal.launch(pending);
      taken();
      return { pending };
    }

    const signed = await wait.for(() => signer.sign(unsigned));
    const pending = journal.pending(signed, step, sending.last);
    const delivery = await deliver(job, journal, pending, signed);
    const sign = (again: Unsigned) => signer.sign(again);
    const replacer =
      connection.reprice && ceiling !== undefined
        ? new Replacer(job, journal, { step, cost, unsigned, ceiling, sign })
        : undefined;
    if (delivery.kind === "accepted") taken();
    if (delivery.kind === "doubtful") nonce.reset();
    if (delivery.kind === "accepted" || delivery.kind === "doubtful") return { pending, signed, replacer };

    journal.lose();
    if (delivery.kind === "refused") throw delivery.error;
    job.logger.info({ backend: job.name, nonce: number }, "the node expects another nonce; trying again");
    if (sending.fragile) {
      const tooHigh = delivery.expected !== undefined && delivery.expected < number;
      if (!tooHigh && (await landsAnyway(sender, pending))) {
        journal.launch(pending);
        taken();
        return { pending, signed };
      }
      // The expected nonce would skip the rest of the pool, which no check has seen.
      nonce.reset();
      throw new Overtaken();
    }
    nonce.reset(delivery.expected);
    await wait.sleep(Math.random() * Math.min(10 * 2 ** conflicts, job.pollInterval));
    ({ step, cost, ceiling } = await sending.recost());
  }
  throw crowdedOut();
}

/** Waits until the chain has given a refused transaction's nonce to another, which reads can then see. */
function landsAnyway({ job, journal }: Sender, pending: Pending): Promise<boolean> {
  return poll(job, async () => {
    const kind = (await statusOf(job, journal, pending))?.kind;
    return kind === "included" || kind === "dead" ? kind === "included" : undefined;
  });
}

/** Such a wallet tells the hash only afterwards, so a wait that ends early leaves nothing to follow. */
async function sendByWallet(
  { wait }: Job,
  wallet: { send(unsigned: Unsigned): Promise<Trace> },
  unsigned: Unsigned,
  secretExposed: boolean | undefined,
): Promise<Trace> {
  if (wait.reason) throw wait.reason;
  try {
    return await wait.for(() => wallet.send(unsigned));
  } catch (cause) {
    if (isCrossholdError(cause) && cause !== wait.reason) throw amend(cause, { secretExposed });
    throw new CrossholdError(
      "OUTCOME_UNKNOWN",
      "The wallet did not say whether it sent the transaction. Look in the wallet before you repeat the operation.",
      { cause, secretExposed },
    );
  }
}
