import { once, setMaxListeners } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import type { WebSocket } from "ws";
import { Faults, type Injection, type Traffic } from "./faults.js";
import { relayHttp } from "./http.js";
import type { Route } from "./route.js";
import { relayWebSocket } from "./websocket.js";

/** Stands between a client and a node, records what passes, and breaks what it is told to. */
export interface FaultProxy {
  /** Give this to the client in place of the target's. It has the target's path. */
  readonly url: string;
  /** Every body so far, dropped ones too. A message that the target pushes counts as a reply. */
  readonly traffic: Traffic[];
  /** Adds a fault, and returns a function that removes it. Of those that match a request, the oldest strikes. */
  inject(injection: Injection): () => void;
  /** Destroys every live connection. New ones are still accepted. */
  cut(): void;
  /** Removes every fault. */
  clear(): void;
  stop(): Promise<void>;
}

/** Starts a proxy for an HTTP or WebSocket target, on a free port of 127.0.0.1. */
export async function startProxy(targetUrl: string): Promise<FaultProxy> {
  const target = URL.canParse(targetUrl) ? new URL(targetUrl) : undefined;
  const scheme = /^(http|ws)s?:$/.exec(target?.protocol ?? "")?.[1];
  if (!target || !scheme) throw new TypeError("A proxy's target is an http, https, ws or wss URL.");

  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const route: Route = { target, faults: new Faults(), traffic: [], signal: stopping.signal };
  const sockets = new Set<Socket>();
  const upstreams = new Set<WebSocket>();

  // An idle connection stays open, so that the only ones that break are those that a test breaks.
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    relayHttp(route, request, response).catch(() => response.destroy());
  });
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("error", () => socket.destroy()).on("close", () => sockets.delete(socket));
  });
  server.on("upgrade", (request, socket, head) => {
    try {
      const upstream = relayWebSocket(route, request, socket, head);
      if (upstream) upstreams.add(upstream.on("close", () => upstreams.delete(upstream)));
    } catch {
      socket.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  function cut(): void {
    for (const socket of sockets) socket.destroy();
    for (const upstream of upstreams) upstream.terminate();
  }

  const { port } = server.address() as AddressInfo;
  const path = target.pathname + target.search;
  return {
    url: `${scheme}://127.0.0.1:${port}${path === "/" ? "" : path}`,
    traffic: route.traffic,
    inject: (injection) => route.faults.add(injection),
    cut,
    clear: () => route.faults.clear(),
    async stop() {
      stopping.abort();
      const closed = new Promise((resolve) => server.close(resolve));
      cut();
      await closed;
    },
  };
}
