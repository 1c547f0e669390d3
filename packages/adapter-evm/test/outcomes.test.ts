import { JsonRpcProvider, Transaction, Wallet } from "ethers";
import { describe, expect, onTestFinished, test } from "vitest";
import { failure, hashlock, reach, useChain } from "./chain.js";

const { devnet, ethers, buyer, seller, rpc, terms, backend, proxy } = await useChain();
const wallet = new Wallet(buyer.key, ethers);
const nonceOf = async ({ transactions }) => (await ethers.getTransaction(transactions[0].hash)).nonce;
const mine = (blocks) => rpc("anvil_mine", blocks);
const lock = (client, more) => (options) => client.initiate(terms({ fund: true, ...more }), options);
const briefly = { timeout: "1s" };

describe("nonces", () => {
  test("ten writes at once from one key, over two instances, take ten in a row", async () => {
    const clients = [await backend(buyer), await backend(buyer)];
    const first = await wallet.getNonce();
    const results = await Promise.all(Array.from({ length: 10 }, (_, index) => lock(clients[index % 2])()));
    const nonces = await Promise.all(results.map(nonceOf));
    expect(nonces.map((nonce) => nonce - first).sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(new Set(results.map(({ escrow }) => escrow.id)).size).toBe(10);
  });

  test("a write whose dry run fails leaves no gap", async () => {
    const client = await backend(buyer);
    const [first, error, third] = await Promise.all([
      lock(client)(),
      failure(lock(client, { amount: "99999" })()),
      lock(client)(),
    ]);
    expect(error.code).toBe("INSUFFICIENT_FUNDS");
    expect(Math.abs((await nonceOf(third)) - (await nonceOf(first)))).toBe(1);
  });

  test.for([
    [250, 20],
    [60_000, 1],
  ])(
    "a caller's provider gives nothing stale from a cache of %i ms, and stays open",
    async ([cacheTimeout, rounds]) => {
      const provider = new JsonRpcProvider(devnet.url, undefined, { cacheTimeout });
      onTestFinished(() => provider.destroy());
      const client = await backend(buyer, { url: undefined, provider });
      for (let round = 0; round < rounds; round++) {
        const { secret, locked } = hashlock();
        const { id } = (await client.initiate(terms({ ...locked, asset: devnet.token }))).escrow;
        expect((await client.query(id)).state).toBe("funded");
        await client.approve(id, { secret });
        expect((await client.query(id)).state).toBe("completed");
      }
    },
  );
});

describe("a waiting transaction", () => {
  async function waiting(client) {
    await devnet.pause();
    const { outcome, pending } = await reach("broadcast", lock(client));
    const { to, data, value, nonce, gasLimit, maxFeePerGas } = await ethers.getTransaction(pending.hash);
    const fees = {
      nonce,
      gasLimit,
      maxFeePerGas: 3n * maxFeePerGas,
      maxPriorityFeePerGas: 2n * maxFeePerGas,
    };
    return { outcome, pending, call: { to, data, value }, fees };
  }

  test("that is sent again at a higher fee succeeds under the new hash", async () => {
    const { outcome, call, fees } = await waiting(await backend(buyer));
    const { hash } = await wallet.sendTransaction({ ...call, ...fees });
    await devnet.resume();
    expect(await outcome).toMatchObject({ escrow: { state: "funded" }, transactions: [{ hash }] });
  });

  test("whose nonce another takes is dead only once that is final, and is remembered once the node cannot tell", async () => {
    const client = await backend(buyer, { confirmations: 3 });
    const { outcome, pending, fees } = await waiting(client);
    const { hash } = await wallet.sendTransaction({ to: buyer.address, ...fees });
    await devnet.resume();
    expect((await failure(client.settle(pending, briefly))).code).toBe("OUTCOME_UNKNOWN");
    await mine(2);
    expect(await outcome).toMatchObject({ code: "REPLACED", message: expect.stringContaining(hash) });
    await mine(100);
    expect((await failure((await backend(buyer)).settle(pending))).code).toBe("REPLACED");
    await mine(100);
    expect((await failure(client.settle(pending))).code).toBe("REPLACED");
    expect(await failure((await backend(buyer)).settle(pending, { timeout: "4s" }))).toMatchObject({
      code: "OUTCOME_UNKNOWN",
      message: expect.stringContaining("archive node"),
    });
  });

  test("is not dead because a node that is making a block counts its nonce early", async () => {
    const client = await backend(buyer);
    const { outcome, pending } = await waiting(client);
    const count = (nonce) => rpc("anvil_setNonce", buyer.address, `0x${nonce.toString(16)}`);
    await count(pending.marks.nonce + 1);
    expect((await failure(client.settle(pending, briefly))).code).toBe("OUTCOME_UNKNOWN");
    await count(pending.marks.nonce);
    await devnet.resume();
    expect((await outcome).transactions).toMatchObject([{ hash: pending.hash }]);
  });

  test("that the pool drops is unknown, and is sent again as the same bytes", async () => {
    const client = await backend(buyer);
    const { outcome, pending } = await waiting(client);
    await rpc("anvil_dropTransaction", pending.hash);
    expect((await failure(client.settle(pending, briefly))).code).toBe("OUTCOME_UNKNOWN");
    await devnet.resume();
    expect((await outcome).transactions).toMatchObject([{ hash: pending.hash }]);
  });

  test("is not called dead by a node that has its block but not yet its receipt", async () => {
    const node = await proxy();
    const restore = node.answer({ eth_getTransactionReceipt: () => ({ result: null }) });
    const { outcome } = await reach("broadcast", lock(await backend(buyer, { url: node.url })));
    const blocksRead = () => node.calls("eth_getBlockByNumber").filter(({ params }) => params[1]).length;
    await expect.poll(blocksRead, { timeout: 60_000 }).toBeGreaterThan(0);
    const receiptsAsked = () => node.calls("eth_getTransactionReceipt").length;
    const before = receiptsAsked();
    await expect.poll(receiptsAsked, { timeout: 60_000 }).toBeGreaterThan(before + 3);
    restore();
    expect((await outcome).escrow.state).toBe("funded");
  });
});

describe("a reorg", () => {
  async function included(node) {
    const client = await backend(buyer, { confirmations: 3, url: node.url });
    const expiresAt = (await devnet.time()) + 100;
    const snapshot = await rpc("evm_snapshot");
    const stop = new AbortController();
    const write = (options) => lock(client, { expiresAt })({ ...options, signal: stop.signal });
    const { outcome, pending } = await reach("included", write);
    stop.abort();
    expect((await outcome).code).toBe("OUTCOME_UNKNOWN");
    expect((await client.query(pending.id)).state).toBe("funded");
    expect((await failure(client.query(pending.id, { final: true }))).code).toBe("NOT_FOUND");
    const receipt = await rpc("eth_getTransactionReceipt", pending.hash);
    await rpc("evm_revert", snapshot);
    return { client, pending, receipt, expiresAt };
  }

  test("that drops a transaction leaves it unknown, even if the node still serves its receipt", async () => {
    const node = await proxy();
    const { client, pending, receipt } = await included(node);
    await mine(5);
    expect((await failure(client.settle(pending, briefly))).code).toBe("OUTCOME_UNKNOWN");
    node.answer({ eth_getTransactionReceipt: () => ({ result: receipt }) });
    expect(await failure(client.settle(pending, briefly))).toMatchObject({
      code: "OUTCOME_UNKNOWN",
      pending,
    });
    expect((await failure(client.query(pending.id))).code).toBe("NOT_FOUND");
  });

  test("that mines the same hash as a failure reports the failure", async () => {
    const node = await proxy();
    const { client, pending, expiresAt } = await included(node);
    await devnet.setTime(expiresAt + 1);
    await rpc("eth_sendRawTransactionSync", node.calls("eth_sendRawTransaction")[0].params[0]);
    await mine(2);
    const error = await failure(client.settle(pending));
    expect(error).toMatchObject({ code: "INVALID_TERMS", transactions: [{ hash: pending.hash }] });
  });
});

test("by default a write waits for the node's finalized block", async () => {
  const client = await backend(buyer, { confirmations: undefined });
  const { outcome, pending } = await reach("included", lock(client));
  await mine(40);
  expect((await failure(client.settle(pending, briefly))).code).toBe("OUTCOME_UNKNOWN");
  expect((await failure(client.query(pending.id, { final: true }))).code).toBe("NOT_FOUND");
  await mine(30);
  await outcome;
  expect((await client.query(pending.id, { final: true })).state).toBe("funded");
});

test("a claim that runs out of gas is reported as unpaid with its secret exposed, and can be tried again", async () => {
  const { secret, locked } = hashlock();
  const { id } = (await (await backend(buyer)).initiate(terms(locked))).escrow;
  const key = new Wallet(seller.key);
  const stingy = {
    getAddress: () => key.getAddress(),
    signTransaction: (request) => key.signTransaction({ ...request, gasLimit: 32_000 }),
  };
  const error = await failure((await backend(seller, { signer: stingy })).approve(id, { secret }));
  expect(error).toMatchObject({ code: "OUT_OF_GAS", secretExposed: true });
  expect((await (await backend(seller)).approve(id, { secret })).escrow.state).toBe("completed");
});

describe("a node's answer to a broadcast", () => {
  const saying = (message) => ({ error: { code: -32000, message } });

  test("is a failure when it is a verdict on the transaction", async () => {
    const node = await proxy();
    node.answer({ eth_sendRawTransaction: () => saying("transaction underpriced") });
    expect((await failure(lock(await backend(buyer, { url: node.url }))())).code).toBe("REJECTED");
  });

  test.for(["nonce too low", "insufficient funds for gas * price + value", "upstream timed out"])(
    "of %j to a transaction that it took leads to no second signature",
    async (message) => {
      const node = await proxy();
      node.answer({ eth_sendRawTransaction: (_, ask) => ask().then(() => saying(message)) });
      const { transactions } = await lock(await backend(buyer, { url: node.url }))();
      const sent = node.calls("eth_sendRawTransaction").map(({ params }) => Transaction.from(params[0]).hash);
      expect([...new Set(sent)]).toEqual([transactions[0].hash]);
    },
  );
});
