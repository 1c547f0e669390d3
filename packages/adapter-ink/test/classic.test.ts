import { startProxy } from "@crosshold/conformance/proxy";
import { createEscrows, parseId } from "@crosshold/core";
import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import { u8aToHex } from "@polkadot/util";
import { blake2AsHex, decodeAddress } from "@polkadot/util-crypto";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { startDevnet } from "../devnet/index.js";
import { initiateMessage, message } from "../src/classic/messages.js";

const COIN = 10n ** 12n;
let devnet, api, escrows, buyer, seller, stranger;

beforeAll(async () => {
  devnet = await startDevnet({ clock: "manual", dialect: "classic" });
  api = await ApiPromise.create({ provider: new WsProvider(devnet.url), noInitWarn: true });
  const backends = Object.fromEntries([0, 1, 2].map((n) => [`b${n}`, devnet.config(devnet.accounts[n])]));
  escrows = await createEscrows({ backends }, { adapters: [devnet.adapter] });
  [buyer, seller, stranger] = await Promise.all(escrows.names.map((name) => escrows.backend(name)));
});

afterAll(async () => {
  await escrows?.close();
  await api?.disconnect();
  await devnet?.stop();
});

const terms = (more) => ({ seller: seller.address, amount: COIN, revocable: true, ...more });
const open = async (more) => (await buyer.initiate(terms(more))).escrow.id;
const numberOf = (id) => BigInt(parseId(id).ref);
const after = (id) => id.replace(/\d+$/, String(numberOf(id) + 1n));
const nextHeight = async () => (await buyer.head()).height + 1;

async function connect(config) {
  const own = await createEscrows({ backends: { main: config } }, { adapters: [devnet.adapter] });
  onTestFinished(() => own.close());
  return own.backend("main");
}

/** A backend that knows nothing yet, whose requests pass through `rewrite`. */
async function through(rewrite) {
  const proxy = await startProxy(devnet.url);
  onTestFinished(() => proxy.stop());
  const backend = await connect({ ...devnet.config(), url: proxy.url });
  proxy.inject({ fault: { kind: "rewrite", rewrite } });
  return backend;
}

/** A node that has discarded the state of the blocks `from` to `to`. */
async function pruned(from, to) {
  const heights = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const hashes = await Promise.all(heights.map(async (at) => (await api.rpc.chain.getBlockHash(at)).toHex()));
  return through((request, forward) => {
    const { id, method, params } = JSON.parse(request);
    if (!method.startsWith("state_") || !hashes.includes(params.at(-1))) return forward();
    const error = {
      code: 4003,
      message: `Client error: UnknownBlock: State already discarded for ${params.at(-1)}`,
    };
    return JSON.stringify({ jsonrpc: "2.0", id, error });
  });
}

/** Sends messages as other software would, all in one block. */
async function send(account, ...calls) {
  const pair = new Keyring({ type: "sr25519" }).addFromUri(devnet.accounts[account].key);
  const weight = { refTime: 20_000_000_000n, proofSize: 300_000n };
  let nonce = (await api.rpc.system.accountNextIndex(pair.address)).toNumber();
  await devnet.pause();
  onTestFinished(devnet.resume);
  for (const [data, value = 0n] of calls) {
    await api.tx.contracts
      .call(devnet.config().contract, value, weight, null, u8aToHex(data))
      .signAndSend(pair, { nonce: nonce++ });
  }
  await devnet.resume();
}

async function story(backend, subject, last) {
  const told = [];
  for await (const { type, escrow } of backend.watch(subject)) {
    told.push(typeof subject === "string" ? type : `${type} ${escrow.id}`);
    if (told.at(-1) === last) break;
  }
  return told;
}

test("an id that goes to somebody else after the dry run is not taken for ours", async () => {
  let theirs;
  async function onProgress({ stage }) {
    if (stage === "signed") theirs ??= (await stranger.initiate(terms())).escrow.id;
  }
  const { escrow } = await buyer.initiate(terms({ fund: true }), { onProgress });
  expect(escrow).toMatchObject({ id: after(theirs), buyer: buyer.address, state: "funded" });
  expect(await buyer.query(theirs)).toMatchObject({ buyer: stranger.address, state: "created" });
});

test("a funded initiate is quoted as two transactions, the second computed and within its maxFee", async () => {
  const quote = await buyer.estimate("initiate", terms({ fund: true }));
  expect(quote.transactions).toMatchObject([
    { purpose: "initiate", simulated: true },
    { purpose: "deposit", simulated: false },
  ]);
  const { transactions } = await buyer.initiate(terms({ fund: true }));
  expect(transactions[0].fee).toBe(quote.transactions[0].fee);
  expect(transactions[1].fee).toBeLessThanOrEqual(quote.transactions[1].maxFee);
});

test("a funded initiate that the buyer cannot afford makes no escrow", async () => {
  const height = await nextHeight();
  const amount = (await buyer.balance()).amount + 1n;
  await expect(open({ amount, fund: true })).rejects.toMatchObject({ code: "INSUFFICIENT_FUNDS" });
  expect(await nextHeight()).toBe(height);
});

test("when the deposit of a funded initiate fails, the error names the escrow that was made", async () => {
  const id = after(await open());
  async function onProgress({ stage, purpose }) {
    if (stage === "included" && purpose === "initiate") await seller.cancel(id);
  }
  await expect(buyer.initiate(terms({ fund: true }), { onProgress })).rejects.toMatchObject({
    code: "INVALID_STATE",
    message: expect.stringContaining(`${id} was made, but not funded`),
    transactions: [{ purpose: "initiate" }],
  });
});

test("settling the first half of a funded initiate names the escrow to deposit into", async () => {
  let first;
  function onProgress({ stage, pending }) {
    if (stage === "signed") first ??= pending;
  }
  const { escrow } = await buyer.initiate(terms({ fund: true }), { onProgress });
  await expect(stranger.settle(first)).rejects.toThrow(`Deposit into ${escrow.id}`);
});

test("a second cancellation is refused before signing, and one by other software is not told twice", async () => {
  const since = await nextHeight();
  const id = await open({ fund: true });
  const cancel = [message("cancel_escrow", numberOf(id))];
  await send(1, cancel, cancel);
  await send(0, cancel);
  const height = await nextHeight();
  await expect(buyer.cancel(id)).rejects.toMatchObject({ code: "INVALID_STATE" });
  expect(await nextHeight()).toBe(height);
  const end = `initiated ${await open()}`;
  expect(await story(buyer, { since }, end)).toEqual([
    `initiated ${id}`,
    `funded ${id}`,
    `cancelled ${id}`,
    end,
  ]);
});

test("watch tells of a first approval, which emits no event", async () => {
  const id = await open({ fund: true });
  const seen = [];
  for await (const { type, by } of stranger.watch(id)) {
    seen.push([type, by]);
    if (type === "funded") await seller.approve(id);
    if (type === "approved") break;
  }
  expect(seen.at(-1)).toEqual(["approved", seller.address]);
});

test("a cancellation that a deposit overtakes has the weight to refund it", async () => {
  const id = await open();
  const onProgress = ({ stage }) => stage === "signed" && buyer.deposit(id);
  expect((await seller.cancel(id, { onProgress })).escrow.payout).toEqual({ buyer: COIN, seller: 0n });
});

test("an old refund is told from an old unfunded cancellation in few requests", async () => {
  const [refunded, unfunded] = [await open({ fund: true }), await open()];
  await buyer.cancel(refunded);
  await buyer.cancel(unfunded);
  await devnet.makeBlocks(100);
  const request = vi.fn((_, forward) => forward());
  const reader = await through(request);
  expect((await reader.query(refunded)).payout).toEqual({ buyer: COIN, seller: 0n });
  const escrow = await reader.query(unfunded);
  expect([escrow.state, escrow.payout, escrow.payoutUnknown]).toEqual(["cancelled", undefined, undefined]);
  const looks = () => request.mock.calls.filter(([body]) => body.includes("ContractsApi_call")).length;
  expect(looks()).toBeLessThanOrEqual(2 * (1 + 2 * 7));
  request.mockClear();
  await reader.query(refunded);
  expect(looks()).toBe(1);
});

test("a deposit that was refunded in its own block is still found", async () => {
  const id = await open();
  await send(0, [message("deposit_assets", numberOf(id)), COIN], [message("cancel_escrow", numberOf(id))]);
  expect(await story(stranger, id)).toEqual(["initiated", "funded", "cancelled"]);
});

test("a pruned node says that a refund is unknown, unless what it still has proves it", async () => {
  const from = await nextHeight();
  const [lost, approved, recent] = [
    await open({ fund: true }),
    await open({ fund: true }),
    await open({ fund: true }),
  ];
  await seller.approve(approved);
  await buyer.cancel(approved);
  await buyer.cancel(lost);
  const to = await nextHeight();
  await devnet.makeBlocks(2);
  await buyer.cancel(recent);
  await devnet.makeBlocks(5);

  const reader = await pruned(from, to);
  const escrow = await reader.query(lost);
  expect([escrow.state, escrow.payout, escrow.payoutUnknown]).toEqual(["cancelled", undefined, true]);
  for (const id of [approved, recent]) expect((await reader.query(id)).payout?.buyer).toBe(COIN);
});

test("an escrow of nothing that other software made is read and settled", async () => {
  const id = after(await open());
  await send(0, [initiateMessage(decodeAddress(seller.address), 0n)]);
  expect(await seller.query(id)).toMatchObject({ amount: 0n, state: "created" });
  await buyer.deposit(id);
  await buyer.approve(id);
  expect((await seller.approve(id)).escrow).toMatchObject({
    state: "completed",
    payout: { buyer: 0n, seller: 0n },
  });
});

test("events whose signatures spell the id's type by an alias are told apart all the same", async () => {
  const since = await nextHeight();
  const [paid, cancelled] = [await open({ fund: true }), await open()];
  await buyer.approve(paid);
  await seller.approve(paid);
  await seller.cancel(cancelled);

  const respelt = new Set();
  const hash = (signature) => blake2AsHex(signature).slice(2);
  const reader = await through(async (_, forward) => {
    let reply = await forward();
    for (const name of ["Completed", "Canceled"]) {
      if (reply.includes(hash(`${name}(u64)`))) respelt.add(name);
      reply = reply.replaceAll(hash(`${name}(u64)`), hash(`${name}(EscrowId)`));
    }
    return reply;
  });
  const told = await story(reader, { party: seller.address, since }, `cancelled ${cancelled}`);
  expect(told.slice(3)).toEqual([`completed ${paid}`, `cancelled ${cancelled}`]);
  expect(respelt.size).toBe(2);
});

test("another contract is refused", async () => {
  const config = { ...devnet.config(), contract: devnet.token.id };
  await expect(connect(config)).rejects.toMatchObject({ code: "WRONG_CONTRACT" });
});

test.each(["0x1", "-1", "1.0", String(2n ** 64n)])("%s is no escrow's number", async (ref) => {
  const id = (await open()).replace(/\d+$/, ref);
  await expect(buyer.query(id)).rejects.toMatchObject({ code: "INVALID_ID" });
});
