import { toBeHex } from "ethers";
import { describe, expect, onTestFinished, test } from "vitest";
import { hashlock, notServed, useChain } from "./chain.js";

const { devnet, ethers, buyer, seller, rpc, terms, backend, proxy } = await useChain();

/** Runs a verb, and returns each transaction's quote with how far it was from the fee paid. */
async function quoteAndRun(client, verb, ...args) {
  const quote = await client.estimate(verb, ...args);
  const { escrow, transactions } = await client[verb](...args);
  const costs = quote.transactions.map((cost, index) => {
    const { fee } = transactions[index];
    expect(fee).toBeLessThanOrEqual(cost.maxFee);
    return { ...cost, error: Math.abs(Number(cost.fee - fee) / Number(fee)) };
  });
  return { id: escrow.id, costs, transactions };
}

const noOverrides = (params) =>
  params.length > 2 && { error: { code: -32602, message: "too many arguments" } };

describe.for([
  ["with eth_simulateV1", {}, 0.01],
  ["without eth_simulateV1", { eth_simulateV1: notServed }, 0.05],
  ["without state overrides either", { eth_simulateV1: notServed, eth_estimateGas: noOverrides }, 0.05],
])("on a node %s", ([, handlers, tolerance]) => {
  test.for(["native", "token", "nft"])(
    "simulated steps are quoted closely for a %s deposit",
    async (kind) => {
      const node = await proxy();
      node.answer(handlers);
      const [buying, selling] = [
        await backend(buyer, { url: node.url }),
        await backend(seller, { url: node.url }),
      ];
      const funds = async () => ({
        asset: { native: "native", token: devnet.token }[kind] ?? (await devnet.mintNft(buyer.address)),
        amount: 1n,
      });
      const { secret, locked } = hashlock();
      const mutual = await quoteAndRun(buying, "initiate", terms({ ...(await funds()), fund: true }));
      const approvals = [
        await quoteAndRun(buying, "approve", mutual.id),
        await quoteAndRun(selling, "approve", mutual.id),
      ];
      const lock = await quoteAndRun(buying, "initiate", terms({ ...(await funds()), ...locked }));
      const claim = await quoteAndRun(selling, "approve", lock.id, { secret });

      for (const { purpose, simulated, error } of [mutual, ...approvals, lock, claim].flatMap(
        ({ costs }) => costs,
      )) {
        const computed = "eth_simulateV1" in handlers && kind !== "native" && purpose === "initiate";
        expect(simulated).toBe(!computed);
        if (simulated) expect(error, purpose).toBeLessThan(tolerance);
      }
      const showing = node.requests().filter(({ body }) => body.includes(secret.reveal().slice(2)));
      expect(showing.map(({ body }) => JSON.parse(body).method)).toEqual(["eth_sendRawTransaction"]);
    },
  );
});

test("a chain without a base fee gets a legacy transaction", async () => {
  const node = await proxy();
  node.answer({ eth_feeHistory: notServed, eth_maxPriorityFeePerGas: notServed });
  const { costs, transactions } = await quoteAndRun(
    await backend(buyer, { url: node.url }),
    "initiate",
    terms(),
  );
  expect((await ethers.getTransaction(transactions[0].hash)).type).toBe(0);
  expect(costs[0].error).toBeLessThan(0.01);
});

test("an OP-stack chain's data fee is in the quote and in the fee paid, and no other chain's", async () => {
  const DATA_FEE = 5n * 10n ** 13n;
  const plain = (await (await backend(buyer)).estimate("initiate", terms())).transactions[0];
  expect(plain.fee).toBe(plain.units.gas * plain.units.gasPrice);

  const oracle = "0x420000000000000000000000000000000000000F";
  await rpc("anvil_setCode", oracle, `0x7f${toBeHex(DATA_FEE, 32).slice(2)}5f5260205ff3`);
  onTestFinished(() => rpc("anvil_setCode", oracle, "0x"));
  const node = await proxy();
  node.answer({
    eth_getTransactionReceipt: async (_, ask) => {
      const { result } = await ask();
      return { result: result && { ...result, l1Fee: toBeHex(DATA_FEE) } };
    },
  });
  const client = await backend(buyer, { url: node.url });
  const { secret, locked } = hashlock();
  const { id, costs } = await quoteAndRun(client, "initiate", terms(locked));
  expect(costs[0].fee).toBe(costs[0].units.gas * costs[0].units.gasPrice + DATA_FEE);
  expect(costs[0].error).toBeLessThan(0.01);
  await client.estimate("approve", id, { secret });
  expect(JSON.stringify(node.traffic)).not.toContain(secret.reveal().slice(2));
});

test("a warm write is broadcast after one round trip", async () => {
  const node = await proxy();
  const client = await backend(buyer, { url: node.url });
  const before = async (write) => {
    node.traffic.length = 0;
    const result = await write();
    const sent = node.traffic.findIndex(({ body }) => body.includes("eth_sendRawTransaction"));
    expect(node.traffic.slice(0, sent).filter(({ direction }) => direction === "request")).toHaveLength(1);
    return result;
  };
  const { id } = (await before(() => client.initiate(terms()))).escrow;
  await before(() => client.deposit(id));
  await before(() => client.approve(id));
});
