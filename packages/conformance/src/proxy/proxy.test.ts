import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { startProxy } from "./index.js";

const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000, interval: 5 });
const only = (word: string) => (body: string) => body.includes(word);

/** A node that echoes, over HTTP and WebSocket, and a proxy in front of it. */
async function start(scheme: string) {
  const seen: string[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    seen.push(body);
    response.writeHead(201, { "x-path": request.url }).end(`re ${body}`);
  });
  new WebSocketServer({ server }).on("connection", (socket) => {
    socket.send("hello");
    socket.on("message", (data) => {
      const body = String(data);
      seen.push(body);
      if (body.includes("push")) socket.send('{"method":"pushed"}');
      if (body.includes("apart")) for (const call of JSON.parse(body)) socket.send(JSON.stringify(call));
      else socket.send(body);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const proxy = await startProxy(`${scheme}://127.0.0.1:${server.address().port}/rpc?v=1`);
  onTestFinished(async () => {
    await proxy.stop();
    // This ends only once the proxy has let go of every connection.
    await new Promise((resolve) => server.close(resolve));
  });
  const post = (body: string) => fetch(proxy.url, { method: "POST", body });
  async function connect() {
    const socket = new WebSocket(proxy.url);
    const heard: string[] = [];
    socket.on("message", (data) => heard.push(String(data)));
    await once(socket, "message");
    return { socket, heard };
  }
  return { server, proxy, seen, post, connect };
}

test("refuses a target that is no HTTP or WebSocket URL", async () => {
  await expect(startProxy("localhost:8545")).rejects.toThrow(/http, https, ws or wss/);
});

describe("over HTTP", () => {
  test("passes path, status, headers and body, and records both ways", async () => {
    const { proxy, post } = await start("http");
    const reply = await post("é");
    expect([reply.status, reply.headers.get("x-path"), await reply.text()]).toEqual([
      201,
      "/rpc?v=1",
      "re é",
    ]);
    expect(proxy.traffic).toEqual([
      { direction: "request", body: "é" },
      { direction: "reply", body: "re é" },
    ]);
  });

  test.each([
    ["drop-request", ["lost"], ["next"]],
    ["drop-reply", ["lost", "re lost"], ["lost", "next"]],
  ])("%s is silence, until the line is cut", async (kind, recorded, reached) => {
    const { proxy, seen, post } = await start("http");
    proxy.inject({ match: only("lost"), fault: { kind } });
    const settled = vi.fn();
    const lost = post("lost");
    lost.then(settled, settled);
    await until(() => expect(proxy.traffic.map(({ body }) => body)).toEqual(recorded));
    await post("next");
    expect(seen).toEqual(reached);
    expect(settled).not.toHaveBeenCalled();
    proxy.cut();
    await expect(lost).rejects.toThrow();
  });

  test("a fault ends when it is used up, removed or cleared", async () => {
    const { proxy, seen, post } = await start("http");
    proxy.inject({ times: 1, fault: { kind: "cut" } });
    const remove = proxy.inject({ fault: { kind: "status", status: 429, headers: { "retry-after": "2" } } });
    proxy.inject({ fault: { kind: "status", status: 503 } });
    await expect(post("a")).rejects.toThrow();
    expect((await post("b")).headers.get("retry-after")).toBe("2");
    expect((await post("c")).status).toBe(429);
    remove();
    expect((await post("d")).status).toBe(503);
    proxy.clear();
    await post("e");
    expect(seen).toEqual(["e"]);
  });

  test("rewrites either way", async () => {
    const { proxy, post } = await start("http");
    proxy.inject({
      fault: { kind: "rewrite", rewrite: async (body, forward) => `${await forward(`${body}b`)}c` },
    });
    expect(await (await post("a")).text()).toBe("re abc");
  });

  test("holds a delayed request back, and does not wait for it to stop", async () => {
    const { proxy, seen, post } = await start("http");
    proxy.inject({ match: only("held"), fault: { kind: "delay", milliseconds: 3_600_000 } });
    proxy.inject({ fault: { kind: "delay", milliseconds: 1 } });
    const held = expect(post("held")).rejects.toThrow();
    await until(() => expect(proxy.traffic).toHaveLength(1));
    await post("next");
    await proxy.stop();
    await held;
    expect(seen).toEqual(["next"]);
  });
});

describe("over WebSocket", () => {
  test.each(['{"id":1,"push":1}', '[{"id":1,"push":1},{"id":2}]', '[{"id":1,"push":1},{"id":2,"apart":1}]'])(
    "drops the reply to %s, and nothing else",
    async (request) => {
      const { proxy, connect } = await start("ws");
      const { socket, heard } = await connect();
      proxy.inject({ times: 1, fault: { kind: "drop-reply" } });
      socket.send(request);
      socket.send('{"id":"1"}');
      await until(() => expect(heard).toEqual(["hello", '{"method":"pushed"}', '{"id":"1"}']));
      expect(proxy.traffic).toContainEqual({ direction: "reply", body: request });
    },
  );

  test("drops and rewrites requests", async () => {
    const { proxy, seen, connect } = await start("ws");
    const { socket, heard } = await connect();
    proxy.inject({ times: 1, fault: { kind: "drop-request" } });
    proxy.inject({
      fault: { kind: "rewrite", rewrite: async (_body, forward) => `[${await forward('{"id":9}')}]` },
    });
    socket.send('{"id":1}');
    socket.send('{"id":2}');
    await until(() => expect(heard).toEqual(["hello", '[{"id":9}]']));
    expect(seen).toEqual(['{"id":9}']);
  });

  test("delivers a delayed request after its sender has gone", async () => {
    const { proxy, seen, connect } = await start("ws");
    const { socket } = await connect();
    proxy.inject({ times: 1, fault: { kind: "delay", milliseconds: 50 } });
    socket.send("late");
    socket.close();
    await until(() => expect(seen).toEqual(["late"]));
  });

  test("cuts a line with no closing handshake, and takes new ones", async () => {
    const { proxy, seen, connect } = await start("ws");
    proxy.inject({ fault: { kind: "cut" } });
    for (const cut of [(socket) => socket.send("a"), () => proxy.cut()]) {
      const { socket } = await connect();
      cut(socket);
      expect((await once(socket, "close"))[0]).toBe(1006);
    }
    expect(seen).toEqual([]);
  });

  test("a status refuses a handshake, and closes an open socket", async () => {
    const { proxy, connect } = await start("ws");
    const { socket } = await connect();
    proxy.inject({ fault: { kind: "status", status: 503 } });
    await expect(connect()).rejects.toThrow(/503/);
    socket.send("a");
    expect((await once(socket, "close"))[0]).toBe(1013);
  });
});

test("a target that is down fails the connection", async () => {
  const overHttp = await start("http");
  const overWebSocket = await start("ws");
  overHttp.server.close();
  overWebSocket.server.close();
  await expect(overHttp.post("a")).rejects.toThrow();
  await expect(overWebSocket.connect()).rejects.toThrow();
});
