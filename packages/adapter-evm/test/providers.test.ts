import { AbiCoder, BrowserProvider, Transaction, Wallet } from "ethers";
import { expect, onTestFinished, test } from "vitest";
import { failure, hashlock, reach, useChain } from "./chain.js";

const { devnet, ethers, buyer, stranger, rpc, terms, backend, proxy } = await useChain();
const saying = (message) => ({ error: { code: -32000, message } });
const isBatch = (body) => body.startsWith("[");

async function proxied(options = {}) {
  const node = await proxy();
  return { node, client: await backend(buyer, { url: node.url, ...options }) };
}

test.for([500, 403])(
  "a node that fails batches with HTTP %i is asked one thing at a time",
  async (status) => {
    const node = await proxy();
    node.inject({ match: isBatch, fault: { kind: "status", status } });
    const client = await backend(buyer, { url: node.url });
    node.traffic.length = 0;
    await client.initiate(terms());
    expect(node.requests().filter(({ body }) => isBatch(body))).toEqual([]);
  },
);

test("a batch that is rate-limited is not asked again singly", async () => {
  const node = await proxy();
  node.inject({ match: isBatch, fault: { kind: "status", status: 429 } });
  expect((await failure(backend(buyer, { url: node.url }))).message).toMatch(/HTTP 429/);
});

test("a rate-limited fee history is not taken for a chain without a base fee", async () => {
  const { node, client } = await proxied();
  node.answer({ eth_feeHistory: () => saying("rate limit exceeded") });
  expect((await failure(client.estimate("initiate", terms()))).code).toBe("NETWORK");
});

test("a final read of pruned state says to use an archive node", async () => {
  const { id } = (await (await backend(buyer)).initiate(terms())).escrow;
  const { node, client } = await proxied({ confirmations: "finalized" });
  node.answer({ eth_call: ([, block]) => block === "finalized" && saying("missing trie node 5a (path )") });
  expect((await failure(client.query(id, { final: true }))).code).toBe("HISTORY_UNAVAILABLE");
});

test("a failure keeps its reason when the node drops the state before finality", async () => {
  const { node, client } = await proxied({ confirmations: 3 });
  const expiresAt = (await devnet.time()) + 100;
  const { outcome } = await reach("included", ({ onProgress }) =>
    client.initiate(terms({ expiresAt }), {
      async onProgress(progress) {
        if (progress.stage === "signed") await devnet.setTime(expiresAt + 1);
        onProgress(progress);
      },
    }),
  );
  node.answer({ eth_call: () => saying("missing trie node") });
  await rpc("anvil_mine", 2);
  expect((await outcome).code).toBe("INVALID_TERMS");
});

test.for([
  ["the account", {}, "number"],
  ["a relayer", { from: stranger.address }, "undefined"],
])("a wallet's own provider gives the nonce only of the account: sent by %s", async ([, change, type]) => {
  let looks = 0;
  async function request({ method, params }) {
    const result = await ethers.send(method, params);
    if (method !== "eth_getTransactionByHash") return result;
    return ++looks > 1 ? { ...result, ...change } : null;
  }
  const provider = new BrowserProvider({ request });
  onTestFinished(() => provider.destroy());
  const { node, client } = await proxied({ signer: await provider.getSigner() });
  node.answer({
    eth_getTransactionByHash: () => ({ result: null }),
    eth_getTransactionReceipt: () => ({ result: null }),
  });
  const stop = new AbortController();
  const onProgress = ({ stage }) => void (stage === "broadcast" && stop.abort());
  const { pending } = await failure(client.initiate(terms(), { onProgress, signal: stop.signal }));
  expect(typeof pending.marks.nonce).toBe(type);
});

test.for([{ kind: "status", status: 504 }, { kind: "drop-reply" }])(
  "a range of logs that meets $kind is halved",
  async (fault) => {
    const { node, client } = await proxied();
    const { id } = (await client.initiate(terms())).escrow;
    node.inject({ match: (body) => body.includes("eth_getLogs"), times: fault.status ? 3 : 1, fault });
    expect((await client.list()).escrows.map((escrow) => escrow.id)).toContain(id);
    const ends = node.calls("eth_getLogs").map(({ params }) => Number(params[0].toBlock));
    expect(Math.min(...ends)).toBeLessThan(ends[0]);
  },
);

test("on Arbitrum, every quote counts the gas that pays for data", async () => {
  const DATA_GAS = 500_000n;
  const plain = await backend(buyer);
  const { secret, locked } = hashlock();
  const { id } = (await plain.initiate(terms(locked))).escrow;
  const node = await proxy();
  const result = AbiCoder.defaultAbiCoder().encode(["uint64", "uint256", "uint256"], [DATA_GAS, 1, 1]);
  node.answer({
    eth_getCode: ([address]) => BigInt(address) === 0x64n && { result: "0xfe" },
    eth_call: ([{ to }]) => BigInt(to) === 0xc8n && { result },
    eth_estimateGas: async (params, ask) =>
      params.length > 2
        ? saying("too many arguments")
        : { result: `0x${(BigInt((await ask()).result) + DATA_GAS).toString(16)}` },
  });
  const client = await backend(buyer, { url: node.url });
  const quotes = [
    await client.estimate("initiate", terms({ asset: devnet.token, fund: true })),
    await client.estimate("approve", id, { secret }),
  ];
  const counted = quotes.flatMap(({ transactions }) =>
    transactions.map(({ units }) => units.gas > DATA_GAS && units.gasLimit > units.gas),
  );
  expect(counted).toEqual([true, true, true]);
  expect(JSON.stringify(node.traffic)).not.toContain(secret.reveal().slice(2));
});

test("a replica that lags behind a used nonce leads to no second signature", async () => {
  const { node, client } = await proxied();
  const lagging = () => node.calls("eth_sendRawTransaction").length === 1;
  node.answer({
    eth_sendRawTransaction: (_, ask) => ask().then(() => saying("nonce too low")),
    eth_getTransactionByHash: () => lagging() && { result: null },
    eth_getTransactionReceipt: () => lagging() && { result: null },
    eth_getBlockByNumber: () => lagging() && { result: null },
  });
  const { transactions } = await client.initiate(terms());
  const sent = node.calls("eth_sendRawTransaction").map(({ params }) => Transaction.from(params[0]).hash);
  expect([...new Set(sent)]).toEqual([transactions[0].hash]);
});

test("a nonce that another program used is given up once a lagging replica shows it", async () => {
  const { node, client } = await proxied();
  let looks = 0;
  node.answer({ eth_getBlockByNumber: ([, full]) => full && ++looks < 2 && { result: null } });
  let signatures = 0;
  async function onProgress({ stage }) {
    if (stage === "signed" && ++signatures === 1)
      await (await new Wallet(buyer.key, ethers).sendTransaction({ to: buyer.address })).wait();
  }
  expect((await client.initiate(terms(), { onProgress })).escrow.state).toBe("created");
  expect(signatures).toBe(2);
});
