import type { Secret, Transaction, WaitOptions } from "@crosshold/core";
import type { Context } from "../context.js";
import type { LegRecord, SwapRecord } from "../record.js";
import type { Outages } from "./outages.js";
import type { Scanner } from "./scanner.js";

/** What the passes of one desk share. None of it needs to outlive the process. */
export interface Engine extends Context {
  readonly outages: Outages;
  readonly scanner: Scanner;
  /** Secrets that makers have published, by swap, so that a claim needs only its own chain from then on. */
  readonly published: Map<string, Secret>;
}

export type LegName = "give" | "get";

/** When a pass ends early, and how recent its knowledge must be. */
export interface PassOptions {
  readonly signal: AbortSignal;
  /** Aborts if another worker may have taken the swap over. */
  readonly lost: AbortSignal;
  /** A scan that began at this time or later is recent enough, by `performance.now`. */
  readonly scannedSince: number;
}

/** One look at one swap, under its lock. Its two legs are tended at once, and change the record through this. */
export class Pass {
  readonly engine: Engine;
  readonly options: PassOptions;
  /** The options for a read. */
  readonly briefly: WaitOptions;
  readonly problems = new Set<string>();
  #record: SwapRecord;
  #stored: string;
  #saving: Promise<unknown> = Promise.resolve();

  constructor(engine: Engine, record: SwapRecord, options: PassOptions) {
    this.engine = engine;
    this.options = options;
    this.briefly = { signal: options.signal, timeout: "15s" };
    this.#record = record;
    this.#stored = JSON.stringify(record);
  }

  get record(): SwapRecord {
    return this.#record;
  }

  leg(name: LegName): LegRecord {
    const leg = this.#record[name];
    if (!leg) throw new Error("the swap's other lock is not known yet");
    return leg;
  }

  change(changes: Partial<SwapRecord>): void {
    this.#record = { ...this.#record, ...changes };
  }

  changeLeg(name: LegName, changes: Partial<LegRecord>): void {
    this.change({ [name]: { ...this.leg(name), ...changes } });
  }

  addFees(name: LegName, transactions: readonly Transaction[] = []): void {
    const paid = Object.fromEntries(transactions.map(({ hash, fee }) => [hash, `${fee}`]));
    this.changeLeg(name, { fees: { ...this.leg(name).fees, ...paid } });
  }

  /** Notes a failure, which a later pass will try again. */
  fail(error: unknown): void {
    if (!this.options.signal.aborted)
      this.problems.add(error instanceof Error ? error.message : String(error));
  }

  /** Resolves once every change so far is stored. */
  save(): Promise<void> {
    const saved = this.#saving.then(async () => {
      this.options.lost.throwIfAborted();
      const record = this.#record;
      const text = JSON.stringify(record);
      if (text !== this.#stored) await this.engine.store.update(record);
      this.#stored = text;
    });
    this.#saving = saved.catch(() => {});
    return saved;
  }
}
