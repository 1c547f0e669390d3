import { CrossholdError } from "../errors.js";
import { LIMITS } from "../model/limits.js";
import { quoted } from "../model/quoted.js";

/** Milliseconds that a node has to answer one request. */
const REQUEST_TIMEOUT = 8_000;
/** Bytes in one reply: room for a full block with its transactions. */
export const REPLY_LIMIT = LIMITS.replyBytes;

/** One way of exchanging JSON-RPC with a node. It never sends a write twice. */
export interface Transport {
  /** Rejects with `NETWORK`, whose cause is an `RpcError` if the node itself said no. */
  request(method: string, params: object): Promise<unknown>;
  onBlock?(listener: () => void): () => void;
  close(): void;
}

/** A node's own error reply, as opposed to silence. */
export class RpcError extends Error {
  override readonly name = "RpcError";
  readonly code: unknown;
  readonly data: unknown;

  constructor({ code, message, data }: { code?: unknown; message?: unknown; data?: unknown }) {
    super(String(message));
    this.code = code;
    this.data = data;
  }
}

/** A reply that passed `REPLY_LIMIT`. A narrower question may still get an answer. */
class OversizeError extends Error {
  override readonly name = "OversizeError";
}

/** A request that had no answer within its time. */
class SilenceError extends Error {
  override readonly name = "SilenceError";
}

/** An HTTP answer that is a failure, or holds no JSON-RPC. */
export class HttpError extends Error {
  override readonly name = "HttpError";
  readonly status: number;

  constructor(status: number) {
    super(`HTTP ${status}`);
    this.status = status;
  }
}

/** Whether a request failed in a way that asking for less may cure: too long a reply, silence, or HTTP 5xx. */
export function mayBeTooLarge(error: unknown): boolean {
  const cause = error instanceof Error ? error.cause : undefined;
  if (cause instanceof HttpError) return cause.status >= 500;
  return cause instanceof OversizeError || cause instanceof SilenceError;
}

/** A JSON-RPC reply, not yet checked. */
export interface Reply {
  readonly id?: unknown;
  readonly method?: unknown;
  readonly result?: unknown;
  readonly error?: unknown;
}

/** The URL is left out, since it often holds an API key. */
export function networkError(what: string, cause?: unknown): CrossholdError {
  const message = `The node ${what}. Check the backend's url and that the node is up, and try again.`;
  return new CrossholdError("NETWORK", message, { cause });
}

const timedOut = () => networkError(`did not answer within ${REQUEST_TIMEOUT / 1000} s`, new SilenceError());
/** The error for a reply past `REPLY_LIMIT`. */
export const oversize = () => networkError(`sent a reply of over ${REPLY_LIMIT} bytes`, new OversizeError());
/** The error for a request after `close`. */
export const closed = () => new CrossholdError("CLOSED", "This backend is closed. Create a new one.");

/** A reply's result, or its error thrown. */
export function resultOf(method: string, reply: Reply | null | undefined): unknown {
  if (reply?.error) {
    const error = new RpcError(typeof reply.error === "object" ? reply.error : { message: reply.error });
    throw new CrossholdError(
      "NETWORK",
      `The node refused ${method}: ${quoted(error.message)}. Try again, or use another node.`,
      { cause: error },
    );
  }
  if (reply?.result === undefined) throw networkError(`sent no JSON-RPC answer to ${method}`);
  return reply.result;
}

/** The node's own words, if `error` is its refusal of a request. */
export function rpcErrorOf(error: unknown): RpcError | undefined {
  return error instanceof Error && error.cause instanceof RpcError ? error.cause : undefined;
}

/** The requests that await an answer, so that each can be given a deadline and all can be ended at once. */
export class InFlight {
  readonly #failures = new Set<(error: unknown) => void>();

  /** Settles as `work` does, unless the node's time runs out or `failAll` comes first. */
  async track<T>(work: Promise<T>): Promise<T> {
    let fail: (error: unknown) => void = () => {};
    const failure = new Promise<never>((_, reject) => {
      fail = reject;
    });
    const timer = setTimeout(() => fail(timedOut()), REQUEST_TIMEOUT);
    this.#failures.add(fail);
    try {
      return await Promise.race([work, failure]);
    } finally {
      clearTimeout(timer);
      this.#failures.delete(fail);
    }
  }

  failAll(error: unknown): void {
    for (const fail of this.#failures) fail(error);
  }
}
