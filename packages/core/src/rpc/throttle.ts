import { isRecord } from "../input/faults.js";
import { quoted } from "../model/quoted.js";
import { rateLimited, setbackOf } from "../nodes/setback.js";
import { HttpError, rpcErrorOf } from "./transport.js";

/** Milliseconds. A node that names no pause gets one that doubles from the first to the longest. */
const FIRST_BACKOFF = 250;
const LONGEST_BACKOFF = 8_000;
/** A slip in one header must not end a node's use for good. */
const LONGEST_PAUSE = 3_600_000;

const CODES: readonly unknown[] = [429, "slowDown", "tooBusy"];
const WORDS = /rate.?limit|too many requests|request rate/i;
/** EIP-1474's "limit exceeded", which is also the answer to a search that is too wide. */
const LIMIT_EXCEEDED = -32005;
/** A contract's own words, and a limit on one request's size, say nothing of the rate. */
const OTHER_MATTER = /revert|batch/i;

/** Keeps every request from a node for as long as it has asked, and backs off where it does not say how long. */
export class Throttle {
  #until = 0;
  #said = "";
  #strikes = 0;

  /** Throws `NETWORK` during a pause. Core's retry waits it out, or goes to another node. */
  check(): void {
    if (this.#left > 0) throw rateLimited(this.#said, this.#left);
  }

  /** Starts a pause, and returns the error for the request that met the limit. */
  strike(said: string, asked?: number): Error {
    // Requests that were in flight together meet one limit, not one each.
    if (this.#left <= 0) this.#strikes++;
    const backoff = Math.min(FIRST_BACKOFF * 2 ** (this.#strikes - 1), LONGEST_BACKOFF);
    const pause = asked ? Math.min(asked, LONGEST_PAUSE) : backoff * (0.5 + Math.random() / 2);
    this.#until = Math.max(this.#until, performance.now() + pause);
    this.#said = said;
    return rateLimited(said, this.#left);
  }

  /** The error for an HTTP answer, if that answer asks for a pause. */
  ofStatus(status: number, retryAfter?: string | null): Error | undefined {
    const asked = parseRetryAfter(retryAfter);
    return status === 429 || asked ? this.strike(`HTTP ${status}`, asked) : undefined;
  }

  /** The error for a JSON-RPC reply's `error`, if that is a rate limit. */
  ofRefusal(method: string, refusal: unknown): Error | undefined {
    if (!refusal) return undefined;
    const { code, message = "", data } = isRecord(refusal) ? refusal : { message: refusal };
    const words = String(message);
    const details = isRecord(data) && isRecord(data.rate) ? data.rate : data;
    const seconds = isRecord(details) ? Number(details.backoff_seconds) : 0;
    const limited = WORDS.test(words) || (code === LIMIT_EXCEEDED && (seconds > 0 || !/logs/i.test(method)));
    if (!CODES.includes(code) && (!limited || OTHER_MATTER.test(words))) return undefined;
    return this.strike(quoted(words), seconds > 0 ? seconds * 1000 : undefined);
  }

  /** Makes a request unless there is a pause, and learns from how it ends. */
  async pass<T>(method: string, request: () => Promise<T>): Promise<T> {
    this.check();
    try {
      const result = await request();
      if (this.#left <= 0) this.#strikes = 0;
      return result;
    } catch (error) {
      if (setbackOf(error) || !(error instanceof Error)) throw error;
      const { cause } = error;
      const limit =
        cause instanceof HttpError ? this.ofStatus(cause.status) : this.ofRefusal(method, rpcErrorOf(error));
      throw limit ?? error;
    }
  }

  get #left(): number {
    return this.#until - performance.now();
  }
}

/** The milliseconds that a `Retry-After` header asks for, in seconds or as an HTTP date. */
function parseRetryAfter(header: string | null | undefined): number | undefined {
  const text = header?.trim() ?? "";
  // The oldest form of HTTP date names no zone, and means GMT.
  const date = /^[a-z]{3}/i.test(text) ? Date.parse(text.replace(/( GMT)?$/, " GMT")) : Number.NaN;
  const pause = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : date - Date.now();
  return pause > 0 ? pause : undefined;
}
