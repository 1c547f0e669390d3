import type { Priced, Signed, Step, Unsigned } from "../adapter/connection.js";
import { LIMITS } from "../model/limits.js";
import type { Pending } from "../model/transaction.js";
import type { Job } from "../runtime/session.js";
import { broadcast } from "./follow.js";
import type { Journal } from "./journal.js";

/** For an adapter that can replace a transaction, but does not say when to. */
const REPLACE_AFTER = 60_000;

/** A transaction that may be signed again at a higher price. */
export interface Replaceable extends Priced {
  readonly step: Step;
  /** What the cap leaves for this transaction. */
  readonly ceiling: bigint;
  sign(unsigned: Unsigned): Promise<Signed>;
}

/** A transaction on its way to a block. Without `signed`, it can only be followed. */
export interface Sent {
  readonly pending: Pending;
  readonly signed?: Signed;
  readonly replacer?: Replacer;
}

/** Outbids one transaction while it is stuck. Every version has the same nonce, so at most one can land. */
export class Replacer {
  readonly #job: Job;
  readonly #journal: Journal;
  readonly #delay: number;
  #current: Replaceable;
  #dueAt: number;
  #triesLeft: number = LIMITS.replacements;
  #ready: (Priced & { readonly signed: Signed }) | undefined;

  constructor(job: Job, journal: Journal, first: Replaceable) {
    this.#job = job;
    this.#journal = journal;
    this.#current = first;
    this.#delay = job.replaceAfter ?? job.connection.timing.replaceAfter ?? REPLACE_AFTER;
    this.#dueAt = job.clock.now() + this.#delay;
  }

  /** Call it after each look that found the transaction waiting. It returns what to follow from then on. */
  async tend(sent: Sent): Promise<Sent> {
    const ready = this.#ready;
    this.#ready = undefined;
    if (ready) return this.#send(sent, ready).finally(() => this.#rest());
    if (this.#triesLeft > 0 && this.#job.clock.now() >= this.#dueAt) {
      this.#dueAt = Number.POSITIVE_INFINITY;
      // Not awaited: a signer may take its time, and the transaction may land meanwhile.
      void this.#prepare(sent.pending);
    }
    return sent;
  }

  #rest(): void {
    this.#dueAt = this.#job.clock.now() + this.#delay;
  }

  async #prepare({ hash }: Pending): Promise<void> {
    const { connection, wait, logger, name: backend } = this.#job;
    const { step, cost, unsigned, ceiling, sign } = this.#current;
    try {
      const next = await wait.ask(async () => connection.reprice?.(step, { cost, unsigned }, ceiling));
      if (next && next.cost.maxFee <= ceiling) {
        this.#triesLeft--;
        this.#ready = { ...next, signed: await wait.for(() => sign(next.unsigned)) };
        return;
      }
      if (next) logger.warn({ backend, hash, needs: next.cost.maxFee }, "maxFee is too low to replace it");
    } catch (cause) {
      if (!wait.reason) logger.warn({ backend, hash, cause }, "could not replace a transaction");
    }
    this.#rest();
  }

  async #send(sent: Sent, { signed, cost, unsigned }: Priced & { readonly signed: Signed }): Promise<Sent> {
    const journal = this.#journal;
    const { purpose, hash, marks, replaces = [] } = sent.pending;
    // One that a node turned down may be signed again, to the same bytes.
    const earlier = [...replaces, { hash, marks }].filter((trace) => trace.hash !== signed.hash);
    const pending = { ...sent.pending, hash: signed.hash, marks: signed.marks, replaces: earlier };
    // A caller who could not store the new hash would lose track of it in a crash.
    const stored =
      (await journal.report({ stage: "replacing", purpose, hash, cost })) &&
      (await journal.report({ stage: "signed", purpose, pending }));
    if (!stored) return sent;

    journal.launch(pending);
    const delivery = await broadcast(this.#job, journal, signed);
    if (delivery && delivery.kind !== "accepted") {
      const { logger, name: backend } = this.#job;
      logger.warn({ backend, hash: signed.hash, ...delivery }, "the node turned down a replacement");
      // The node has seen it, so it is followed. The bytes to send again are still the earlier ones.
      return { ...sent, pending };
    }
    this.#current = { ...this.#current, cost, unsigned };
    await journal.report({ stage: "broadcast", purpose, hash: signed.hash, replaceable: true });
    return { ...sent, pending, signed };
  }
}
