import { createEscrows, hashSecret, Secret } from "@crosshold/core";
import { createMemoryChain } from "@crosshold/core/memory";
import { expect, onTestFinished, test } from "vitest";
import { accept, confirm } from "./accept.js";
import { offer } from "./offer.js";
import { lockTerms, rebuildDeal, verifyLock } from "./protocol/lock.js";
import { formatLockKey, MAX_TOLERANCE, parseLockKey } from "./protocol/lock-key.js";
import { formatOffer, parseOffer } from "./protocol/message.js";
import { deriveSecret } from "./protocol/secret.js";
import { quote } from "./quote.js";

const HOUR = 3600;
const input = { give: { backend: "a", amount: "10", netAmount: "9.5" }, get: { backend: "b", amount: "20" } };
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

function start() {
  const [a, b] = [createMemoryChain({ clock: "manual" }), createMemoryChain({ clock: "manual" })];
  async function party(index, onA = a.accounts[index]) {
    const backends = { a: a.config(onA), b: b.config(b.accounts[index]) };
    const adapter = {
      ...a.adapter,
      connect: (options, context) => (context.chain === a.chain ? a : b).adapter.connect(options, context),
    };
    const escrows = await createEscrows({ backends }, { adapters: [adapter] });
    onTestFinished(() => escrows.close());
    const records = new Map();
    const store = {
      read: async (id) => records.get(id),
      insert: async (record) => !records.has(record.id) && !!records.set(record.id, record),
      update: async (record) => records.set(record.id, record),
      lock: (_, work) => work(new AbortController().signal),
    };
    const safety = { gap: 2 * HOUR, margin: HOUR / 2, maxLock: 48 * HOUR };
    return { escrows, store, records, safety, key: new Secret(`0x${`${index}`.repeat(64)}`) };
  }
  return { a, b, party };
}

async function offered(terms = input) {
  const world = start();
  const [maker, taker] = await Promise.all([world.party(1), world.party(2)]);
  const made = await offer(maker, terms);
  const altered = (change) => formatOffer(change(parseOffer(made.offer)));
  return { ...world, maker, taker, text: made.offer, id: made.swap.id, altered };
}

test("both desks reach one deal, once, and neither stores the secret", async () => {
  const { maker, taker, text, id } = await offered();
  const { acceptance } = await accept(taker, text);
  expect((await confirm(maker, acceptance)).swap).toMatchObject({ id, state: "open", next: "lock" });
  const { deal } = maker.records.get(id);
  expect(taker.records.get(id).deal).toEqual(deal);
  const secret = deriveSecret(maker.key, deal.nonce);
  expect(hashSecret(secret)).toBe(deal.hash);
  expect(JSON.stringify(maker.records.get(id))).not.toContain(secret.reveal().slice(2));
  await expect(confirm(maker, acceptance)).rejects.toThrow(/that taker's acceptance already.* is open/);
  await refused(accept(maker, text), "INVALID_STATE");
});

test("every fault in an offer is named by its field, and nothing is stored", async () => {
  const maker = await start().party(1);
  const faultsOf = (terms) =>
    offer(maker, terms).catch(({ issues }) =>
      Object.fromEntries(issues.map(({ path, code }) => [path, code])),
    );
  expect(
    await faultsOf({
      give: { backend: "a", amount: "1,5", expiresIn: "12" },
      get: { backend: "b", amount: "2", netAmount: "3" },
      validFor: "soon",
    }),
  ).toEqual({
    "give.amount": "INVALID_AMOUNT",
    "give.expiresIn": "INVALID_DEADLINE",
    "get.netAmount": "INVALID_AMOUNT",
    validFor: "INVALID_DEADLINE",
  });
  expect(
    await faultsOf({ give: { ...input.give, asset: "token:none" }, get: { backend: "b", amount: "0" } }),
  ).toEqual({ "give.asset": "INVALID_ASSET", "get.amount": "INVALID_AMOUNT" });
  expect(maker.records.size).toBe(0);
});

test("an offer takes one taker", async () => {
  const { party, maker, taker, text } = await offered();
  await confirm(maker, (await accept(taker, text)).acceptance);
  await expect(confirm(maker, (await accept(await party(3), text)).acceptance)).rejects.toThrow(
    /Another taker/,
  );
});

test("an offer sent in place of an acceptance commits nobody, nor does the reverse", async () => {
  const { maker, taker, text, id } = await offered();
  await refused(confirm(maker, (await offer(taker, input)).offer), "INVALID_INPUT");
  await refused(accept(maker, (await accept(taker, text)).acceptance), "INVALID_INPUT");
  expect([...maker.records.values()]).toMatchObject([{ id, state: "offered" }]);
});

test("a lost acceptance is given again, only for the same terms and accounts, until the maker locks", async () => {
  const { party, taker, text, id, altered } = await offered();
  const first = await accept(taker, text);
  const record = taker.records.get(id);
  expect((await quote(taker, text)).side).toBe("taker");
  expect(await accept(taker, text)).toEqual(first);
  expect(taker.records.get(id)).toBe(record);

  const dearer = altered((o) => ({ ...o, taker: { ...o.taker, amount: "1", netAmount: "1" } }));
  await refused(accept(taker, dearer), "INVALID_STATE");
  await refused(accept({ ...(await party(3)), store: taker.store }, text), "INVALID_STATE");
  for (const change of [{ get: { ...record.get, state: "locked" } }, { state: "abandoned" }]) {
    taker.records.set(id, { ...record, ...change });
    await refused(accept(taker, text), "INVALID_STATE");
  }
});

test("the maker refuses the acceptance of an altered offer", async () => {
  const { maker, taker, id, altered } = await offered();
  const { acceptance } = await accept(
    taker,
    altered((o) => ({ ...o, taker: { ...o.taker, amount: "1", netAmount: "1" } })),
  );
  await refused(confirm(maker, acceptance), "INVALID_TERMS");
  expect(maker.records.get(id).state).toBe("offered");
});

test("an offer on an unknown contract, or an expired one, is refused", async () => {
  const { a, taker, text, altered } = await offered();
  await refused(
    accept(
      taker,
      altered((o) => ({ ...o, maker: { ...o.maker, contract: "other" } })),
    ),
    "FOREIGN_ID",
  );
  await a.advance("61m");
  await refused(accept(taker, text), "EXPIRED");
  expect(taker.records.size).toBe(0);
});

test("deadlines are judged by each chain's own clock, and by the desk's cap", async () => {
  const { b, party } = start();
  await b.advance("30d");
  const [maker, taker] = await Promise.all([party(1), party(2)]);
  const made = await offer(maker, {
    give: { ...input.give, expiresIn: "48h" },
    get: { ...input.get, expiresIn: "24h" },
  });
  const terms = parseOffer(made.offer);
  for (const hours of [25, 24, 12, -1]) {
    const expiresAt = terms.maker.expiresAt + (hours - 48) * HOUR;
    await refused(
      accept(taker, formatOffer({ ...terms, maker: { ...terms.maker, expiresAt } })),
      "INVALID_DEADLINE",
    );
  }
  await refused(
    accept({ ...taker, safety: { ...taker.safety, maxLock: 6 * HOUR } }, made.offer),
    "INVALID_DEADLINE",
  );
  expect((await accept(taker, made.offer)).swap.state).toBe("open");
});

test("a quote has four fees, and refuses a taker who cannot pay to claim", async () => {
  const { a, party, taker, text } = await offered();
  const { fees } = await quote(taker, text);
  expect(fees.map(({ side, action, simulated }) => [side, action, simulated])).toEqual([
    ["maker", "lock", true],
    ["maker", "claim", false],
    ["taker", "lock", true],
    ["taker", "claim", false],
  ]);
  expect(taker.records.size).toBe(0);
  await expect(quote(await party(3, a.createAccount()), text)).rejects.toThrow(/taker needs .* to claim/);
});

test("a lock passes only as agreed, and two locks rebuild their deal", async () => {
  const { maker, taker, text, id } = await offered();
  await accept(taker, text);
  const { deal } = taker.records.get(id);
  const first = (await (await maker.escrows.backend("a")).initiate(lockTerms(deal, "maker"))).escrow;
  const second = (await (await taker.escrows.backend("b")).initiate(lockTerms(deal, "taker"))).escrow;
  expect(verifyLock(deal, "maker", first, HOUR)).toBeUndefined();
  expect(verifyLock(deal, "maker", first, 13 * HOUR)).toMatch(/seconds left/);
  expect(verifyLock(deal, "maker", { ...first, state: "created" })).toMatch(/not funded/);
  expect([rebuildDeal(first, second), rebuildDeal(second, first)]).toEqual([deal, deal]);
  for (const change of [
    { id: second.id },
    { amount: first.amount - 1n },
    { netAmount: BigInt(deal.maker.netAmount) - 1n },
    { asset: { kind: "token", id: "x" } },
    { seller: first.buyer },
    { sellerTag: 0 },
    { expiresAt: first.expiresAt - 1 },
    { release: { kind: "mutual" } },
    { key: second.key },
    { revocable: true },
    { arbitration: {} },
    { lockedUntil: 1 },
    { discrepancy: "Its condition is for another length." },
  ]) {
    expect(verifyLock(deal, "maker", { ...first, ...change })).toBeTypeOf("string");
    expect(rebuildDeal(second, { ...first, ...change })).toBeUndefined();
  }
  const longest = { ...parseLockKey(first.key), tolerance: { maker: MAX_TOLERANCE, taker: MAX_TOLERANCE } };
  expect(formatLockKey(longest).length).toBeLessThanOrEqual(128);
  expect(parseLockKey(formatLockKey(longest))).toEqual(longest);
});
