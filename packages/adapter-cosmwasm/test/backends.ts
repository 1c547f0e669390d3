import { randomBytes } from "node:crypto";
import { toBech32 } from "@cosmjs/encoding";
import { startProxy } from "@crosshold/conformance/proxy";
import { createEscrows } from "@crosshold/core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { cosmwasm } from "../src/index.js";

export const newAddress = (prefix = "wasm", length = 20) => toBech32(prefix, randomBytes(length));

export const failure = (work) =>
  work.then(
    () => Promise.reject(new Error("It should have failed.")),
    (error) => error,
  );

/** One chain for a file's tests, with backends and proxies that end with each test. */
export function useChain(start) {
  let chain;
  beforeAll(async () => {
    chain = await start();
  });
  afterAll(() => chain?.stop());

  return {
    get chain() {
      return chain;
    },
    terms: (more = {}) => ({ seller: chain.accounts[1].address, amount: "0.1", ...more }),
    /** A backend that signs as the account at `index`. */
    async open(config = {}, index = 0) {
      const main = { ...chain.config(chain.accounts[index]), pollInterval: "20ms", ...config };
      const escrows = await createEscrows({ backends: { main } }, { adapters: [cosmwasm] });
      onTestFinished(() => escrows.close());
      return escrows.backend("main");
    },
    /** A proxy to the node. `answer` replaces the replies to one method, inside batches too. */
    async line() {
      const proxy = await startProxy(chain.url);
      onTestFinished(() => proxy.stop());
      const answers = new Map();
      const rewrite = async (body, forward) => {
        const one = async (request) => {
          const ask = async () => JSON.parse(await forward(JSON.stringify(request)));
          const reply = await (answers.get(request.method) ?? ((_, ask) => ask()))(request.params, ask);
          return { ...reply, jsonrpc: "2.0", id: request.id };
        };
        const requests = JSON.parse(body);
        return JSON.stringify(
          await (Array.isArray(requests) ? Promise.all(requests.map(one)) : one(requests)),
        );
      };
      proxy.inject({ fault: { kind: "rewrite", rewrite } });
      const posts = () =>
        proxy.traffic
          .filter(({ direction }) => direction === "request")
          .map(({ body }) => [JSON.parse(body)].flat());
      return {
        url: proxy.url,
        answer: (method, answer) => answers.set(method, answer),
        posts,
        sent: (method) =>
          posts()
            .flat()
            .filter((request) => request.method === method),
      };
    },
  };
}
