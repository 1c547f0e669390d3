import type { WaitOptions } from "../backend.js";
import { CrossholdError } from "../errors.js";
import { parseDuration } from "../model/time.js";
import type { Clock, Logger } from "../tokens.js";
import { Wait } from "./wait.js";

const closed = () =>
  new CrossholdError("CLOSED", "These escrows are closed. Call createEscrows again to go on.");
/** Stops whatever a call left running beside the request that failed it. Nobody is left to see it. */
const OVER = new CrossholdError("ABORTED", "The call is over.");

/** Every wait of one `createEscrows`, so that `close` can end them all. */
export class Waits {
  readonly #clock: Clock;
  readonly #logger: Logger | undefined;
  readonly #active = new Set<Wait>();
  #closed = false;

  constructor(clock: Clock, logger?: Logger) {
    this.#logger = logger;
    this.#clock = clock;
  }

  /** Runs one call under its signal and its timeout, or else `defaultTimeout`. */
  async run<T>(
    options: WaitOptions,
    defaultTimeout: number | undefined,
    call: (wait: Wait) => Promise<T>,
  ): Promise<T> {
    if (this.#closed) throw closed();
    const timeout = options.timeout === undefined ? defaultTimeout : parseDuration(options.timeout);
    const wait = new Wait(this.#clock, timeout, options.signal, this.#logger);
    this.#active.add(wait);
    try {
      return await call(wait);
    } finally {
      wait.stop(OVER);
      this.#active.delete(wait);
    }
  }

  close(): void {
    this.#closed = true;
    for (const wait of this.#active) wait.stop(closed());
  }
}
