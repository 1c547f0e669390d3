import { expect, it } from "vitest";
import { execute, hashTerms } from "./execute.js";

const terms = {
  buyer: "ann",
  seller: "bob",
  asset: { kind: "nft", id: "art", tokenId: "1" },
  amount: 1n,
  release: { kind: "mutual" },
  revocable: false,
  key: "order 1",
};
const initiate = (given, change = {}) =>
  execute(
    undefined,
    { verb: "initiate", from: "ann", ref: hashTerms(given), terms: given, fund: true, ...change },
    0,
  );

it("hashes terms the same in any order of fields", () => {
  const reversed = (value) => Object.fromEntries(Object.entries(value).reverse());
  expect(hashTerms(reversed({ ...terms, asset: reversed(terms.asset) }))).toBe(hashTerms(terms));
});

it("hashes every field", () => {
  const arbitration = { arbiters: ["cy"], threshold: 1, rulingPeriod: 1 };
  const changes = [
    {},
    ...["buyer", "seller", "key"].map((field) => ({ [field]: "other" })),
    ...["kind", "id", "tokenId"].map((field) => ({ asset: { ...terms.asset, [field]: "other" } })),
    ...[1, 2].flatMap((n) => [
      { sellerTag: n },
      { expiresAt: n },
      { amount: BigInt(n + 1) },
      { release: { kind: "time", after: n } },
      { release: { kind: "hashlock", hash: `0x${n}` } },
      { release: { kind: "payment", asset: terms.asset, amount: BigInt(n) } },
      { arbitration: { ...arbitration, threshold: n } },
    ]),
    { arbitration: { ...arbitration, arbiters: ["di"] } },
    { arbitration: { ...arbitration, rulingPeriod: 2 } },
    { revocable: true },
  ];
  expect(new Set(changes.map((change) => hashTerms({ ...terms, ...change }))).size).toBe(changes.length);
});

it("opens and funds an escrow in one step", () => {
  expect(initiate(terms)).toMatchObject({
    escrow: { ...terms, state: "funded" },
    transfers: [{ direction: "in", account: "ann", amount: 1n }],
    events: [{ type: "initiated" }, { type: "funded" }],
  });
});

it.each([
  ["another's terms", terms, { from: "bob" }, "UNAUTHORIZED"],
  [
    "a ref that is not the terms' hash",
    terms,
    { ref: hashTerms({ ...terms, buyer: "cy" }) },
    "INVALID_TERMS",
  ],
  ["a ready-made dispute", { ...terms, dispute: { endsAt: 1, rulings: [] } }, {}, "INVALID_TERMS"],
  ["a public deal", { ...terms, seller: "anyone" }, {}, "INVALID_TERMS"],
  ["an amount that is no bigint", { ...terms, amount: 1 }, {}, "INVALID_AMOUNT"],
  ["a step on no escrow", terms, { verb: "deposit" }, "NOT_FOUND"],
])("refuses %s", (_, given, change, code) => {
  expect(() => initiate(given, change)).toThrow(expect.objectContaining({ code }));
});
