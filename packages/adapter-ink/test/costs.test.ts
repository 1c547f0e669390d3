import { createSecret } from "@crosshold/core";
import { Keyring } from "@polkadot/keyring";
import { bnToU8a, compactAddLength, compactToU8a, u8aConcat, u8aToHex } from "@polkadot/util";
import { expect, test } from "vitest";
import { EXISTENTIAL_DEPOSIT, failure, newAddress, UNIT, useChain } from "./chain.js";

const chain = useChain();
const terms = (more) => ({ seller: chain.seller, amount: "1", ...more });

/** A `ContractResult`, as the runtime encodes it. */
function dryRun({ required = [3e9, 60_000], deposit = 0, flags = 0, data = [0, 0] }) {
  const weights = [1e9, 20_000, ...required].map((part) => compactToU8a(part));
  const storage = [[deposit < 0 ? 0 : 1], bnToU8a(Math.abs(deposit), { bitLength: 128 })];
  const result = [[0, flags, 0, 0, 0], compactAddLength(Uint8Array.from(data))];
  return { result: u8aToHex(u8aConcat(...weights, ...storage, [0], ...result, [0])) };
}

async function mocked(reply) {
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url });
  line.answer("ContractsApi_call", dryRun(reply));
  return { line, buyer };
}

test("the limit follows the weight required, and the fee the weight consumed", async () => {
  const { buyer } = await mocked({});
  const { quote, transactions } = await buyer.prepare("initiate", terms());
  const { units } = quote.transactions[0];
  expect(units).toMatchObject({
    refTime: 10n ** 9n,
    proofSize: 20_000n,
    refTimeLimit: 3_300_000_000n,
    proofSizeLimit: 66_000n,
  });
  expect(transactions[0].unsigned.method).toContain(
    u8aToHex(u8aConcat(compactToU8a(3.3e9), compactToU8a(66_000), [1])).slice(2),
  );
  expect(quote.fee).toBeLessThan(quote.maxFee);
});

test("the margin never takes a limit past what one extrinsic may weigh", async () => {
  const { buyer } = await mocked({ required: [1.25e12, 3_300_000] });
  const { units } = (await buyer.estimate("initiate", terms())).transactions[0];
  expect(units).toMatchObject({ refTimeLimit: 1_250_000_000_000n, proofSizeLimit: 3_300_000n });
  const tooHeavy = await mocked({ required: [1e9, 5_000_000] });
  expect((await failure(tooHeavy.buyer.estimate("initiate", terms()))).code).toBe("OUT_OF_GAS");
});

test.each([1_000, -1_000])(
  "a storage deposit of %i is quoted apart from the fee, under a finite limit",
  async (deposit) => {
    const quote = await (await mocked({ deposit })).buyer.estimate("initiate", terms());
    expect(quote.deposits).toEqual([
      { kind: "storage", amount: BigInt(deposit), returnsTo: "whoever-frees-it" },
    ]);
    expect(quote.transactions[0].units.storageDepositLimit).toBeGreaterThanOrEqual(1_000n);
    expect(quote.fee).toBe((await (await mocked({})).buyer.estimate("initiate", terms())).fee);
  },
);

test.each([
  [[0, 1, 6], "TOO_EARLY"],
  [[9, 9, 9, 9], "REVERTED"],
  [[], "REVERTED"],
])("a dry run that is Ok but reverts with %j is %s, and nothing is sent", async (data, code) => {
  const { line, buyer } = await mocked({ flags: 1, data });
  expect((await failure(buyer.initiate(terms()))).code).toBe(code);
  expect(line.sent("author_")).toEqual([]);
});

test("a heavier call costs more, and each costs what was quoted", async () => {
  const buyer = await chain.open();
  const fees = [];
  for (const arbitration of [undefined, { arbiters: Array.from({ length: 7 }, newAddress) }]) {
    const quote = await buyer.estimate("initiate", terms({ arbitration }));
    const before = (await buyer.balance()).amount;
    const [{ fee }] = (await buyer.initiate(terms({ arbitration }))).transactions;
    expect([fee, before - (await buyer.balance()).amount - fee]).toEqual([
      quote.fee,
      quote.deposits[0].amount,
    ]);
    fees.push(quote.transactions[0].units.refTime, fee);
  }
  expect(fees[2]).toBeGreaterThan(fees[0]);
  expect(fees[3]).toBeGreaterThan(fees[1]);
});

test("a runtime whose fees follow no known tariff is asked for each", async () => {
  const line = await chain.line();
  line.answer("query_weight_to_fee", { result: `0x${"01".repeat(16)}` });
  const buyer = await chain.open({ url: line.url });
  const { fee } = await buyer.estimate("initiate", terms());
  expect((await buyer.initiate(terms())).transactions[0].fee).toBe(fee);
});

test("a warm write asks everything in one round trip, before its broadcast", async () => {
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url });
  const { escrow } = await buyer.initiate(terms());
  const start = line.proxy.traffic.length;
  line.proxy.inject({ fault: { kind: "delay", milliseconds: 250 } });
  const done = buyer.deposit(escrow.id, {
    onProgress: ({ stage }) => void (stage === "signed" && line.proxy.clear()),
  });
  await done;
  const traffic = line.proxy.traffic.slice(start).filter(({ body }) => body.includes('"id"'));
  const before = traffic.slice(
    0,
    traffic.findIndex(({ body }) => body.includes("author_")),
  );
  expect(
    before
      .filter(({ direction }) => direction === "request")
      .map(({ body }) => JSON.parse(body).method)
      .sort(),
  ).toEqual([
    "state_call",
    "state_call",
    "state_getRuntimeVersion",
    "state_queryStorageAt",
    "system_accountNextIndex",
  ]);
  expect(before.map(({ direction }) => direction[2]).join("")).toMatch(/^q+p+$/);
});

test("a token's payout is rehearsed under a deposit limit in the same round trip", async () => {
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url });
  const { escrow } = await buyer.initiate(terms({ asset: chain.devnet.token, fund: true }));
  const start = line.proxy.traffic.length;
  line.proxy.inject({ fault: { kind: "delay", milliseconds: 250 } });
  await buyer.approve(escrow.id, undefined, {
    onProgress: ({ stage }) => void (stage === "signed" && line.proxy.clear()),
  });
  const traffic = line.proxy.traffic.slice(start).filter(({ body }) => body.includes('"id"'));
  const broadcast = traffic.findIndex(({ body }) => body.includes("author_"));
  const directions = traffic.slice(0, broadcast).map(({ direction }) => direction[2]);
  expect(directions.join("")).toMatch(/^q+p+$/);
});

test("a payout too small to open the seller's account is refused, and the least that can is paid", async () => {
  const seller = newAddress();
  const buyer = await chain.open();
  const error = await failure(buyer.initiate({ seller, amount: EXISTENTIAL_DEPOSIT - 1n }));
  expect([error.code, error.message]).toEqual(["INVALID_AMOUNT", expect.stringContaining("0.001")]);
  await chain.pay(seller, EXISTENTIAL_DEPOSIT);
  await chain.pay(seller, 1n);
  expect((await buyer.balance({ address: seller })).amount).toBe(EXISTENTIAL_DEPOSIT + 1n);
});

test("a deposit that would reap the buyer, or leave nothing for storage, is refused unsigned", async () => {
  const { address } = new Keyring({ type: "sr25519" }).createFromUri("//Poor");
  await chain.pay(address, UNIT);
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url, signer: { key: "//Poor" } });
  const { fee } = await buyer.estimate("initiate", terms({ amount: "0.5", fund: true }));
  for (const amount of [2n * UNIT, UNIT, UNIT - fee, UNIT - fee - EXISTENTIAL_DEPOSIT]) {
    const error = await failure(buyer.initiate(terms({ amount, fund: true })));
    expect([error.code, error.message]).toEqual(["INSUFFICIENT_FUNDS", expect.stringContaining("reaped")]);
  }
  expect(line.sent("author_")).toEqual([]);
});

test("a claim of the native coin is quoted exactly, with no secret", async () => {
  const { secret, hash } = createSecret();
  const buyer = await chain.open();
  const { escrow } = await buyer.initiate(
    terms({ release: { kind: "hashlock", hash }, expiresIn: "1h", fund: true }),
  );
  const quote = await buyer.estimate("approve", escrow.id, { secret });
  expect(quote).toMatchObject({
    simulated: true,
    fee: (await buyer.approve(escrow.id, { secret })).transactions[0].fee,
  });
});
