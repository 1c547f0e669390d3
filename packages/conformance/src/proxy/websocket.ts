import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket, WebSocketServer } from "ws";
import { Replies } from "./replies.js";
import { type Route, upstreamUrl } from "./route.js";

const TRY_AGAIN_LATER = 1013;
/** These two report how a socket closed, and may not be sent. */
const NO_CODE = 1005;
const ABNORMAL = 1006;

const HANDSHAKE = /^(?:host|connection|upgrade|sec-websocket-.*)$/;

/** Accepts a WebSocket once the target has, and relays it. Returns the socket to the target, if it opens one. */
export function relayWebSocket(
  route: Route,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): WebSocket | undefined {
  const fault = route.faults.take("", "status");
  if (fault?.kind === "status") {
    const headers = Object.entries({ ...fault.headers, connection: "close", "content-length": "0" });
    const lines = headers.map(([name, value]) => `${name}: ${value}\r\n`).join("");
    socket.end(`HTTP/1.1 ${fault.status} ${STATUS_CODES[fault.status] ?? ""}\r\n${lines}\r\n`);
    return undefined;
  }

  const upstream = new WebSocket(
    upstreamUrl(route, "ws", request.url),
    request.headers["sec-websocket-protocol"]?.split(/\s*,\s*/),
    {
      headers: Object.fromEntries(Object.entries(request.headers).filter(([name]) => !HANDSHAKE.test(name))),
    },
  );
  const abandon = () => upstream.terminate();
  socket.once("close", abandon);
  upstream.on("error", () => socket.destroy());
  upstream.once("open", () => {
    const server = new WebSocketServer({ noServer: true, handleProtocols: () => upstream.protocol || false });
    server.handleUpgrade(request, socket, head, (client) => {
      socket.off("close", abandon);
      join(route, client, upstream);
    });
  });
  return upstream;
}

function join(route: Route, client: WebSocket, upstream: WebSocket): void {
  const replies = new Replies();
  const delayed = new Set<Promise<void>>();
  const record = (direction: "request" | "reply", body: string) => route.traffic.push({ direction, body });

  async function relay(data: Buffer, binary: boolean): Promise<void> {
    const request = data.toString();
    record("request", request);
    const fault = route.faults.take(request);
    const forward = async (body = request) => {
      if (upstream.readyState !== WebSocket.OPEN) throw new Error("The connection to the target has closed.");
      upstream.send(body, { binary });
      return replies.to(body);
    };

    switch (fault?.kind) {
      case "drop-request":
        return;
      case "cut":
        return client.terminate();
      case "status":
        return client.close(TRY_AGAIN_LATER, String(fault.status));
      case "drop-reply": {
        const reply = await forward();
        if (reply) record("reply", reply);
        return;
      }
      case "rewrite": {
        const reply = await fault.rewrite(request, forward);
        if (!reply) return;
        record("reply", reply);
        return client.send(reply, { binary });
      }
      case "delay": {
        const delay = sleep(fault.milliseconds, undefined, { signal: route.signal }).then(() =>
          upstream.send(data, { binary }),
        );
        delayed.add(delay);
        return delay.finally(() => delayed.delete(delay));
      }
      default:
        upstream.send(data, { binary });
    }
  }

  client.on("message", (data: Buffer, binary) => relay(data, binary).catch(() => client.terminate()));
  upstream.on("message", (data: Buffer, binary) => {
    const message = data.toString();
    if (replies.claim(message)) return;
    record("reply", message);
    client.send(data, { binary });
  });

  client.on("error", () => client.terminate());
  client.on("close", async (code, reason) => {
    await Promise.allSettled(delayed);
    closeAlike(upstream, code, reason);
  });
  upstream.on("close", (code, reason) => {
    closeAlike(client, code, reason);
    replies.abandon();
  });
}

function closeAlike(socket: WebSocket, code: number, reason: Buffer): void {
  if (code === ABNORMAL) socket.terminate();
  else if (code === NO_CODE) socket.close();
  else socket.close(code, reason);
}
