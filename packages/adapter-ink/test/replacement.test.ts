import { setTimeout as sleep } from "node:timers/promises";
import { bnToHex } from "@polkadot/util";
import { xxhashAsHex } from "@polkadot/util-crypto";
import { afterEach, expect, test, vi } from "vitest";
import { UNIT, useChain } from "./chain.js";

const chain = useChain();
const MULTIPLIER = xxhashAsHex("TransactionPayment", 128) + xxhashAsHex("NextFeeMultiplier", 128).slice(2);
const until = (check) => vi.waitFor(check, { timeout: 10_000 });
afterEach(() => chain.devnet.resume());

/** Starts an `initiate` that waits in the pool. The devnet's multiplier is fixed, so only its report of one rises. */
async function stuck({ maxFee = () => UNIT, rises = true, hook } = {}) {
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url, replaceAfter: "50ms" });
  const terms = { seller: chain.seller, amount: "1", fund: true, key: crypto.randomUUID() };
  const cap = maxFee(await buyer.estimate("initiate", terms));
  await chain.devnet.pause();
  const events = [];
  const at = (stage) => events.filter((event) => event.stage === stage);
  const risen = bnToHex(1_010n * 10n ** 15n, { bitLength: 128, isLe: true });
  const onProgress = async (progress) => {
    events.push(progress);
    if (rises && progress.stage === "broadcast" && at("broadcast").length === 1) {
      line.edit(MULTIPLIER, ([{ block, changes }]) => [
        { block, changes: changes.map(([key, value]) => [key, key === MULTIPLIER ? risen : value]) },
      ]);
    }
    await hook?.(progress);
  };
  const outcome = buyer.initiate(terms, { maxFee: cap, onProgress });
  await until(() => expect(at("broadcast").length).toBeGreaterThan(0));
  return { buyer, outcome, at };
}

test("a tip takes a waiting transaction's place in the pool, and only that one is paid for", async () => {
  const { buyer, outcome, at } = await stuck();
  await until(() => expect(at("broadcast")).toHaveLength(2));
  await chain.devnet.resume();
  const { escrow, transactions } = await outcome;
  const [first, second] = at("signed").map(({ pending }) => pending);
  expect(second).toMatchObject({ marks: first.marks, replaces: [{ hash: first.hash }] });
  expect(transactions).toMatchObject([{ hash: second.hash }]);
  expect(escrow.state).toBe("funded");

  const { cost } = at("replacing")[0];
  expect(transactions[0].fee).toBeGreaterThan(at("quoted")[0].cost.fee + cost.units.tip);
  expect(transactions[0].fee).toBeLessThanOrEqual(cost.maxFee);
  expect((await buyer.settle(second)).transactions).toEqual(transactions);
});

test("a pending from before a replacement finds the version that landed, but no other call", async () => {
  const { buyer, outcome, at } = await stuck();
  await until(() => expect(at("broadcast")).toHaveLength(2));
  await chain.devnet.resume();
  const { transactions } = await outcome;
  const { pending } = at("signed")[0];
  await chain.devnet.makeBlocks(pending.marks.death - (await buyer.head()).height);
  expect((await buyer.settle(pending)).transactions).toEqual(transactions);
  const other = { ...pending, marks: { ...pending.marks, call: "0x00" } };
  await expect(buyer.settle(other)).rejects.toMatchObject({ code: "REPLACED" });
});

test("the first one may land after all", async () => {
  const { outcome, at } = await stuck({ hook: ({ pending }) => pending?.replaces && chain.devnet.resume() });
  expect((await outcome).transactions).toMatchObject([{ hash: at("signed")[0].pending.hash }]);
  expect(at("signed")).toHaveLength(2);
});

test.for([
  ["the cap leaves no room", { maxFee: (quote) => quote.maxFee }],
  ["the multiplier has not risen", { rises: false }],
])("no tip is offered when %s", async ([, options]) => {
  const { outcome, at } = await stuck(options);
  await sleep(400);
  await chain.devnet.resume();
  expect((await outcome).transactions).toHaveLength(1);
  expect(at("signed")).toHaveLength(1);
});
