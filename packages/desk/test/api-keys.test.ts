import { inspect } from "node:util";
import { createEscrows, createSecret } from "@crosshold/core";
import { createMemoryChain } from "@crosshold/core/memory";
import { resultOf } from "@crosshold/core/rpc";
import { expect, onTestFinished, test } from "vitest";
import { openDesk } from "../src/index.js";
import { emptyStore } from "./store-template.js";

const KEY = "k3y-0123456789";

test("a node's complaint is stored without its API key, and a logger that throws stops no pass", async () => {
  const chains = [createMemoryChain({ clock: "manual" }), createMemoryChain({ clock: "manual" })];
  let failing = false;
  const adapter = {
    ...chains[0].adapter,
    options: { "~standard": { validate: (value) => ({ value }) } },
    async connect({ url, ...options }, context) {
      const real = await chains
        .find(({ chain }) => chain === context.chain)
        .adapter.connect(options, context);
      const refuse = async () => resultOf("head", { error: `${KEY} is over its quota: ${url}` });
      const head = real.head.bind(real);
      return Object.assign(real, { head: (...args) => (failing ? refuse() : head(...args)) });
    },
  };
  const [a, b] = chains.map((chain) => ({
    ...chain.config(chain.accounts[0]),
    url: `http://127.0.0.1/${KEY}`,
  }));
  const escrows = await createEscrows({ backends: { a, b } }, { adapters: [adapter] });
  const log = [];
  function warn(...entry) {
    log.push(entry);
    throw new Error("disk full");
  }
  const desk = await openDesk({
    escrows,
    key: createSecret().secret,
    store: await emptyStore(),
    logger: { warn },
  });
  onTestFinished(async () => {
    await desk.close();
    await Promise.all([escrows.close(), ...chains.map((chain) => chain.stop())]);
  });

  await desk.offer({ give: { backend: "a", amount: "5" }, get: { backend: "b", amount: "7" } });
  failing = true;
  await desk.step();
  const swaps = await desk.swaps();
  expect(swaps[0].problem).toContain("[secret] is over its quota");
  expect(log).toHaveLength(1);
  expect(inspect([swaps, log], { depth: null })).not.toContain("k3y");
});
