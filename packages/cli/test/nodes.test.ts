import { once } from "node:events";
import { createServer } from "node:http";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { createEscrows, LIMITS } from "@crosshold/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { CHAINS } from "../src/chains.js";
import { sandbox } from "./crosshold.js";

const LINES = [
  ["evm", "http"],
  ["evm", "ws"],
  ["xrpl", "ws"],
  ["ink", "http"],
  ["ink", "ws"],
  ["cosmwasm", "http"],
];
const OPTIONS = { cosmwasm: { prefix: "wasm", gasPrice: "0.025ustake" } };
const KEY = /k3y|azN5/i;
const keyed = (scheme, host) =>
  `${scheme}://k3y-user:k3y-p%40ss@${host}/v3/k3y-path-0123456789?key=k3y%2Bquery-0123456789`;
const TOO_LONG = " ".repeat(LIMITS.replyBytes + 1);

const cli = sandbox();
const configOf = (adapter, url) => ({ backends: { main: { adapter, url, ...OPTIONS[adapter] } } });
const everything = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null });

/** A faulty node on both HTTP and WebSocket, which answers each message with `answer(message, request)`. */
async function faultyNode(answer, { compress = false, send = (response, body) => response.end(body) } = {}) {
  const server = createServer(async (request, response) => {
    const body = answer(JSON.parse(Buffer.concat(await request.toArray())), request);
    if (compress) response.setHeader("content-encoding", "gzip");
    send(response, compress ? gzipSync(body) : body);
  });
  const sockets = new WebSocketServer({ server, perMessageDeflate: compress });
  sockets.on("connection", (socket, request) => {
    socket.on("error", () => {}).on("message", (data) => socket.send(answer(JSON.parse(data), request)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets.clients) socket.terminate();
    server.close().closeAllConnections();
  });
  return `127.0.0.1:${server.address().port}`;
}

/** Refuses everything, and repeats the URL and its parts, the first of them where a message is cut short. */
function echo(message, { url, headers: { host, authorization = "" } }) {
  const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
  const login = atob(authorization.slice("Basic ".length));
  const parts = [pathname.slice(4), searchParams.get("key"), encodeURIComponent(url), login, authorization];
  const words = `${"denied".padEnd(88, ".")} ${parts.join(" ")} http://${login}@${host}${url}`;
  const refuse = ({ id, command }) => ({
    id,
    error: command ? words : { code: -1, message: words, data: words },
  });
  return JSON.stringify(Array.isArray(message) ? message.map(refuse) : refuse(message));
}

/** The pauses between tries pass at once. Timeouts do not. */
const clock = {
  now: Date.now,
  schedule(callback, milliseconds) {
    const timer = setTimeout(callback, milliseconds < 5_000 ? 0 : milliseconds);
    return () => clearTimeout(timer);
  },
};

async function connect(name, url) {
  const log = [];
  const write = (...entry) => log.push(entry);
  const logger = { debug: write, info: write, warn: write, error: write };
  const opening = createEscrows(configOf(name, url), {
    adapters: [await CHAINS[name].adapter()],
    logger,
    clock,
  });
  const error = await opening
    .then((escrows) => escrows.backend().finally(() => escrows.close()))
    .catch((thrown) => thrown);
  return { error, log };
}

describe.each(LINES)("%s over %s", (name, scheme) => {
  test("an API key that the node repeats is in no error and no log", async () => {
    const { error, log } = await connect(name, keyed(scheme, await faultyNode(echo)));
    expect(error.message).toContain("denied");
    expect(everything([error, log])).not.toMatch(KEY);
  });

  test("nor is that of a malformed URL", async () => {
    const urls = ["127.0.0.1:99999", "[127.0.0.1", "127.0.0.1 :1"].map((host) => keyed(scheme, host));
    for (const url of [
      ...urls,
      keyed(`${scheme}x`, "127.0.0.1"),
      `${scheme}://me:k3y/pass@127.0.0.1`,
      `${keyed(scheme, "127.0.0.1:1")}#k3y`,
    ]) {
      const { error } = await connect(name, url);
      expect(error.code).toBe("INVALID_CONFIG");
      expect(everything(error)).not.toMatch(KEY);
    }
  });

  const replies = [
    ["as it is", {}],
    ["compressed", { compress: true }],
    ...(scheme === "http"
      ? [
          ["with no length and no end", { send: (response, body) => response.write(body) }],
          [
            "by its length alone",
            {
              send: (response, { length }) =>
                response.writeHead(200, { "content-length": length }).write(" "),
            },
          ],
        ]
      : []),
  ];
  test.each(replies)(
    "a reply past the limit is refused %s, and not asked for again",
    async (_how, options) => {
      const { error, log } = await connect(name, `${scheme}://${await faultyNode(() => TOO_LONG, options)}`);
      expect(error).toMatchObject({
        code: "NETWORK",
        message: expect.stringContaining("over 16777216 bytes"),
      });
      expect(log).toEqual([]);
    },
  );
});

test("the command line prints no API key, from a config or from the wrong argument", async () => {
  const url = keyed("http", await faultyNode(echo));
  const config = cli.save("echo.json", configOf("cosmwasm", url));
  const runs = await Promise.all([
    cli.run("balance", "--config", config),
    cli.run("balance", "--config", config, "--json"),
    cli.run("balance", "--config", url),
  ]);
  expect(runs.map(({ status }) => status)).toEqual([1, 1, 1]);
  expect(runs[0].stderr).toContain("denied");
  expect(JSON.parse(runs[1].stdout).error.message).toContain("denied");
  expect(everything(runs)).not.toMatch(KEY);
});
