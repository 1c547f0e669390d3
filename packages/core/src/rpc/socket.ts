import { Throttle } from "./throttle.js";
import {
  closed,
  InFlight,
  networkError,
  oversize,
  REPLY_LIMIT,
  type Reply,
  type Transport,
} from "./transport.js";

/** The `ws` package can also drop a line without waiting for the other end, and show why a handshake failed. */
type Socket = WebSocket & {
  terminate?(): void;
  on?(event: "unexpected-response", listener: (request: unknown, response: Refusal) => void): void;
};

interface Refusal {
  readonly statusCode: number;
  readonly headers: { readonly "retry-after"?: string };
}

/** The close code of a server that is overloaded. */
const TRY_AGAIN_LATER = 1013;

interface Line {
  readonly socket: Socket;
  readonly opened: Promise<unknown>;
  readonly inFlight: InFlight;
  /** A request that has not left yet is as fresh as a new one, so those who ask the same share it. */
  readonly unsent: Map<string, Promise<Reply>>;
  subscribed: boolean;
}

/** How one kind of node words its messages. Each reply must repeat its request's `id`. */
export interface SocketProtocol {
  frame(id: number, method: string, params: object): object;
  /** A reply's result, or its error thrown. */
  resultOf(method: string, reply: Reply): unknown;
  /** The request that asks to be told of new blocks. */
  readonly subscription: readonly [method: string, params: object];
  announcesBlock(message: Reply): boolean;
}

/** Requests over a WebSocket. A line that is cut fails its requests, and the next request dials again. */
export async function socketTransport(url: string, protocol: SocketProtocol): Promise<Transport> {
  const create = await socketFactory();
  const awaited = new Map<unknown, (reply: Reply) => void>();
  const listeners = new Set<() => void>();
  const throttle = new Throttle();
  let line: Line | undefined;
  let open = true;
  let lastId = 0;

  function hangUp(ended: Line, error: unknown): void {
    if (line === ended) line = undefined;
    ended.inFlight.failAll(error);
    if (ended.socket.terminate) ended.socket.terminate();
    else ended.socket.close();
  }

  function dial(): Line {
    const socket = create(url);
    const opened = new Promise((resolve) => socket.addEventListener("open", resolve));
    const dialled: Line = { socket, opened, inFlight: new InFlight(), unsent: new Map(), subscribed: false };
    const lost = (event: Event & { error?: { code?: string } }) =>
      hangUp(
        dialled,
        event.error?.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH"
          ? oversize()
          : networkError(`at ${new URL(url).host} could not be reached, or hung up`, event.error),
      );
    socket.addEventListener("error", lost);
    socket.addEventListener("close", (event) =>
      event.code === TRY_AGAIN_LATER ? hangUp(dialled, throttle.strike("try again later")) : lost(event),
    );
    socket.on?.("unexpected-response", (_, { statusCode, headers }) => {
      const limit = throttle.ofStatus(statusCode, headers["retry-after"]);
      hangUp(dialled, limit ?? networkError(`refused a WebSocket with HTTP ${statusCode}`));
    });
    socket.addEventListener("message", ({ data }) => {
      const text = String(data);
      if (text.length > REPLY_LIMIT) return hangUp(dialled, oversize());
      try {
        const reply: Reply = JSON.parse(text);
        if (protocol.announcesBlock(reply)) for (const listener of listeners) listener();
        else awaited.get(reply.id)?.(reply);
      } catch {
        hangUp(dialled, networkError("sent something other than JSON-RPC"));
      }
    });
    return dialled;
  }

  async function request(method: string, params: object): Promise<unknown> {
    if (!open) throw closed();
    line ??= dial();
    const used = line;
    if (listeners.size > 0 && !used.subscribed) {
      used.subscribed = true;
      // Core polls as well, so a node without subscriptions is only slower.
      request(...protocol.subscription).catch(() => {});
    }
    const question = JSON.stringify([method, params]);
    const reply = used.unsent.get(question) ?? ask(used, question, method, params);
    used.unsent.set(question, reply);
    return protocol.resultOf(method, await reply);
  }

  function ask(used: Line, question: string, method: string, params: object): Promise<Reply> {
    const id = ++lastId;
    const answered = used.opened.then(() => {
      used.unsent.delete(question);
      used.socket.send(JSON.stringify(protocol.frame(id, method, params)));
      return new Promise<Reply>((resolve) => awaited.set(id, resolve));
    });
    return used.inFlight
      .track(answered)
      .catch((error) => {
        // A line that has gone silent may never report that it is dead.
        hangUp(used, error);
        throw error;
      })
      .finally(() => awaited.delete(id));
  }

  return {
    request: (method, params) => throttle.pass(method, () => request(method, params)),
    onBlock(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    close() {
      open = false;
      if (line) hangUp(line, closed());
    },
  };
}

/** Node 20 has no WebSocket of its own, and a later one's cannot cap a message's size. */
async function socketFactory(): Promise<(url: string) => Socket> {
  if (!globalThis.process?.versions?.node) return (url) => new WebSocket(url);
  const { default: NodeSocket } = await import("ws");
  return (url) => new NodeSocket(url, { maxPayload: REPLY_LIMIT }) as unknown as Socket;
}
