import { randomBytes } from "node:crypto";
import { toBech32 } from "@cosmjs/encoding";
import { createEscrows } from "@crosshold/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { plasma } from "../src/plasma/public.js";
import { startChain } from "./chain.js";

let chain, escrows, maker, taker, other, price;

beforeAll(async () => {
  chain = await startChain({ dialect: "plasma" });
  const names = ["maker", "taker", "other"];
  const backends = Object.fromEntries(names.map((name, at) => [name, chain.config(chain.accounts[at])]));
  escrows = await createEscrows({ backends }, { adapters: [chain.adapter] });
  [maker, taker, other] = await Promise.all(names.map((name) => escrows.backend(name)));
  price = { amount: "30" };
}, 120_000);
afterAll(() => escrows?.close().then(() => chain.stop()));

const codeOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error.code,
  );
const held = async (address) => (await maker.balance({ address, asset: chain.token })).amount;
const offer = async (change) =>
  (await plasma(maker).offer({ type: "Standard", asset: chain.token, amount: "10", price, ...change }))
    .escrow;
const terms = (seller) => ({
  seller,
  asset: chain.token,
  amount: "10",
  release: { kind: "payment", ...price },
  revocable: true,
});

test("anyone but its maker can take a public deal, and query then shows who did", async () => {
  const { escrow } = await maker.initiate({ ...terms("anyone"), fund: true });
  expect(escrow).toMatchObject({ seller: "anyone", next: { buyer: ["cancel"], stranger: ["approve"] } });
  expect(await codeOf(maker.approve(escrow.id))).toBe("UNAUTHORIZED");
  const before = await held(other.address);
  await other.approve(escrow.id);
  expect(await taker.query(escrow.id)).toMatchObject({ state: "completed", seller: other.address });
  expect((await held(other.address)) - before).toBe(10_000_000n);
  expect((await other.list()).escrows.map(({ id }) => id)).toContain(escrow.id);
});

test("a draft sends nothing, and of two deposits at once only one is made", async () => {
  const { escrow, transactions } = await maker.initiate(terms(taker.address));
  expect(transactions).toEqual([]);
  const before = await held(maker.address);
  const codes = await Promise.all([1, 2].map(() => codeOf(maker.deposit(escrow.id))));
  expect(codes.sort()).toEqual(["INVALID_STATE", "no error"]);
  expect(before - (await held(maker.address))).toBe(10_000_000n);
  const { number } = await plasma(taker).deal(escrow.id);
  expect((await taker.query(escrow.id.replace(/[^:]+$/, number))).state).toBe("funded");
});

test("a partial deal says what is left, and a refund returns that", async () => {
  const { id } = await offer({ type: "PartialFill" });
  const quote = await plasma(taker).estimate("take", id, { pay: "3" });
  expect(await codeOf(plasma(taker).take(id, { pay: "3" }, { maxFee: 1n }))).toBe("FEE_TOO_HIGH");
  const { escrow, transactions } = await plasma(taker).take(id, { pay: "3" });
  expect(transactions[0].fee).toBe(quote.fee);
  expect(escrow).toMatchObject({ state: "funded", amount: 10_000_000n, remaining: 9_000_000n });
  expect(await codeOf(plasma(other).take(id, { pay: "27.000001" }))).toBe("INVALID_AMOUNT");
  expect((await maker.cancel(id)).escrow).toMatchObject({
    state: "cancelled",
    payout: { buyer: 9_000_000n, seller: 1_000_000n },
  });
});

test("approve takes the rest of a partial deal, and its maker hears of one completion", async () => {
  const since = (await maker.head()).height + 1;
  const { id } = await offer({ type: "PartialFill" });
  await plasma(taker).take(id, { pay: "12" });
  expect((await other.approve(id)).escrow).toMatchObject({ state: "completed", remaining: 0n });
  await offer();
  const told = [];
  for await (const { type } of maker.watch({ since })) if (told.push(type) === 4) break;
  expect(told).toEqual(["initiated", "funded", "completed", "initiated"]);
});

test("an airdrop pays each listed address its limit, and nobody else", async () => {
  const { id } = await offer({ type: "AirDrop", price: undefined, maximum: "4" });
  expect(await codeOf(plasma(taker).whitelist(id, [taker.address]))).toBe("UNAUTHORIZED");
  expect(await codeOf(plasma(maker).whitelist(id, [taker.address, taker.address.toUpperCase()]))).toBe(
    "INVALID_INPUT",
  );
  await plasma(maker).whitelist(id, [{ address: taker.address, maximum: "6" }, other.address]);
  expect((await plasma(taker).take(id)).escrow.remaining).toBe(4_000_000n);
  await plasma(maker).unlist(id, [other.address]);
  expect(await codeOf(plasma(other).take(id))).toBe("UNAUTHORIZED");
  await plasma(maker).whitelist(id, [other.address]);
  expect((await plasma(other).take(id)).escrow.state).toBe("completed");
});

test("a vesting deal pays a new account, and approve will not take it unawares", async () => {
  const { id, discrepancy } = await offer({
    vesting: { endsAt: (await chain.time()) + 86_400, delayed: true },
  });
  expect(discrepancy).toMatch(/vesting/);
  expect(await codeOf(taker.approve(id))).toBe("UNSUPPORTED");
  expect(await codeOf(plasma(taker).take(id))).toBe("INVALID_INPUT");
  const vestingAccount = toBech32("wasm", randomBytes(20));
  await plasma(taker).take(id, { vestingAccount });
  expect(await held(vestingAccount)).toBe(10_000_000n);
});

test("a deal cannot be taken before it starts, nor by another once it has a taker", async () => {
  const startsAt = (await chain.time()) + 3_600;
  const { id, next } = await offer({ startsAt });
  expect([next.stranger, await codeOf(taker.approve(id))]).toEqual([[], "TOO_EARLY"]);
  expect((await plasma(maker).setTaker(id, taker.address)).escrow.seller).toBe(taker.address);
  await chain.setTime(startsAt + 1);
  expect(await codeOf(plasma(other).take(id))).toBe("UNAUTHORIZED");
  expect((await plasma(taker).take(id)).escrow.state).toBe("completed");
});

test("the market lists open deals, newest first, with their text as it was written", async () => {
  const text = { title: '"é" \\ <b>', description: "two\nlines" };
  const [first, gone, last] = [await offer(text), await offer(), await offer()];
  await maker.cancel(gone.id);
  const page = await plasma(other).market({ limit: 1 });
  const next = await plasma(other).market({ limit: 1, cursor: page.cursor });
  expect([...page.deals, ...next.deals]).toMatchObject([{ id: last.id }, { id: first.id, ...text }]);
  expect((await plasma(other).market({ all: true })).deals[1]).toMatchObject({
    id: gone.id,
    state: "cancelled",
  });
  expect(await plasma(other).fees()).toEqual({ maker: "0", taker: "0" });
});

test.each([
  ["Burn", () => ({ type: "Burn" }), "UNSUPPORTED", /does not publish/],
  ["limits on a Standard deal", () => ({ minimum: "1" }), "INVALID_TERMS", /^minimum/],
  ["a whitelist on a Standard deal", () => ({ whitelist: true }), "INVALID_TERMS", /^whitelist/],
  ["a private PartialFill", () => ({ type: "PartialFill", taker: taker.address }), "INVALID_TERMS", /^taker/],
  ["limits on a PartialFill", () => ({ type: "PartialFill", maximum: "1" }), "INVALID_TERMS", /^maximum/],
  [
    "a private AirDrop",
    () => ({ type: "AirDrop", price: undefined, taker: taker.address }),
    "INVALID_TERMS",
    /^taker/,
  ],
  ["an AirDrop with a price", () => ({ type: "AirDrop" }), "INVALID_TERMS", /^price/],
  ["a deadline in the past", () => ({ expiresAt: 5 }), "INVALID_DEADLINE", /^expiresAt/],
  ["too long a title", () => ({ title: "é".repeat(129) }), "INVALID_TERMS", /^title/],
  ["a draft's tag", () => ({ description: "crosshold:d1" }), "INVALID_TERMS", /^description/],
])("an offer of %s is refused by its own check", async (_, change, code, message) => {
  await expect(offer(change())).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("an offer whose outcome is unknown is settled by another process, which learns its id", async () => {
  const stop = new AbortController();
  const onProgress = ({ stage }) => void (stage === "broadcast" && stop.abort());
  const error = await plasma(maker)
    .offer({ type: "Standard", amount: "1.25", price }, { signal: stop.signal, onProgress })
    .catch((thrown) => thrown);
  expect(error.code).toBe("OUTCOME_UNKNOWN");
  const { escrow } = await other.settle(JSON.parse(JSON.stringify(error.pending)));
  expect(escrow).toMatchObject({ state: "funded", amount: 1_250_000n });
});

test("the extension refuses what is not a Plasma backend", () => {
  expect(() => plasma({})).toThrow(expect.objectContaining({ code: "UNSUPPORTED" }));
});

test("a deposit that another process overtakes is not made again", async () => {
  const backends = { twin: chain.config(chain.accounts[0]) };
  const elsewhere = await createEscrows({ backends }, { adapters: [chain.adapter] });
  const twin = await elsewhere.backend("twin");
  const { escrow } = await maker.initiate(terms(taker.address));
  const before = await held(maker.address);
  let first;
  // Both deposits could be the same bytes, so another write moves the sequence first.
  const onProgress = ({ stage }) => {
    if (stage === "signed")
      first ??= plasma(twin)
        .offer({ type: "Standard", amount: "1", price })
        .then(() => twin.deposit(escrow.id));
    return first;
  };
  expect(await codeOf(maker.deposit(escrow.id, { onProgress }))).toBe("INVALID_STATE");
  expect(before - (await held(maker.address))).toBe(10_000_000n);
  await elsewhere.close();
});
