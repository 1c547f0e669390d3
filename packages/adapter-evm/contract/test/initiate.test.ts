import { LIMITS } from "@crosshold/core";
import { concat, dataLength, dataSlice, MaxUint256, ZeroAddress } from "ethers";
import { describe, expect, test } from "vitest";
import { STATES, startChain } from "./chain.js";
import { DAY, HASHLOCK, idOf, NATIVE, pack } from "./terms.js";

const chain = await startChain();
const { buyer, seller, stranger, arbiters } = chain.accounts;
const now = chain.now();
const contract = chain.escrow.address;
const nft = await chain.nft();
const panel = (changes) => ({
  arbitration: { arbiters: arbiters.slice(0, 3), threshold: 2, rulingPeriod: DAY, ...changes },
});
const price = (asset, amount) => ({ release: { kind: "payment", asset, amount } });
const initiate = async (changes) => (await chain.initiate(chain.termsOf(changes), { fund: false })).outcome;

describe("initiate", () => {
  test.each(
    Object.entries({
      "no deadline": { expiresAt: undefined },
      "a deadline of this second": { expiresAt: now },
      "the latest deadline": { expiresAt: LIMITS.latestTime },
      "the largest amount": { amount: MaxUint256 },
      "an empty key": { key: "" },
      "the longest key": { key: "é".repeat(LIMITS.keyBytes / 2) },
      "the most arbiters": panel({
        arbiters: arbiters.slice(0, LIMITS.arbiters),
        threshold: LIMITS.arbiters,
      }),
      "the shortest ruling period": panel({ rulingPeriod: LIMITS.minRulingPeriod }),
      "the longest ruling period": panel({ rulingPeriod: LIMITS.maxRulingPeriod }),
      "a release a second before the deadline": { release: { kind: "time", after: now + DAY - 1 } },
      "an NFT for an NFT": { asset: nft, amount: 1n, ...price({ ...nft, tokenId: "8" }, 1n) },
    }),
  )("accepts %s", async (_, changes) => expect(await initiate(changes)).toBe("ok"));

  test.each(
    Object.entries({
      "the buyer as seller": { seller: buyer },
      "no seller": { seller: ZeroAddress },
      "the contract as seller": { seller: contract },
      "a past deadline": { expiresAt: now - 1 },
      "too late a deadline": { expiresAt: LIMITS.latestTime + 1 },
      "too long a key": { key: "k".repeat(LIMITS.keyBytes + 1) },
      "a hashlock without a deadline": { release: HASHLOCK, expiresAt: undefined },
      "a release at the deadline": { release: { kind: "time", after: now + DAY } },
      "too late a release": { release: { kind: "time", after: LIMITS.latestTime + 1 }, expiresAt: undefined },
      "no token": { asset: { kind: "token", id: ZeroAddress } },
      "the contract as the price's token": price({ kind: "token", id: contract }, 1n),
      "too many arbiters": panel({ arbiters: arbiters.slice(0, LIMITS.arbiters + 1) }),
      "one arbiter twice": panel({ arbiters: [arbiters[0], arbiters[1], arbiters[0]] }),
      "the buyer as arbiter": panel({ arbiters: [arbiters[0], buyer] }),
      "the seller as arbiter": panel({ arbiters: [arbiters[0], seller] }),
      "the zero address as arbiter": panel({ arbiters: [arbiters[0], ZeroAddress] }),
      "the contract as arbiter": panel({ arbiters: [arbiters[0], contract] }),
      "a threshold of none": panel({ threshold: 0 }),
      "a threshold of more than all": panel({ threshold: 4 }),
      "too short a ruling period": panel({ rulingPeriod: LIMITS.minRulingPeriod - 1 }),
      "too long a ruling period": panel({ rulingPeriod: LIMITS.maxRulingPeriod + 1 }),
    }),
  )("refuses the terms with %s", async (_, changes) => expect(await initiate(changes)).toBe("InvalidTerms"));

  test.each(
    Object.entries({
      "no deposit": { amount: 0n },
      "two of an NFT": { asset: nft, amount: 2n },
      "no price": price(NATIVE, 0n),
      "a price of two of an NFT": price(nft, 2n),
    }),
  )("refuses the amount with %s", async (_, changes) =>
    expect(await initiate(changes)).toBe("InvalidAmount"),
  );

  test.each([{}, panel(), { release: HASHLOCK }, { release: { kind: "time", after: now } }, price(nft, 1n)])(
    "refuses terms that are cut short (%#)",
    async (changes) => {
      const packed = pack(chain.termsOf({ ...changes, key: "" }));
      for (const length of [0, 20, 47, dataLength(packed) - 1]) {
        const { outcome } = await chain.send(buyer, "initiate", [dataSlice(packed, 0, length), false]);
        expect(outcome).toBe("InvalidTerms");
      }
    },
  );

  test.each([
    ["revocable", 45, "0x02"],
    ["the deposit's kind", 46, "0x03"],
    ["the release rule", 79, "0x04"],
    ["the price's kind", 80, "0x03"],
  ])("refuses an unknown value for %s", async (_, offset, byte) => {
    const packed = pack(chain.termsOf({ ...price(NATIVE, 1n), key: "k".repeat(100) }));
    const changed = concat([dataSlice(packed, 0, offset), byte, dataSlice(packed, offset + 1)]);
    expect((await chain.send(buyer, "initiate", [changed, false])).outcome).toBe("InvalidTerms");
  });

  test("refuses the same terms again, even once settled", async () => {
    const terms = await chain.funded();
    expect((await chain.initiate(terms)).outcome).toBe("AlreadyExists");
    await chain.cancel(terms, { from: seller });
    expect((await chain.initiate(terms)).outcome).toBe("AlreadyExists");
  });

  test("lets nobody take an id first by copying its terms", async () => {
    const terms = chain.termsOf({ release: HASHLOCK });
    const copy = { ...terms, buyer: stranger, amount: 1n };
    expect((await chain.initiate(terms, { from: stranger })).outcome).toBe("Unauthorized");
    expect((await chain.initiate(copy)).events[0].args.id).toBe(idOf(copy));
    const [{ args }] = (await chain.initiate(terms)).events;
    expect([...args]).toEqual([idOf(terms), buyer, seller, true, pack(terms)]);
  });
});

test("a verb refuses any value but what is due", async () => {
  const terms = chain.termsOf();
  const { asset } = await chain.token("TestToken");
  const sale = await chain.funded(price(NATIVE, 5n));
  const refusals = [
    await chain.initiate(terms, { value: 99n }),
    await chain.initiate(terms, { value: 101n }),
    await chain.initiate(terms, { fund: false, value: 100n }),
    await chain.initiate({ ...terms, asset }, { value: 100n }),
    await chain.approve(await chain.funded(), { from: buyer, value: 1n }),
    await chain.approve(sale, { from: seller, value: 4n }),
    await chain.approve(sale, { from: seller, value: 6n }),
  ];
  await chain.initiate(terms, { fund: false });
  refusals.push(await chain.deposit(terms, { value: 99n }));
  expect(refusals.map(({ outcome }) => outcome)).toEqual(Array(8).fill("InvalidAmount"));
});

test.each(["deposit", "approve", "cancel", "dispute", "rule", "withdraw"])(
  "%s finds no escrow under changed terms",
  async (verb) => {
    const terms = { ...(await chain.funded()), amount: 101n };
    expect((await chain[verb](terms, { from: seller, sellerShare: 1n })).outcome).toBe("NotFound");
    expect(STATES[(await chain.query(terms)).status.state]).toBe("none");
  },
);
