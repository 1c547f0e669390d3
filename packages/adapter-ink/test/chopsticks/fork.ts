import { once } from "node:events";
import {
  allHandlers,
  BuildBlockMode,
  destroyWorker,
  setup,
  timeTravel,
} from "@acala-network/chopsticks-core";
import { WebSocketServer } from "ws";

/** Forks the chain at `endpoint`. From there on, blocks, the pool, runtime calls and the RPC are Chopsticks's. */
export async function fork(endpoint) {
  const chain = await setup({ endpoint, buildBlockMode: BuildBlockMode.Instant });
  // Chopsticks's own server is in its command-line package, which needs a native database.
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  server.on("connection", (socket) => converse(socket, chain));
  await once(server, "listening");

  return {
    url: `ws://127.0.0.1:${server.address().port}`,
    async setTime(seconds) {
      await timeTravel(chain, seconds * 1_000);
      await chain.newBlock();
    },
    async stop() {
      for (const socket of server.clients) socket.terminate();
      server.close();
      await chain.close();
      await destroyWorker();
    },
  };
}

function converse(socket, chain) {
  const send = (message) => socket.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
  const stops = new Map();
  const subscriptions = {
    subscribe(method, subscription, stop = () => {}) {
      stops.set(subscription, stop);
      return (result) => stops.has(subscription) && send({ method, params: { subscription, result } });
    },
    unsubscribe(subscription) {
      const stop = stops.get(subscription);
      stops.delete(subscription);
      stop?.();
    },
  };

  socket.on("message", async (data) => {
    const { id, method, params } = JSON.parse(data);
    const handler = allHandlers[method];
    if (!handler) return send({ id, error: { code: -32601, message: "Method not found" } });
    try {
      send({ id, result: (await handler({ chain }, params, subscriptions)) ?? null });
    } catch ({ code = -32603, message }) {
      send({ id, error: { code, message } });
    }
  });
  socket.on("close", () => [...stops.keys()].forEach(subscriptions.unsubscribe));
}
