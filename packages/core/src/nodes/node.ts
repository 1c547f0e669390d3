import type { Connection } from "../adapter/connection.js";
import { CrossholdError, isCrossholdError } from "../errors.js";
import type { Clock } from "../tokens.js";
import { rateLimited, setbackOf } from "./setback.js";

/** A node's rate limit. A transport keeps its own, but a failed attempt to connect takes its transport with it. */
export interface Limit {
  until: number;
  said: string;
}

/** One url of a backend. It connects when first needed, and again if that failed. */
export class Node {
  readonly #clock: Clock;
  readonly #connect: (signal: AbortSignal) => Promise<Connection>;
  readonly #limit: Limit;
  readonly #closing = new AbortController();
  #opening: Promise<Connection> | undefined;
  #opened: Connection | undefined;
  #wrongChain: unknown;

  constructor(clock: Clock, limit: Limit, connect: (signal: AbortSignal) => Promise<Connection>) {
    this.#clock = clock;
    this.#limit = limit;
    this.#connect = connect;
  }

  /** Why nothing may be sent to it now, if that is so. */
  get obstacle(): unknown {
    if (this.#closing.signal.aborted) return closed();
    const pause = this.#limit.until - this.#clock.now();
    return this.#wrongChain ?? (pause > 0 ? rateLimited(this.#limit.said, pause) : undefined);
  }

  open(): Promise<Connection> {
    this.#opening ??= this.#open().catch((error) => {
      this.#opening = undefined;
      throw error;
    });
    return this.#opening;
  }

  /** Remembers what a failure says about later requests. */
  note(error: unknown): void {
    if (isCrossholdError(error, "WRONG_CHAIN")) this.#wrongChain = error;
    const setback = setbackOf(error);
    if (setback?.pause)
      Object.assign(this.#limit, { until: this.#clock.now() + setback.pause, said: setback.message });
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#opened?.close();
  }

  async #open(): Promise<Connection> {
    const attempt = new AbortController();
    const abandon = () => attempt.abort();
    const { signal } = this.#closing;
    signal.addEventListener("abort", abandon);
    const connection = await this.#connect(attempt.signal).finally(() =>
      signal.removeEventListener("abort", abandon),
    );
    if (signal.aborted) {
      await connection.close();
      throw closed();
    }
    this.#opened = connection;
    return connection;
  }
}

const closed = () => new CrossholdError("CLOSED", "This backend is closed. Create a new one.");
