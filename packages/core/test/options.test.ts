import { expect, test } from "vitest";
import { failure, world } from "./world.js";

test.each([
  ["an address in place of balance's options", ({ buyer, seller }) => buyer.balance(seller.address)],
  ["a misspelt address", ({ buyer, seller }) => buyer.balance({ adress: seller.address })],
  ["a misspelt party", ({ buyer, seller }) => buyer.list({ seller: seller.address })],
  ["a misspelt final", ({ buyer, id }) => buyer.query(id, { finalized: true })],
  ["a final that is no boolean", ({ buyer }) => buyer.head({ final: "false" })],
  [
    "a controller in place of its signal",
    ({ buyer, id }) => buyer.cancel(id, { signal: new AbortController() }),
  ],
  ["a bad signal when connecting", ({ escrows }) => escrows.backend("buyer", { signal: true })],
  ["a progress hook that is no function", ({ buyer, id }) => buyer.cancel(id, { onProgress: true })],
  ["a fee cap one argument too late", ({ buyer, id }) => buyer.deposit(id, undefined, { maxFee: 1n })],
  ["a cursor in watch's subject", ({ buyer }) => buyer.watch({ since: 0, cursor: "c1" }).next()],
  ["a misspelt cursor", ({ buyer, id }) => buyer.watch(id, { after: "c1" }).next()],
  [
    "a fee cap on what is signed already",
    async ({ chain, buyer, id }) => {
      const prepared = await buyer.prepare("deposit", id);
      const signed = chain.sign(prepared.transactions[0].unsigned, chain.accounts[0]);
      return buyer.submit(prepared, signed, { maxFee: 1n });
    },
  ],
  [
    "a prepared deposit without its transaction",
    async ({ buyer, id }) => buyer.submit({ ...(await buyer.prepare("deposit", id)), transactions: [] }, []),
  ],
])("refuses %s", async (_name, call) => {
  const made = await world();
  const { escrow } = await made.buyer.initiate(made.terms);
  expect(await failure(call({ ...made, id: escrow.id }))).toMatchObject({ code: "INVALID_INPUT" });
  expect(made.broadcasts).toHaveLength(1);
});

test("a read takes the options that were made for a write", async () => {
  const { buyer } = await world();
  expect(await buyer.list({ maxFee: 1n, onProgress() {}, timeout: "1m" })).toEqual({ escrows: [] });
});

test("a bad signal leaves no timer running after close", async () => {
  const timers = new Set();
  const schedule = (callback) => {
    timers.add(callback);
    return () => timers.delete(callback);
  };
  const { escrows, buyer } = await world({ clock: { now: Date.now, schedule } });
  await failure(buyer.head({ signal: {} }));
  await escrows.close();
  expect(timers.size).toBe(0);
});
