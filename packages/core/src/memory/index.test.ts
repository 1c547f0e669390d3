import { expect, onTestFinished, test } from "vitest";
import { createEscrows, createSecret } from "../index.js";
import { createMemoryChain } from "./index.js";

async function start() {
  const chain = createMemoryChain();
  const [first, second] = chain.accounts;
  const backends = { buyer: chain.config(first), seller: chain.config(second), reader: chain.config() };
  const escrows = await createEscrows({ backends }, { adapters: [chain.adapter] });
  onTestFinished(async () => {
    await escrows.close();
    await chain.stop();
  });
  const [buyer, seller, reader] = await Promise.all(escrows.names.map((name) => escrows.backend(name)));
  return { chain, buyer, seller, reader };
}

test("an app can test a token hashlock whose seller cannot receive at first", async () => {
  const { chain, buyer, seller } = await start();
  const { secret, hash } = createSecret();
  const asset = chain.token;
  const release = { kind: "hashlock", hash };
  const terms = { seller: seller.address, asset, amount: "25.5", release, expiresIn: "1h", fund: true };
  const { id } = (await buyer.initiate(terms)).escrow;
  await chain.setReceiving(seller.address, false);
  expect((await seller.approve(id, { secret })).escrow.credits).toHaveLength(1);
  await chain.setReceiving(seller.address, true);
  await seller.withdraw(id);
  expect((await seller.balance({ asset })).amount).toBe(1_000_025_500_000n);
  const story = [];
  for await (const { type } of buyer.watch({ since: 0 })) if (story.push(type) === 4) break;
  expect(story).toEqual(["initiated", "funded", "completed", "withdrawn"]);
});

test("an app can test signing elsewhere, and a refund after expiry", async () => {
  const { chain, buyer, seller, reader } = await start();
  const terms = { seller: seller.address, amount: "1", expiresIn: "1h", fund: true };
  const prepared = await reader.prepare("initiate", terms, { from: buyer.address });
  const signed = prepared.transactions.map(({ unsigned }) => chain.sign(unsigned, chain.accounts[0]));
  const { escrow } = await reader.submit(prepared, signed);
  await expect(buyer.cancel(escrow.id)).rejects.toMatchObject({ code: "TOO_EARLY" });
  await chain.advance("2h");
  expect((await buyer.cancel(escrow.id)).escrow.state).toBe("cancelled");
});

test("another account delivers a credit to its owner, with a transaction signed elsewhere", async () => {
  const { chain, buyer, seller, reader } = await start();
  const { id } = (await buyer.initiate({ seller: seller.address, amount: "1", expiresIn: "1h", fund: true }))
    .escrow;
  await chain.setReceiving(buyer.address, false);
  await seller.cancel(id);
  await chain.setReceiving(buyer.address, true);
  await expect(seller.withdraw(id)).rejects.toMatchObject({ code: "NOTHING_TO_WITHDRAW" });

  const prepared = await reader.prepare("withdraw", id, buyer.address, { from: seller.address });
  const signed = prepared.transactions.map(({ unsigned }) => chain.sign(unsigned, chain.accounts[1]));
  expect((await reader.submit(prepared, signed)).escrow.credits).toEqual([]);
  const story = [];
  for await (const event of buyer.watch({ since: 0 })) if (story.push(event) === 4) break;
  expect(story[3]).toMatchObject({ type: "withdrawn", by: buyer.address });
});

test("watching a party ends after the block `until`", async () => {
  const { buyer, seller } = await start();
  const terms = { seller: seller.address, amount: "1", expiresIn: "1h" };
  const { escrow, transactions } = await buyer.initiate(terms);
  await buyer.deposit(escrow.id);
  const until = transactions[0].height;
  const story = async (since) => {
    const types = [];
    for await (const { type } of buyer.watch({ since, until })) types.push(type);
    return types;
  };
  expect(await story(0)).toEqual(["initiated"]);
  expect(await story(until + 1)).toEqual([]);
  await expect(buyer.watch({ until: -1 }).next()).rejects.toMatchObject({ code: "INVALID_INPUT" });
});
