import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { CrossholdError } from "@crosshold/core";
import { type WebSocket, WebSocketServer } from "ws";
import { RpcError } from "./rpc-error.js";

/** A Substrate node's default. */
const MAX_REQUEST_BYTES = 15 * 1024 * 1024;

/** One client's subscriptions. */
export interface Session {
  /** Returns the new subscription's id. `start` gets a way to send `method`, and returns a way to stop. */
  subscribe(method: string, start: (notify: (result: unknown) => void) => () => void): string;
  unsubscribe(id: unknown): boolean;
}

export type Methods = Record<string, (params: unknown[], session: Session) => unknown>;

function parse(text: string): { id?: unknown; method?: unknown; params?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    throw new RpcError(-32700, "Parse error");
  }
}

function converse(socket: WebSocket, methods: Methods): void {
  const send = (message: object) => socket.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
  const stops = new Map<unknown, () => void>();
  let lastId = 0;
  const session: Session = {
    subscribe(method, start) {
      const subscription = String(++lastId);
      // A microtask, so that a client has the subscription's id before its first notification.
      const notify = (result: unknown) =>
        queueMicrotask(() => stops.has(subscription) && send({ method, params: { subscription, result } }));
      stops.set(subscription, start(notify));
      return subscription;
    },
    unsubscribe(id) {
      stops.get(id)?.();
      return stops.delete(id);
    },
  };

  socket.on("message", (data) => {
    let id: unknown = null;
    try {
      const request = parse(String(data));
      const { method, params = [] } = request;
      id = request.id ?? null;
      if (typeof method !== "string" || !Array.isArray(params)) throw new RpcError(-32600, "Invalid request");
      if (!Object.hasOwn(methods, method)) throw new RpcError(-32601, "Method not found");
      send({ id, result: methods[method]?.(params, session) ?? null });
    } catch (error) {
      const { code, message, data } = error instanceof RpcError ? error : new RpcError(-32603, String(error));
      send({ id, error: { code, message, data } });
    }
  });
  socket.on("error", () => socket.terminate());
  socket.on("close", () => {
    for (const id of stops.keys()) session.unsubscribe(id);
  });
}

/** Serves JSON-RPC on a WebSocket at 127.0.0.1. */
export async function serve(methods: Methods, port = 0): Promise<{ url: string; stop(): Promise<void> }> {
  const server = new WebSocketServer({ host: "127.0.0.1", port, maxPayload: MAX_REQUEST_BYTES });
  server.on("connection", (socket) => converse(socket, methods));
  await once(server, "listening").catch((cause) => {
    throw new CrossholdError("NETWORK", `The ink! devnet cannot listen on port ${port}. Choose another.`, {
      cause,
    });
  });
  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop() {
      for (const socket of server.clients) socket.terminate();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
