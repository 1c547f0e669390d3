import { CrossholdError, isCrossholdError } from "@crosshold/core";
import { Throttle } from "./throttle.js";
import {
  closed,
  HttpError,
  InFlight,
  networkError,
  oversize,
  REPLY_LIMIT,
  type Reply,
  resultOf,
  type Transport,
} from "./transport.js";

/** Providers cap a batch's length, and few take less than this. */
const BATCH_SIZE = 10;
/** Runs once all that is ready to run has run. Browsers lack `setImmediate`, and slow a hidden tab's timers. */
const soon = globalThis.setImmediate ?? queueMicrotask;

interface Queued {
  readonly message: { readonly id: number; readonly method: string };
  resolve(reply: Reply | undefined | Promise<Reply | undefined>): void;
}

/**
 * JSON-RPC over HTTP. Reads that are asked together travel as one batch, with no wait to fill it.
 * Any other method travels alone, and is never sent twice.
 */
export function httpTransport(address: string, isRead: (method: string) => boolean): Transport {
  const url = new URL(address);
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw new CrossholdError(
      "INVALID_CONFIG",
      "This adapter speaks HTTP. Give a url that starts with http:// or https://.",
    );
  }
  const headers: Record<string, string> = { "content-type": "application/json" };
  if (url.username || url.password) {
    // `fetch` refuses a URL with credentials in it.
    const credentials = `${url.username}:${url.password}`.replace(/%([0-9a-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    headers.authorization = `Basic ${btoa(credentials)}`;
    url.username = url.password = "";
  }
  const inFlight = new InFlight();
  const throttle = new Throttle();
  const queue: Queued[] = [];
  // A read that has not left yet is as fresh as a new one, so those who ask the same share it.
  const unsent = new Map<string, Promise<Reply | undefined>>();
  let batches = true;
  let open = true;
  let lastId = 0;

  async function post(message: object): Promise<Reply | Reply[]> {
    if (!open) throw closed();
    throttle.check();
    const abort = new AbortController();
    const request = { method: "POST", headers, body: JSON.stringify(message), signal: abort.signal };
    try {
      return await inFlight.track(fetch(url, request).then((response) => parse(response, throttle)));
    } catch (error) {
      abort.abort();
      throw isCrossholdError(error) ? error : networkError(`at ${url.host} could not be reached`, error);
    }
  }

  const single = (message: object) => post(message) as Promise<Reply>;

  function flush(): void {
    unsent.clear();
    while (queue.length > 0) {
      const batch = queue.splice(0, batches ? BATCH_SIZE : 1);
      if (batch.length > 1) sendTogether(batch);
      else for (const { message, resolve } of batch) resolve(single(message));
    }
  }

  /** These are reads, so asking again is safe. */
  function sendTogether(batch: readonly Queued[]): void {
    const answer = ({ message }: Queued, all: Reply | Reply[]) => {
      const reply = Array.isArray(all) ? all.find((each) => each?.id === message.id) : undefined;
      if (reply && !/batch/i.test(JSON.stringify(reply.error ?? ""))) return reply;
      // This node takes no batches, or only shorter ones.
      batches = false;
      return single(message);
    };
    const replies = post(batch.map(({ message }) => message)).then(
      (all) => {
        // One refusal of the whole batch may be a rate limit, which asking singly would only make worse.
        const limit = !Array.isArray(all) && throttle.ofRefusal("", all?.error);
        if (limit) throw limit;
        return batch.map((each) => answer(each, all));
      },
      (error) => {
        if (!(error.cause instanceof HttpError)) throw error;
        const singles = batch.map(({ message }) => single(message));
        // Batching is to blame only if every read works alone.
        Promise.all(singles).then(
          () => {
            batches = false;
          },
          () => {},
        );
        return singles;
      },
    );
    for (const [index, { resolve }] of batch.entries()) resolve(replies.then((all) => all[index]));
  }

  async function request(method: string, params: object): Promise<unknown> {
    const message = { jsonrpc: "2.0", id: ++lastId, method, params };
    if (!isRead(method)) return resultOf(method, await single(message));
    const question = JSON.stringify([method, params]);
    const reply =
      unsent.get(question) ??
      new Promise<Reply | undefined>((resolve) => {
        if (queue.push({ message, resolve }) === 1) soon(flush);
      });
    unsent.set(question, reply);
    return resultOf(method, await reply);
  }

  return {
    request: (method, params) => throttle.pass(method, () => request(method, params)),
    close() {
      open = false;
      inFlight.failAll(closed());
    },
  };
}

async function parse(response: Response, throttle: Throttle): Promise<Reply | Reply[]> {
  const { status } = response;
  const retryAfter = response.headers.get("retry-after");
  const limit = !response.ok && throttle.ofStatus(status, retryAfter);
  if (limit) throw limit;
  if (status >= 500) throw networkError(`answered with HTTP ${status}`, new HttpError(status));
  if (Number(response.headers.get("content-length")) > REPLY_LIMIT) throw oversize();
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > REPLY_LIMIT) throw oversize();
    text += decoder.decode(chunk.value, { stream: true });
  }
  try {
    // Some providers give a JSON-RPC error a status of 400 or 413, so the body decides.
    const reply = JSON.parse(text);
    // Others ask for a pause beside an error, under a status of 200.
    if ([reply].flat().some((each) => each?.error)) throttle.ofStatus(status, retryAfter);
    return reply;
  } catch {
    throw networkError(`answered with HTTP ${status} and no JSON-RPC`, new HttpError(status));
  }
}
