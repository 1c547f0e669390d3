import { once } from "node:events";
import { createServer } from "node:http";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import { httpTransport } from "./http.js";
import { socketTransport } from "./socket.js";
import { resultOf, rpcErrorOf } from "./transport.js";

const NOW = Date.UTC(2030, 0, 1);
beforeEach(() => vi.useFakeTimers({ toFake: ["Date", "performance"], now: NOW }));
afterEach(() => vi.useRealTimers());

/** A node that counts what reaches it. It answers with `status` and `headers`, or with `error`, while they are set. */
async function serve(scheme, fault) {
  const node = { fault, hits: 0 };
  const answer = ({ id }) => JSON.stringify({ id, result: 1, error: node.fault.error });
  const server = createServer(async (request, response) => {
    node.hits++;
    const [body] = await once(request, "data");
    response.writeHead(node.fault.status ?? 200, node.fault.headers).end(answer(JSON.parse(body)));
  });
  const verifyClient = (_, done) => {
    node.hits++;
    done(!node.fault.status, node.fault.status, undefined, node.fault.headers);
  };
  new WebSocketServer({ server, verifyClient }).on("connection", (socket) =>
    socket.on("message", (body) => {
      node.hits++;
      socket.send(answer(JSON.parse(body)));
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `${scheme}://127.0.0.1:${server.address().port}`;
  const protocol = { frame: (id) => ({ id }), resultOf, announcesBlock: () => false };
  const transport = scheme === "ws" ? await socketTransport(url, protocol) : httpTransport(url, () => true);
  onTestFinished(() => {
    transport.close();
    server.close().closeAllConnections();
  });
  return Object.assign(node, {
    ask: (method = "m") => transport.request(method, []).catch((error) => error),
  });
}

const after = (status, value) => ({ status, headers: { "Retry-After": value } });
const LIMITS = [
  ["seconds", after(429, "7"), 7_000, 7_000],
  ["a date", after(429, new Date(NOW + 9_000).toUTCString()), 9_000, 9_000],
  ["a date with no zone", after(429, "Tue Jan  1 00:00:09 2030"), 9_000, 9_000],
  ["a 503 with a pause", after(503, "2"), 2_000, 2_000],
  ["a pause of years", after(429, "999999999"), 3_600_000, 3_600_000],
  ["nonsense", after(429, "soon"), 125, 250],
  ["a bare 429", { status: 429 }, 125, 250],
  ["-32005", { error: { code: -32005, message: "limit exceeded" } }, 125, 250],
  ["-32005 with a pause", { error: { code: -32005, data: { rate: { backoff_seconds: 3 } } } }, 3_000, 3_000],
  ["words", { error: { code: -32999, message: "RPC rate limit exceeded" } }, 125, 250],
  ["slowDown", { error: { code: "slowDown" } }, 125, 250],
  ["tooBusy", { error: { code: "tooBusy" } }, 125, 250],
];

for (const scheme of ["http", "ws"]) {
  test.each(LIMITS)(`nothing is sent over ${scheme} during a pause: %s`, async (_, fault, least, most) => {
    const node = await serve(scheme, fault);
    const error = await node.ask();
    expect(error).toMatchObject({ code: "NETWORK", cause: { name: "RateLimitError" } });
    expect(rpcErrorOf(error)).toBeUndefined();
    const { hits } = node;
    node.fault = {};
    vi.advanceTimersByTime(least - 1);
    expect((await node.ask()).code).toBe("NETWORK");
    expect(node.hits).toBe(hits);
    vi.advanceTimersByTime(most - least + 2);
    expect(await node.ask()).toBe(1);
  });
}

test("the backoff doubles to a ceiling, and starts afresh after an answer", async () => {
  const node = await serve("http", {});
  for (const ceilings of [[250, 500, 1_000, 2_000, 4_000, 8_000, 8_000], [250]]) {
    node.fault = { status: 429 };
    for (const ceiling of ceilings) {
      const { pause } = (await node.ask()).cause;
      expect(pause).toBeGreaterThanOrEqual(ceiling / 2);
      expect(pause).toBeLessThanOrEqual(ceiling);
      vi.advanceTimersByTime(ceiling);
    }
    node.fault = {};
    await node.ask();
  }
});

test("a batch that is refused whole for its rate is not asked again singly", async () => {
  const node = await serve("http", { error: { code: -32005, message: "limit exceeded" } });
  const errors = await Promise.all([node.ask("a"), node.ask("b")]);
  expect(errors.map(({ cause }) => cause.name)).toEqual(["RateLimitError", "RateLimitError"]);
  expect(node.hits).toBe(1);
});

test.each([
  ["eth_getLogs", { code: -32005, message: "query returned more than 10000 results" }],
  ["eth_call", { code: 3, message: "execution reverted: rate limit exceeded" }],
])("%s keeps an error that only resembles a rate limit", async (method, error) => {
  const node = await serve("http", { error });
  expect(rpcErrorOf(await node.ask(method))).toMatchObject(error);
  node.fault = {};
  expect(await node.ask(method)).toBe(1);
});
