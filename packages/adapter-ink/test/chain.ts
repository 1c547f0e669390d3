import { startProxy } from "@crosshold/conformance/proxy";
import { createEscrows } from "@crosshold/core";
import { encodeAddress, randomAsU8a } from "@polkadot/util-crypto";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { startDevnet } from "../devnet/index.js";
import { ink } from "../src/index.js";

export const UNIT = 10n ** 12n;
export const EXISTENTIAL_DEPOSIT = UNIT / 1_000n;

export const newAddress = () => encodeAddress(randomAsU8a());
export const failure = (work) =>
  work.then(
    () => Promise.reject(new Error("It should have failed.")),
    (error) => error,
  );

/** One devnet for a file's tests. */
export function useChain() {
  const chain = {
    devnet: undefined,
    seller: undefined,
    /** A backend that signs as the account at `index`. */
    async open(overrides = {}, index = 0) {
      const main = {
        ...chain.devnet.config(chain.devnet.accounts[index]),
        pollInterval: "50ms",
        ...overrides,
      };
      const escrows = await createEscrows({ backends: { main } }, { adapters: [ink] });
      onTestFinished(() => escrows.close());
      return escrows.backend("main");
    },
    /** A line to the node whose answers can be changed. */
    async line() {
      const proxy = await startProxy(chain.devnet.url);
      onTestFinished(() => proxy.stop());
      const rewrite = (text, rewrite) =>
        proxy.inject({ match: (body) => body.includes(text), fault: { kind: "rewrite", rewrite } });
      return {
        proxy,
        url: proxy.url,
        sent: (text) =>
          proxy.traffic.filter(({ direction, body }) => direction === "request" && body.includes(text)),
        edit: (text, change) =>
          rewrite(text, async (_, forward) => {
            const reply = JSON.parse(await forward());
            return JSON.stringify({ ...reply, result: change(reply.result) });
          }),
        answer: (text, reply) =>
          rewrite(text, (request) =>
            JSON.stringify({ jsonrpc: "2.0", id: JSON.parse(request).id, ...reply }),
          ),
      };
    },
    /** Pays an account through an escrow. */
    async pay(seller, amount) {
      const buyer = await chain.open({}, 2);
      const after = (await chain.devnet.time()) + 10;
      const { escrow } = await buyer.initiate({
        seller,
        amount,
        release: { kind: "time", after },
        fund: true,
      });
      await chain.devnet.setTime(after + 1);
      return buyer.approve(escrow.id);
    },
  };
  beforeAll(async () => {
    chain.devnet = await startDevnet({ clock: "manual" });
    chain.seller = chain.devnet.accounts[1].address;
  }, 60_000);
  afterAll(() => chain.devnet?.stop());
  return chain;
}
