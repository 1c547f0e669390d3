import {
  type Backend,
  isCrossholdError,
  type Pending,
  type Progress,
  type Result,
  type WriteOptions,
} from "@crosshold/core";
import type { Broadcast } from "../desk.js";
import { awaitsEarlier, backsOff, failed, forget, succeeded } from "./intents.js";
import { backendOf, observe } from "./observe.js";
import type { LegName, Pass } from "./pass.js";
import { withSignals } from "./signals.js";

/** How long a write may take, the wait for its signer included, and how long a pass then stays to see it final. */
const TIMEOUT = 60_000;
const LINGER = 3_000;
/** Only the write that signed a transaction can replace it, so a pass waits this long for a block to take one. */
const STAY = 120_000;

/** One write on one leg. */
export interface Write {
  readonly leg: LegName;
  readonly action: Broadcast["action"];
  send(backend: Backend, options: WriteOptions): Promise<Result>;
  /** Asked again once it is signed, since its turn may have been long in coming. An answer stops the broadcast. */
  objection?(): Promise<string | undefined>;
}

/** Sends a write, unless an earlier one is still awaited. What is not final soon is left to a later pass. */
export async function send(pass: Pass, write: Write): Promise<void> {
  const { store, pollInterval } = pass.engine;
  const backend = await backendOf(pass, write.leg);
  const leg = pass.leg(write.leg);
  if (awaitsEarlier(leg, write.action !== "lock" || backend.capabilities.idempotency === "enforced")) return;
  if (backsOff(leg, pollInterval)) {
    return pass.fail(
      `The ${write.action} has failed on chain ${leg.failures?.count} times. It will be tried again.`,
    );
  }

  await withSignals([pass.options.signal], async (signal, abort) => {
    const attempt = new Attempt(pass, write, signal, abort);
    let ended: Promise<void> | undefined;
    const inTurn = () =>
      new Promise<void>((endTurn) => {
        ended = attempt.run(backend, endTurn);
        ended.then(endTurn, () => endTurn());
      });
    try {
      await store.lock(`signer ${backend.chain} ${backend.address}`, inTurn, { signal });
    } finally {
      await Promise.resolve(ended).finally(() => attempt.end());
    }
  });
  if (pass.leg(write.leg).intents.length === 0) await observe(pass, write.leg);
}

/** Keeps a leg's record in step with one write's progress. */
class Attempt {
  readonly #pass: Pass;
  readonly #write: Write;
  readonly #signal: AbortSignal;
  readonly #abort: () => void;
  #timer: NodeJS.Timeout;
  #pending: Pending | undefined;

  constructor(pass: Pass, write: Write, signal: AbortSignal, abort: () => void) {
    this.#pass = pass;
    this.#write = write;
    this.#signal = signal;
    this.#abort = abort;
    this.#timer = setTimeout(abort, TIMEOUT);
  }

  async run(backend: Backend, endTurn: () => void): Promise<void> {
    const pass = this.#pass;
    const { leg, action } = this.#write;
    const { exposed } = pass.record;
    // A token's allowance is shared, so the next lock cannot be planned until this one has used it.
    const lastStage = action === "lock" && pass.leg(leg).asset.kind === "token" ? "included" : "broadcast";
    const onProgress = async (progress: Progress) => {
      if (progress.stage === "signed") return this.#signed(progress.pending);
      const over = progress.stage === lastStage && this.#pending?.last;
      const replaceable = progress.stage === "broadcast" && progress.replaceable;
      // A replacement does not make the stay longer: other swaps are waiting for a pass.
      if (replaceable && !this.#pending?.replaces) this.#leaveIn(STAY);
      const landed = progress.stage === "included" && this.#pending?.last;
      if (over) endTurn();
      try {
        if (progress.stage === "broadcast") await this.#sent();
      } finally {
        if ((over && !replaceable) || landed) this.#leaveIn(LINGER);
      }
    };

    try {
      const result = await this.#write.send(backend, { signal: this.#signal, onProgress });
      if (this.#pending) succeeded(pass, leg, this.#pending, result);
      else pass.addFees(leg, result.transactions);
      if (action === "lock") pass.changeLeg(leg, { id: result.escrow.id });
    } catch (error) {
      if (!isCrossholdError(error)) throw error;
      if (error.pending) {
        pass.addFees(leg, error.transactions);
        // A wallet that signs only by sending has no "signed" stage.
        if (error.pending.hash !== this.#pending?.hash) this.#intend(error.pending);
        return;
      }
      if (this.#pending) failed(pass, leg, this.#pending, error);
      if (leg === "get") pass.change({ exposed: error.secretExposed ? true : exposed });
      throw error.code === "ABORTED" && error.cause instanceof Error ? error.cause : error;
    }
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#abort();
  }

  async #signed(pending: Pending): Promise<void> {
    const objection = await this.#write.objection?.();
    if (objection) throw new Error(objection);
    this.#signal.throwIfAborted();
    this.#intend(pending);
    await this.#pass.save();
    await this.#announce("before");
  }

  #intend(pending: Pending): void {
    const pass = this.#pass;
    const { leg } = this.#write;
    // A write signs again when its last transaction is in a block, has been refused, or is among `replaces`.
    if (this.#pending) forget(pass, leg, this.#pending);
    this.#pending = pending;
    forget(pass, leg, pending);
    const { id, intents } = pass.leg(leg);
    // Whether or not a replacement gets out, a node has had the transaction that it replaces.
    const intent = { pending, signedAt: Date.now(), ...(pending.replaces && { sent: true as const }) };
    pass.changeLeg(leg, { id: pending.id ?? id, intents: [...intents, intent] });
    if (pending.exposesSecret) pass.change({ exposed: true });
  }

  async #sent(): Promise<void> {
    const { leg } = this.#write;
    const intents = this.#pass
      .leg(leg)
      .intents.map((each) => (each.pending === this.#pending ? { ...each, sent: true as const } : each));
    this.#pass.changeLeg(leg, { intents });
    await this.#announce("after");
  }

  async #announce(moment: Broadcast["moment"]): Promise<void> {
    if (!this.#pending?.last) return;
    const { engine, record } = this.#pass;
    await engine.onBroadcast?.({
      swap: record.id,
      action: this.#write.action,
      moment,
      hash: this.#pending.hash,
    });
  }

  #leaveIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (!this.#signal.aborted) this.#timer = setTimeout(this.#abort, milliseconds);
  }
}
