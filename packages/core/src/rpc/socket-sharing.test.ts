import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { socketTransport } from "./socket.js";

test("the same question asked together is sent once, and asked later is sent again", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  let count = 0;
  let heard = () => {};
  server.on("connection", (socket) =>
    socket.on("message", (text) => {
      heard();
      socket.send(JSON.stringify({ id: JSON.parse(String(text)).id, result: ++count }));
    }),
  );
  await once(server, "listening");
  const transport = await socketTransport(`ws://127.0.0.1:${server.address().port}`, {
    frame: (id, method, params) => ({ id, method, params }),
    resultOf: (_, { result }) => result,
    subscription: ["subscribe", []],
    announcesBlock: () => false,
  });
  onTestFinished(() => {
    transport.close();
    server.close();
  });
  const ask = (about) => transport.request("balance", [about]);

  expect(await Promise.all([ask("a"), ask("b"), ask("a")])).toEqual([1, 2, 1]);
  // The first has left, and is not answered yet.
  const meanwhile = new Promise((resolve) => (heard = resolve)).then(() => ask("a"));
  expect(await Promise.all([ask("a"), meanwhile])).toEqual([3, 4]);
});
