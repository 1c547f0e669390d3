import { expect, test } from "vitest";
import { failure, world } from "./world.js";

const HASH = "ab".repeat(32);

test.each([
  ["a bad address", () => ({ seller: "nobody" }), "INVALID_ADDRESS", "seller"],
  ["the buyer as seller", (w) => ({ seller: w.buyer.address }), "INVALID_TERMS", "seller"],
  ["a zero amount", () => ({ amount: "0.0" }), "INVALID_AMOUNT", "amount"],
  ["an amount too large for the chain", () => ({ amount: 2n ** 256n }), "INVALID_AMOUNT", "amount"],
  ["an unknown asset", () => ({ asset: "token:nothing" }), "INVALID_ASSET", "asset"],
  ["a past deadline", () => ({ expiresAt: 3_600 }), "INVALID_DEADLINE", "expiresAt"],
  ["a deadline in milliseconds", () => ({ expiresAt: Date.now() }), "INVALID_DEADLINE", "expiresAt"],
  ["a misspelt field", () => ({ expiresat: 1 }), "INVALID_TERMS", "expiresat"],
  ["a flag given as text", () => ({ revocable: "false" }), "INVALID_TERMS", "revocable"],
  [
    "a key with a relative deadline",
    () => ({ key: "k", expiresAt: undefined, expiresIn: "1h" }),
    "INVALID_TERMS",
    "expiresIn",
  ],
  ["a key past the limit in bytes", () => ({ key: "é".repeat(65) }), "INVALID_TERMS", "key"],
  ["a short hash", () => ({ release: { kind: "hashlock", hash: "ab" } }), "INVALID_TERMS", "release.hash"],
  [
    "a hashlock with no deadline",
    () => ({ release: { kind: "hashlock", hash: HASH }, expiresAt: undefined }),
    "INVALID_TERMS",
    "expiresAt",
  ],
  [
    "a release at the deadline",
    (w) => ({ release: { kind: "time", after: w.terms.expiresAt } }),
    "INVALID_DEADLINE",
    "release.after",
  ],
  ["a free price", () => ({ release: { kind: "payment", amount: "0" } }), "INVALID_AMOUNT", "release.amount"],
  [
    "a party as arbiter",
    (w) => ({ arbitration: { arbiters: [w.seller.address] } }),
    "INVALID_TERMS",
    "arbitration.arbiters.0",
  ],
  [
    "a threshold out of reach",
    (w) => ({ arbitration: { arbiters: [w.chain.accounts[2].address], threshold: 2 } }),
    "INVALID_TERMS",
    "arbitration.threshold",
  ],
  [
    "a short ruling period",
    (w) => ({ arbitration: { arbiters: [w.chain.accounts[2].address], rulingPeriod: "23h" } }),
    "INVALID_TERMS",
    "arbitration.rulingPeriod",
  ],
  ["a tag on a chain without them", () => ({ sellerTag: 0 }), "UNSUPPORTED", "sellerTag"],
])("%s is refused, and nothing is sent", async (_, change, code, path) => {
  const w = await world();
  const error = await failure(w.buyer.initiate({ ...w.terms, ...change(w) }));
  expect(error).toMatchObject({ code, issues: [{ path, code }] });
  expect(w.broadcasts).toEqual([]);
});

test("several faults are reported at once", async () => {
  const { buyer } = await world();
  const error = await failure(buyer.initiate({ seller: "nobody", amount: "1,500", expiresAt: "soon" }));
  expect(error.code).toBe("INVALID_TERMS");
  expect(error.issues.map(({ path }) => path).sort()).toEqual(["amount", "expiresAt", "seller"]);
});

test("expiresIn counts from the chain's clock", async () => {
  const { chain, buyer, terms } = await world();
  await chain.advance("30d");
  const { escrow } = await buyer.initiate({ ...terms, expiresAt: undefined, expiresIn: "2h" });
  expect(escrow.expiresAt).toBe((await chain.time()) + 7_200);
});

test("options in the place of a proof are refused rather than ignored", async () => {
  const { buyer, terms } = await world();
  const { escrow } = await buyer.initiate({ ...terms, fund: true });
  expect(await failure(buyer.approve(escrow.id, { maxFee: 1n }))).toMatchObject({ code: "INVALID_INPUT" });
});
