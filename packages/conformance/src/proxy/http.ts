import http, { type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { type Route, upstreamUrl } from "./route.js";

interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

// Each of these describes one hop. Without `accept-encoding`, replies come as text that tests can read.
const HOP = /^(?:host|connection|keep-alive|content-length|transfer-encoding|accept-encoding|expect)$/;
const endToEnd = (headers: IncomingHttpHeaders) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP.test(name)));

/** Relays one HTTP request. It throws if the target cannot be reached. */
export async function relayHttp(route: Route, request: IncomingMessage, response: ServerResponse) {
  const bytes = await buffer(request);
  const body = bytes.toString();
  route.traffic.push({ direction: "request", body });
  const fault = route.faults.take(body);
  let reply: Reply = { status: 200, headers: { "content-type": "application/json" }, body: Buffer.alloc(0) };

  switch (fault?.kind) {
    case "drop-request":
      return;
    case "cut":
      request.socket.destroy();
      return;
    case "status":
      reply = { ...reply, status: fault.status, headers: { ...fault.headers } };
      break;
    case "rewrite": {
      const rewritten = await fault.rewrite(body, async (other) => {
        reply = await forward(route, request, other === undefined ? bytes : Buffer.from(other));
        return reply.body.toString();
      });
      reply = { ...reply, body: Buffer.from(rewritten) };
      break;
    }
    default:
      if (fault?.kind === "delay") await sleep(fault.milliseconds, undefined, { signal: route.signal });
      reply = await forward(route, request, bytes);
  }

  route.traffic.push({ direction: "reply", body: reply.body.toString() });
  if (fault?.kind !== "drop-reply") response.writeHead(reply.status, reply.headers).end(reply.body);
}

async function forward(
  route: Route,
  { url, method, headers }: IncomingMessage,
  body: Buffer,
): Promise<Reply> {
  const target = upstreamUrl(route, "http", url);
  const { request } = target.protocol === "https:" ? https : http;
  // No connection is reused: one that the target had just closed would be a fault that nobody injected.
  const options = { method, headers: endToEnd(headers), agent: false, signal: route.signal };
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    request(target, options, resolve).on("error", reject).end(body);
  });
  return { status: reply.statusCode ?? 502, headers: endToEnd(reply.headers), body: await buffer(reply) };
}
