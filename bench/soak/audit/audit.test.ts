import { expect, test } from "vitest";
import { audit } from "./audit.js";
import { LOCKED } from "./evidence.js";

const signed = (step, hash) => ({
  key: "k",
  step,
  kind: "signed",
  pending: { hash, purpose: "x", last: true },
});
const done = (step, hash, height, state) => ({
  key: "k",
  step,
  kind: "done",
  transactions: [{ hash, fee: "1", height }],
  id: "chain:ref",
  state,
  height,
});
const failed = (step) => ({ key: "k", step, kind: "failed", code: "REPLACED", transactions: [] });
const unknown = (step, hash) => ({ ...signed(step, hash), kind: "unknown", transactions: [] });
const landed = (hash, from, height, ...actions) => ({ hash, from, height, ok: true, fee: 1n, actions });
const act = (type, more) => ({ type, ref: "ref", ...more });
const balances = (buyer, seller, locked) =>
  new Map(
    Object.entries({ buyer, seller, [LOCKED]: locked }).map(([name, native]) => [
      name,
      { native, token: 0n },
    ]),
  );

const opening = [signed(0, "a"), done(0, "a", 1, "funded")];

/** A deposit of 40 that is split 30 to 10, at a fee of 1 a transaction. */
const honest = {
  deals: [
    {
      key: "k",
      buyer: "buyer",
      terms: { seller: "seller" },
      deposit: { coin: "native", amount: 40n },
      end: "completed",
      sellerShare: 30n,
    },
  ],
  journal: [...opening, signed(1, "b"), done(1, "b", 2, "completed")],
  history: [
    landed("a", "buyer", 1, act("initiated"), act("funded")),
    landed("b", "seller", 2, act("completed", { sellerShare: 30n })),
  ],
  before: balances(100n, 100n, 0n),
  after: balances(69n, 129n, 0n),
};

const rulesBrokenBy = (changes) => [...new Set(audit({ ...honest, ...changes }).map(({ rule }) => rule))];
const secondStep = (...entries) => ({ journal: [...opening, ...entries] });

test.each([
  ["a plain run", {}],
  ["an unknown outcome that was settled", secondStep(signed(1, "b"), unknown(1, "b"), honest.journal[3])],
  ["a retry after a true failure", secondStep(signed(1, "lost"), failed(1), ...honest.journal.slice(2))],
  ["the same bytes, signed again", secondStep(signed(1, "b"), failed(1), ...honest.journal.slice(2))],
])("passes %s", (_, changes) => {
  expect(rulesBrokenBy(changes)).toEqual([]);
});

test.each([
  ["one unit astray", "conserved", { after: balances(69n, 128n, 0n) }],
  ["a contract that holds more than it owes", "conserved", { after: balances(69n, 129n, 1n) }],
  ["a failure that worked", "truthful", secondStep(signed(1, "b"), failed(1))],
  ["an unknown that was settled wrongly", "truthful", secondStep(signed(1, "b"), unknown(1, "b"), failed(1))],
  ["a success in no block", "truthful", secondStep(signed(1, "b"), done(1, "b", 3, "completed"))],
  ["a state that never was", "truthful", secondStep(signed(1, "b"), done(1, "b", 2, "cancelled"))],
  ["an outcome left unknown", "settled", secondStep(signed(1, "b"), unknown(1, "b"))],
  ["a signature that was never followed up", "settled", secondStep(signed(1, "b"))],
  ["another split than was ruled", "finished", { deals: [{ ...honest.deals[0], sellerShare: 20n }] }],
  [
    "a second signature that was charged for too",
    "once",
    {
      ...secondStep(signed(1, "twin"), ...honest.journal.slice(2)),
      history: [...honest.history, { ...landed("twin", "seller", 3), ok: false }],
      after: balances(69n, 128n, 0n),
    },
  ],
])("finds %s", (_, rule, changes) => {
  expect(rulesBrokenBy(changes)).toEqual([rule]);
});

test("names a deposit that was locked twice, though every balance adds up", () => {
  const twin = landed(
    "twin",
    "buyer",
    1,
    act("initiated", { ref: "other" }),
    act("funded", { ref: "other" }),
  );
  const found = audit({
    ...honest,
    journal: [signed(0, "twin"), ...honest.journal],
    history: [twin, ...honest.history],
    after: balances(28n, 129n, 40n),
  });
  expect(found).toContainEqual({ rule: "once", detail: "k was funded 2 times." });
  expect(found.map(({ rule }) => rule)).not.toContain("conserved");
});
