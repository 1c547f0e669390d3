import { toBase64, toUtf8 } from "@cosmjs/encoding";
import { coin, coins } from "@cosmjs/stargate";
import { parseId } from "@crosshold/core";
import { expect, onTestFinished, test } from "vitest";
import { failure, newAddress, useChain } from "./backends.js";
import { startChain } from "./chain.js";
import { cosmjs, FEE, tellToken } from "./tokens.js";

const bench = useChain(() => startChain());

test("an upper-case address is the same account, token or contract", async () => {
  const { accounts, contracts } = bench.chain;
  const buyer = await bench.open({ contract: contracts.escrow.toUpperCase() });
  const spelt = (spell) =>
    buyer.initiate(
      bench.terms({
        seller: spell(accounts[1].address),
        asset: `token:${spell(contracts.cw20)}`,
        key: "one",
      }),
    );
  const { escrow } = await spelt((text) => text.toUpperCase());
  expect(escrow.seller).toBe(accounts[1].address);
  expect(await spelt(String)).toMatchObject({ escrow: { id: escrow.id }, transactions: [] });
});

test("bad terms are refused before anything is sent", async () => {
  const line = await bench.line();
  const buyer = await bench.open({ url: line.url });
  const { escrow, cw20, cw721 } = bench.chain.contracts;
  const { address } = bench.chain.accounts[1];
  const cases = [
    [{ seller: newAddress("osmo") }, "INVALID_ADDRESS", "another chain"],
    [{ seller: `${address.slice(0, -2)}qq` }, "INVALID_ADDRESS", "typing error"],
    [{ seller: `W${address.slice(1)}` }, "INVALID_ADDRESS", "typing error"],
    [{ seller: newAddress("wasm", 5) }, "INVALID_ADDRESS", "not an address"],
    [{ seller: escrow }, "INVALID_ADDRESS", "escrow contract"],
    [{ seller: cw20, asset: `token:${cw20}` }, "INVALID_ADDRESS", "asset's contract"],
    [{ amount: 2n ** 128n }, "INVALID_AMOUNT", ""],
    [{ amount: 2n ** 100n, fund: true }, "INSUFFICIENT_FUNDS", "for the fee"],
    [{ amount: 2n ** 100n, asset: `token:${cw20}`, fund: true }, "INSUFFICIENT_FUNDS", "It needs"],
    [{ amount: 1n, asset: `nft:${cw721}:none`, fund: true }, "INSUFFICIENT_FUNDS", "does not own"],
    [{ asset: "token:uatom" }, "INVALID_ASSET", "decimals"],
    [{ asset: "token:constructor" }, "INVALID_ASSET", "decimals"],
    [{ asset: "token:u' OR 1" }, "INVALID_ASSET", ""],
    [{ asset: `token:${cw721}` }, "INVALID_ASSET", "no CW20"],
    [{ asset: `token:${newAddress("osmo", 32)}` }, "INVALID_ASSET", "on this chain"],
    [{ amount: 1n, asset: `nft:${cw20}:1` }, "INVALID_ASSET", "no CW721"],
  ];
  for (const [more, code, words] of cases) {
    expect(await failure(buyer.initiate(bench.terms(more)))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  }
  expect(line.sent("broadcast_tx_sync")).toEqual([]);
});

test("a deposit that leaves too little for the fee is refused", async () => {
  const buyer = await bench.open();
  const amount = (await buyer.balance()).amount - 10n;
  expect((await failure(buyer.initiate(bench.terms({ amount, fund: true })))).code).toBe(
    "INSUFFICIENT_FUNDS",
  );
});

test("decimals come from the config, or else from the chain", async () => {
  const id = `factory/${newAddress()}/gold`;
  const backend = await bench.open({ denoms: { [id]: { symbol: "GOLD", decimals: 18 } } });
  const { escrow } = await backend.initiate(bench.terms({ asset: `token:${id}`, amount: "1.5" }));
  expect(escrow).toMatchObject({ asset: { kind: "token", id }, amount: 15n * 10n ** 17n });
  expect(await backend.describe("token:uusd")).toMatchObject({ decimals: 6 });
  expect((await backend.describe("token:ustake")).asset).toEqual({ kind: "native" });
});

test("a bad config says what is wrong", async () => {
  const { cw20 } = bench.chain.contracts;
  const cases = [
    [{ gasPrice: "0.025" }, "INVALID_CONFIG", "gasPrice"],
    [{ gasPrice: "0.025uatom" }, "INVALID_CONFIG", "decimals"],
    [{ gasMultiplier: 0.9 }, "INVALID_CONFIG", "gasMultiplier"],
    [{ url: "ws://127.0.0.1:1" }, "INVALID_CONFIG", "http"],
    [{ denoms: { uatom: { symbol: "ATOM" } } }, "INVALID_CONFIG", "decimals"],
    [{ prefix: "osmo" }, "INVALID_CONFIG", "prefix"],
    [{ chain: "cosmos:kaiyo-1" }, "WRONG_CHAIN", "crosshold-1"],
    [{ contract: cw20 }, "WRONG_CONTRACT", "not Crosshold's"],
    [{ contract: newAddress("wasm", 32) }, "WRONG_CONTRACT", "no contract"],
  ];
  for (const [config, code, words] of cases) {
    expect(await failure(bench.open(config))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  }
});

test("extra coins, wrong coins and a token's hook are refused, and the escrow still pays", async () => {
  const [buyer, seller] = await Promise.all([bench.open(), bench.open({}, 1)]);
  const { accounts, contracts } = bench.chain;
  const { escrow } = await buyer.initiate(bench.terms({ amount: 100n }));
  const deposit = { deposit: { id: parseId(escrow.id).ref } };
  const client = await cosmjs(bench.chain, accounts[0]);
  const execute = (contract, msg, funds = []) => client.execute(buyer.address, contract, msg, FEE, "", funds);

  for (const funds of [[coin(100, "ustake"), coin(1, "uusd")], coins(100, "uusd"), coins(101, "ustake")]) {
    await expect(execute(contracts.escrow, deposit, funds)).rejects.toThrow("InvalidAmount");
  }
  const msg = toBase64(toUtf8(JSON.stringify(deposit)));
  await expect(
    execute(contracts.cw20, { send: { contract: contracts.escrow, amount: "100", msg } }),
  ).rejects.toThrow();
  await expect(
    execute(contracts.escrow, { receive: { sender: buyer.address, amount: "100", msg } }),
  ).rejects.toThrow("HookRefused");

  await buyer.deposit(escrow.id);
  await buyer.approve(escrow.id);
  expect((await seller.approve(escrow.id)).escrow).toMatchObject({ payout: { seller: 100n }, credits: [] });
});

test("a token that lies is refused as a deposit, and a quote warns of a payout that would fail", async () => {
  const [buyer, seller] = await Promise.all([bench.open(), bench.open({}, 1)]);
  const terms = bench.terms({ asset: bench.chain.token, fund: true });
  const { escrow } = await buyer.initiate(terms);
  await tellToken(bench.chain, { behave: { lie: {} } });
  onTestFinished(() => tellToken(bench.chain, { behave: { honest: {} } }));
  expect((await failure(buyer.initiate(terms))).code).toBe("TRANSFER_FAILED");
  expect((await seller.estimate("cancel", escrow.id)).warnings).toEqual([expect.stringContaining("credit")]);
});

test("a deadline reaches the contract as a string of nanoseconds, and comes back the same", async () => {
  const buyer = await bench.open();
  const terms = bench.terms({ expiresAt: 1_893_456_000 });
  const [{ unsigned }] = (await buyer.prepare("initiate", terms)).transactions;
  expect(unsigned.msgs[0].value.msg.initiate.terms.expires_at).toBe("1893456000000000000");
  expect((await buyer.initiate(terms)).escrow.expiresAt).toBe(1_893_456_000);
});
