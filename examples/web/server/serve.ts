import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Devnets } from "./devnets.js";

type Reply = [status: number, body: string | Uint8Array, type?: string];

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The page may run its own scripts and reach local nodes. polkadot.js signs with WebAssembly. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self' http://127.0.0.1:* ws://127.0.0.1:*",
  "frame-ancestors 'none'",
].join("; ");

/** Serves `files`, and `POST /devnets/NAME`, on a free port of 127.0.0.1. No escrow passes through it. */
export async function serve(files: ReadonlyMap<string, Uint8Array>, devnets: Devnets) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;

  async function answer({ method, url = "", headers }: IncomingMessage): Promise<Reply> {
    // Another site can point a name of its own at this address, or post to it from the visitor's browser.
    if (headers.host !== host || (headers.origin ?? origin) !== origin) return [403, `Open ${origin}/`];

    const [path = ""] = url.split("?");
    const name = path === "/" ? "/index.html" : path;
    const file = method === "GET" && files.get(name);
    if (file) return [200, file, TYPES[extname(name)]];

    const chain = method === "POST" && /^\/devnets\/(\w+)$/.exec(path)?.[1];
    const accounts = chain && (await devnets.accounts(chain));
    return accounts ? [200, JSON.stringify(accounts), "application/json"] : [404, "Not found"];
  }

  server.on("request", async (request, response) => {
    const [status, body, type = "text/plain"] = await answer(request).catch(
      (error: Error): Reply => [500, error.message],
    );
    response.writeHead(status, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": POLICY,
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  });
  return { url: `${origin}/`, close: () => server.close().closeAllConnections() };
}
