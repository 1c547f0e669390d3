import { setTimeout as sleep } from "node:timers/promises";
import { parseUnits, toQuantity } from "ethers";
import { beforeEach, expect, test, vi } from "vitest";
import { raise } from "../src/reprice.js";
import { notServed, useChain } from "./chain.js";

const { devnet, ethers, buyer, rpc, terms, backend, proxy } = await useChain();
const gwei = (amount) => parseUnits(String(amount), "gwei");
const setBaseFee = (amount) => rpc("anvil_setNextBlockBaseFeePerGas", toQuantity(gwei(amount)));
const capped = { maxFee: "0.1", replaceAfter: "50ms" };
const until = (check) => vi.waitFor(check, { timeout: 10_000 });

async function priceAt(amount) {
  await setBaseFee(amount);
  await rpc("anvil_mine", 1);
}
beforeEach(() => priceAt(1));

/** Starts a funded `initiate`. Once it is in the pool, the base fee goes to `baseFee` gwei. */
async function stuck(settings, { baseFee = 50, hook, ...options } = {}) {
  const client = await backend(buyer, settings);
  const nonce = await ethers.getTransactionCount(buyer.address);
  await devnet.pause();
  const events = [];
  const at = (stage) => events.filter((event) => event.stage === stage);
  let first;
  /** Lets the first transaction in. Anvil evicts what the base fee has passed, where other nodes keep it. */
  async function relent() {
    await priceAt(1);
    if (baseFee) await rpc("eth_sendRawTransaction", first);
    await devnet.resume();
  }
  const onProgress = async (progress) => {
    if (progress.stage === "broadcast" && !first) {
      first = await rpc("eth_getRawTransactionByHash", progress.hash);
      if (baseFee) await priceAt(baseFee);
    }
    events.push(progress);
    await hook?.(progress, relent);
  };
  const outcome = client.initiate(terms({ fund: true }), { ...options, onProgress }).catch((error) => error);
  await until(() => expect(at("broadcast").length).toBeGreaterThan(0));
  const sent = async () => (await ethers.getTransactionCount(buyer.address)) - nonce;
  return { client, outcome, events, at, sent, relent };
}

test("a transaction behind a fee rise is replaced on its nonce, and paid for once", async () => {
  const before = await ethers.getBalance(buyer.address);
  const { outcome, events, at, sent } = await stuck(capped);
  await until(() => expect(at("broadcast")).toHaveLength(2));
  await devnet.resume();
  const { transactions, escrow } = await outcome;

  const stages = "checking quoted signed broadcast replacing signed broadcast included";
  expect(events.map(({ stage }) => stage).join(" ")).toBe(stages);
  const [first, second] = at("signed").map(({ pending }) => pending);
  expect(second).toMatchObject({ marks: first.marks, replaces: [{ hash: first.hash }] });
  expect(transactions).toMatchObject([{ hash: second.hash }]);
  expect(escrow.state).toBe("funded");
  expect(await sent()).toBe(1);
  expect(before - (await ethers.getBalance(buyer.address))).toBe(100n + transactions[0].fee);
  expect(transactions[0].fee).toBeLessThanOrEqual(at("replacing")[0].cost.maxFee);
});

test("a legacy transaction is replaced too, under a call's cap", async () => {
  const line = await proxy();
  line.answer({ eth_feeHistory: notServed });
  const { outcome, at } = await stuck({ url: line.url, replaceAfter: "50ms" }, { maxFee: "0.1" });
  await until(() => expect(at("broadcast")).toHaveLength(2));
  await devnet.resume();
  const [{ hash }] = (await outcome).transactions;
  expect(hash).toBe(at("broadcast")[1].hash);
  expect((await ethers.getTransaction(hash)).type).toBe(0);
});

test.for([
  ["there is no cap", { replaceAfter: "50ms" }, 50],
  ["the cap cannot pay the new price", { ...capped, maxFee: "0.001" }, 50],
  ["the price has not moved", capped, 0],
  ["replaceAfter has not passed", { ...capped, replaceAfter: "1m" }, 50],
])("nothing more is signed when %s", async ([, settings, baseFee]) => {
  const { outcome, at, relent } = await stuck(settings, { baseFee });
  await sleep(400);
  await relent();
  expect((await outcome).transactions).toMatchObject([{ hash: at("signed")[0].pending.hash }]);
  expect(at("signed")).toHaveLength(1);
});

test("the first one may land after all", async () => {
  const hook = ({ pending }, relent) => pending?.replaces && relent();
  const { outcome, at, sent } = await stuck(capped, { hook });
  expect((await outcome).transactions).toMatchObject([{ hash: at("signed")[0].pending.hash }]);
  expect(at("signed")).toHaveLength(2);
  expect(await sent()).toBe(1);
});

test("a replacement that could not be stored is not sent, and its pending still settles", async () => {
  const line = await proxy();
  const stop = new AbortController();
  const hook = ({ pending }) => {
    if (pending?.replaces) throw new Error("The disk is full.");
  };
  const { client, outcome, at, relent } = await stuck(
    { ...capped, url: line.url },
    { hook, signal: stop.signal },
  );
  await until(() => expect(at("signed").length).toBeGreaterThan(2));
  stop.abort();
  const [first, second] = at("signed").map(({ pending }) => pending);
  expect(await outcome).toMatchObject({ code: "OUTCOME_UNKNOWN", pending: { hash: first.hash } });
  expect(new Set(line.calls("eth_sendRawTransaction").map(({ params }) => params[0])).size).toBe(1);

  await relent();
  const settled = await client.settle(JSON.parse(JSON.stringify(second)));
  expect(settled.transactions).toMatchObject([{ hash: first.hash }]);
});

test("both prices rise by geth's tenth, and only the room for a further rise yields to the cap", () => {
  const prices = (base, tip) => ({
    gasPrice: base + tip,
    maxFeePerGas: 2n * base + tip,
    maxPriorityFeePerGas: tip,
  });
  const signed = prices(100n, 0n);
  expect(raise(signed, prices(200n, 0n), 9_999n)).toBeUndefined();
  expect(raise(signed, prices(300n, 0n), 9_999n)).toMatchObject({
    maxFeePerGas: 601n,
    maxPriorityFeePerGas: 1n,
  });
  expect(raise(signed, prices(300n, 0n), 400n).maxFeePerGas).toBe(400n);
  expect(raise(signed, prices(300n, 0n), 250n).maxFeePerGas).toBe(301n);
  expect(raise(prices(100n, 80n), prices(50n, 81n), 9_999n)).toMatchObject({
    maxFeePerGas: 316n,
    maxPriorityFeePerGas: 91n,
  });
  expect(raise({ gasPrice: 100n }, { gasPrice: 101n }, 9_999n)).toEqual({ gasPrice: 113n });
});
