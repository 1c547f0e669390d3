import type { Inclusion } from "../adapter/connection.js";
import type { Outcome, Progress, WriteOptions } from "../backend.js";
import { amend, asCrossholdError, CrossholdError, isCrossholdError } from "../errors.js";
import { idOf } from "../input/locate-id.js";
import type { Escrow } from "../model/escrow.js";
import type { Purpose } from "../model/quote.js";
import type { Pending, Trace, Transaction } from "../model/transaction.js";
import { read, readSince } from "../reads/query.js";
import type { Job } from "../runtime/session.js";
import { Silence } from "./silence.js";

/**
 * What one write has done so far, from which its outcome follows: done, failed or unknown.
 * While a transaction is in flight, any error at all means unknown. Only the chain's word ends the flight.
 */
export class Journal {
  readonly transactions: Transaction[] = [];
  /** The escrow's ref, from the moment that it is known. */
  ref: string | undefined;
  /** Why the latest look at the transaction in flight failed, if it did. */
  statusFailure: unknown;
  readonly silence = new Silence();
  readonly #job: Job;
  readonly #verb: Pending["verb"];
  readonly #onProgress: WriteOptions["onProgress"];
  #contract: string | undefined;
  #inFlight: Pending | undefined;
  #secretExposed = false;
  #ahead: Promise<Escrow | undefined> | undefined;
  #readingAhead = false;

  constructor(job: Job, verb: Pending["verb"], onProgress?: WriteOptions["onProgress"]) {
    this.#job = job;
    this.#verb = verb;
    this.#onProgress = onProgress;
  }

  get inFlight(): boolean {
    return this.#inFlight !== undefined;
  }

  /** What another process would need in order to follow a transaction. */
  pending(
    { hash, marks }: Trace,
    step: { purpose: Purpose; exposesSecret?: boolean },
    last: boolean,
  ): Pending {
    return {
      version: 1,
      chain: this.#job.connection.chain,
      verb: this.#verb,
      purpose: step.purpose,
      last,
      ...(this.ref !== undefined && { id: idOf(this.#job, this.ref) }),
      hash,
      marks,
      exposesSecret: step.exposesSecret ?? false,
    };
  }

  /** The transaction is about to leave the process, or may already have. */
  launch(pending: Pending): void {
    this.#inFlight = pending;
    this.#secretExposed ||= pending.exposesSecret;
  }

  /** The transaction in flight can never be included, or its outcome has been read back. */
  lose(): void {
    this.#inFlight = undefined;
    // What the write does next may end on a later state, or on another escrow.
    this.#ahead = undefined;
  }

  /** The transaction is in a block. A last one that worked stays in flight until the escrow is read back. */
  land(pending: Pending, { hash, fee, height, error, ref, contract }: Inclusion): void {
    this.transactions.push({ purpose: pending.purpose, hash, fee, height });
    if (!error) this.#log("info", { purpose: pending.purpose, hash, fee, height }, "confirmed");
    if (error || !pending.last) this.lose();
    if (error) throw error;
    this.ref ??= ref;
    this.#contract = contract;
  }

  /** Gives `false` if the hook threw when it was too late to stop the operation. */
  async report(progress: Progress): Promise<boolean> {
    const { logger, wait, name: backend } = this.#job;
    this.#log("debug", progress, progress.stage);
    if (progress.stage === "quoted")
      for (const warning of progress.cost.warnings) logger.warn({ backend }, warning);
    try {
      await wait.for(() => this.#onProgress?.(progress));
      return true;
    } catch (cause) {
      if (wait.reason) throw wait.reason;
      if (!this.inFlight)
        throw new CrossholdError("ABORTED", "onProgress threw, so the operation stopped.", { cause });
      logger.warn({ backend, cause }, "onProgress threw after the broadcast");
      return false;
    }
  }

  #log(level: "debug" | "info" | "error", fields: object, message: string): void {
    const { logger, name: backend, connection } = this.#job;
    const id = this.ref === undefined || !connection.contract ? undefined : idOf(this.#job, this.ref);
    logger[level]({ backend, verb: this.#verb, id, ...fields }, message);
  }

  /** Drops what was read beside the last look at the transaction and, if `wanted`, reads beside this one. */
  readAhead(wanted: boolean): void {
    this.#ahead = undefined;
    if (!wanted || this.#readingAhead || this.ref === undefined) return;
    this.#readingAhead = true;
    this.#ahead = read(this.#job, this.ref)
      .then(
        ({ escrow }) => escrow,
        () => undefined,
      )
      .finally(() => (this.#readingAhead = false));
  }

  /** The outcome "done", with the escrow read back from a node that has seen the last transaction. */
  async done(): Promise<Outcome> {
    const { transactions, ref } = this;
    if (this.#verb === "deploy") return { contract: this.#contract, transactions };
    if (ref === undefined) throw new Error("the adapter never named the escrow");
    const height = transactions.at(-1)?.height ?? 0;
    const ahead = await this.#ahead;
    this.#ahead = undefined;
    const escrow = ahead && ahead.asOf.height >= height ? ahead : await readSince(this.#job, ref, height);
    return { escrow, transactions };
  }

  /** The outcome "failed" or "unknown", for whatever was thrown. */
  failure(thrown: unknown): CrossholdError {
    const error = asCrossholdError(thrown);
    const pending = this.#inFlight;
    if (pending) this.#log("error", { pending, cause: error }, "outcome unknown");
    else this.#log("info", { code: error.code, cause: error }, "failed");
    const details = {
      transactions: this.transactions.length > 0 ? this.transactions : undefined,
      secretExposed: this.#secretExposed || error.secretExposed,
    };
    if (!pending) {
      const exposed = this.#secretExposed
        ? " This did not pay the seller, and the secret is now public."
        : "";
      return amend(error, details, error.message + exposed);
    }
    const advice = isCrossholdError(this.statusFailure)
      ? ` The last look at it failed: ${this.statusFailure.message}`
      : "";
    return new CrossholdError(
      "OUTCOME_UNKNOWN",
      `Transaction ${pending.hash} was sent, and may have worked or may yet. Do not repeat the operation: give this error's "pending" to settle. ${error.message}${advice}`,
      { ...details, pending, cause: error },
    );
  }
}
