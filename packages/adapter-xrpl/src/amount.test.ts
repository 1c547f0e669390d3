import { expect, test } from "vitest";
import { afterFee, fits, fromLedgerAmount } from "./amount.js";

const read = (value) => fromLedgerAmount({ currency: "USD", issuer: "r", value });

test("a trust-line value is read exactly in any notation, or marked as inexact", () => {
  expect(read("1.5").amount).toBe(1_500_000_000_000_000n);
  expect(read("1000000000000000e-30")).toEqual({ asset: { kind: "token", id: "USD.r" }, amount: 1n });
  expect(read("9999999999999999e80").amount).toBe(9_999_999_999_999_999n * 10n ** 95n);
  expect(read("15e-16")).toMatchObject({ amount: 1n, inexact: "15e-16" });
});

test("sixteen significant digits fit, and seventeen do not", () => {
  expect([9_999_999_999_999_999_000n, 10_000_000_000_000_001n].map(fits)).toEqual([true, false]);
});

test("the amount after a fee is never overstated", () => {
  expect([afterFee(100n), afterFee(100n, 1_250_000_000), afterFee(10n, 1_500_000_000)]).toEqual([
    undefined,
    80n,
    6n,
  ]);
  expect(afterFee(10n ** 17n, 1_500_000_000)).toBe(66_666_666_666_666_000n);
});
