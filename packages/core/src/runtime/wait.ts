import { CrossholdError, isCrossholdError } from "../errors.js";
import { setbackOf } from "../nodes/setback.js";
import type { Clock, Logger } from "../tokens.js";

const ATTEMPTS = 4;
/** A node that limits its rate, or lags, is up, and so gets longer. */
const ATTEMPTS_AFTER_SETBACK = 6;
const LONGEST_BACKOFF = 2_000;
/** No try starts that could end after this, so that a node that is gone is reported within half a minute. */
const PATIENCE = 28_500;
/** What a try takes where every node of a list is silent. */
const SILENT_TRY = 11_500;

/** One call's leave to go on waiting. It is withdrawn by a timeout, by the caller's signal, or by `close`. */
export class Wait {
  readonly #clock: Clock;
  readonly #waiters = new Set<(reason: CrossholdError) => void>();
  readonly #cleanups: (() => void)[] = [];
  readonly #logger: Logger | undefined;
  #reason: CrossholdError | undefined;

  constructor(clock: Clock, timeout: number | undefined, signal: AbortSignal | undefined, logger?: Logger) {
    this.#logger = logger;
    this.#clock = clock;
    if (timeout !== undefined) {
      const message = `Gave up after ${timeout / 1000} s. Check the node, or allow a longer timeout.`;
      this.#cleanups.push(clock.schedule(() => this.stop(new CrossholdError("TIMEOUT", message)), timeout));
    }
    if (signal) {
      // Listening to a copy lets any number of calls share one signal without Node's leak warning.
      const own = AbortSignal.any([signal]);
      const abort = () =>
        this.stop(new CrossholdError("ABORTED", "Stopped by the caller.", { cause: own.reason }));
      own.addEventListener("abort", abort);
      this.#cleanups.push(() => own.removeEventListener("abort", abort));
      if (own.aborted) abort();
    }
  }

  /** Why waiting is over, if it is. */
  get reason(): CrossholdError | undefined {
    return this.#reason;
  }

  stop(reason: CrossholdError): void {
    this.#reason ??= reason;
    for (const reject of this.#waiters) reject(this.#reason);
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  /** Starts `task` unless waiting is over, and stops waiting for it as soon as it is. */
  async for<T>(task: () => T | Promise<T>): Promise<T> {
    if (this.#reason) throw this.#reason;
    return new Promise<T>((resolve, reject) => {
      this.#waiters.add(reject);
      (async () => task())()
        .then(resolve, reject)
        .finally(() => this.#waiters.delete(reject));
    });
  }

  /** A request that changes nothing, so that it can be tried again when the network fails. */
  async ask<T>(request: () => Promise<T>): Promise<T> {
    const start = this.#clock.now();
    for (let attempt = 1; ; attempt++) {
      const began = this.#clock.now();
      try {
        return await this.for(request);
      } catch (error) {
        if (!isCrossholdError(error, "NETWORK")) throw error;
        // The same question would get the same reply.
        if (error.cause instanceof Error && error.cause.name === "OversizeError") throw error;
        const setback = setbackOf(error);
        const pause = pauseBefore(attempt, setback?.pause);
        const now = this.#clock.now();
        const tooLate = now + pause + Math.max(now - began, SILENT_TRY) - start > PATIENCE;
        if (tooLate || attempt >= (setback ? ATTEMPTS_AFTER_SETBACK : ATTEMPTS)) throw error;
        this.#logger?.warn({ attempt, cause: error }, "a request failed; trying again");
        await this.sleep(pause);
      }
    }
  }

  /** `onWake` is handed a function that ends the sleep early. */
  async sleep(milliseconds: number, onWake?: (wake: () => void) => void): Promise<void> {
    let cancel = () => {};
    const alarm = (wake: () => void) => {
      cancel = this.#clock.schedule(wake, milliseconds);
      onWake?.(wake);
    };
    await this.for(() => new Promise<void>(alarm)).finally(() => cancel());
  }
}

/** Jitter keeps the calls that failed together from coming back together. */
function pauseBefore(retry: number, asked = 0): number {
  const backoff = Math.min(25 * 3 ** retry, LONGEST_BACKOFF);
  return Math.max(asked + 10, backoff / 2) + Math.random() * backoff;
}
