import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { CrossholdError } from "@crosshold/core";
import { textOf } from "../app/errors.js";
import type { Params } from "./methods.js";

type Methods = Record<string, (params: Params) => unknown>;

/** CometBFT's default. */
const LARGEST_BODY = 1_000_000;

/** The pages that may call it from a browser, like a node's `cors_allowed_origins`: this machine's own. */
const LOCAL_ORIGIN = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

const failure = (id: unknown, code: number, message: string, data?: string) => ({
  jsonrpc: "2.0",
  id,
  error: { code, message, data },
});

function answer(methods: Methods, request: { id?: unknown; method?: string; params?: Params } | null) {
  const { id, method = "", params } = request ?? {};
  if (!Object.hasOwn(methods, method)) return failure(id, -32_601, "Method not found");
  try {
    return { jsonrpc: "2.0", id, result: methods[method]?.(params ?? {}) };
  } catch (error) {
    return failure(id, -32_603, "Internal error", textOf(error));
  }
}

async function respond(methods: Methods, request: IncomingMessage): Promise<[number, unknown]> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of request) {
      size += chunk.length;
      if (size <= LARGEST_BODY) chunks.push(chunk);
    }
    if (size > LARGEST_BODY)
      return [400, failure(null, -32_600, "Invalid Request", "http: request body too large")];
    const body = JSON.parse(Buffer.concat(chunks).toString());
    if (!Array.isArray(body)) return [200, answer(methods, body)];
    const answers = body.map((one) => answer(methods, one));
    // CometBFT 0.37 answers a batch of one as if it were no batch.
    return [200, answers.length === 1 ? answers[0] : answers];
  } catch (error) {
    return [500, failure(null, -32_700, "Parse error. Invalid JSON", textOf(error))];
  }
}

/** Serves JSON-RPC over HTTP on 127.0.0.1. */
export async function serve(methods: Methods, port: number): Promise<Server> {
  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const { origin = "" } = request.headers;
    if (LOCAL_ORIGIN.test(origin)) {
      response.setHeader("access-control-allow-origin", origin);
      response.setHeader("access-control-allow-headers", "content-type");
    }
    if (request.method === "OPTIONS") return void response.writeHead(204).end();
    const [status, body] = await respond(methods, request);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    throw new CrossholdError("NETWORK", `The devnet cannot listen on port ${port}. Choose another.`, {
      cause,
    });
  }
  return server;
}
