import fc from "fast-check";
import { expect, test } from "vitest";
import { NATIVE } from "./asset.js";
import { isSettled, open, transition } from "./machine.js";
import { hashSecret } from "./secret.js";

const SECRET = `0x${"11".repeat(32)}`;
const base = { buyer: "b", seller: "s", asset: NATIVE, amount: 10n, expiresAt: 100, key: "k" };
const arbitration = { arbiters: ["a1", "a2"], threshold: 2, rulingPeriod: 60 };

const terms = fc
  .tuple(
    fc.constantFrom(
      { release: { kind: "mutual" } },
      { release: { kind: "mutual" }, arbitration },
      { release: { kind: "hashlock", hash: hashSecret(SECRET) } },
      { release: { kind: "time", after: 50 } },
      { release: { kind: "payment", asset: NATIVE, amount: 3n } },
    ),
    fc.boolean(),
  )
  .map(([rule, revocable]) => ({ ...base, ...rule, revocable }));

const action = fc.record({
  verb: fc.constantFrom("deposit", "approve", "cancel", "dispute", "rule", "withdraw"),
  from: fc.constantFrom("b", "s", "a1", "a2", "x"),
  secret: fc.constantFrom(SECRET, `0x${"22".repeat(32)}`),
  sellerShare: fc.constantFrom(0n, 4n, 11n),
});

test("an escrow holds its amount while funded and nothing otherwise, and never leaves an end", () => {
  const steps = fc.array(fc.tuple(action, fc.nat(4)), { minLength: 60, maxLength: 60 });
  const invariant = fc.property(terms, steps, (chosen, sequence) => {
    let escrow = open(chosen);
    let held = 0n;
    let now = 0;
    for (const [step, delay] of sequence) {
      now += delay;
      const result = transition(Object.freeze(escrow), step, now);
      if (!result.ok) continue;
      expect(isSettled(escrow)).toBe(false);
      for (const { direction, amount } of result.transfers) held += direction === "in" ? amount : -amount;
      escrow = result.escrow;
      expect(held).toBe(escrow.state === "funded" ? 10n : 0n);
    }
  });
  fc.assert(invariant, { seed: 1, numRuns: 500 });
});

test.each([
  [10, 100],
  [90, 150],
])("a dispute at %i ends at %i: a ruling period later, and never before the deadline", (now, endsAt) => {
  const funded = { ...open({ ...base, release: { kind: "mutual" }, arbitration }), state: "funded" };
  expect(transition(funded, { verb: "dispute", from: "s" }, now).escrow.dispute.endsAt).toBe(endsAt);
});
