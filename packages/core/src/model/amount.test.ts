import fc from "fast-check";
import { expect, test } from "vitest";
import { formatAmount, parseAmount } from "./amount.js";

test.each([
  ["25.5", 18, 25_500_000_000_000_000_000n],
  [" 0.000001 ", 6, 1n],
  [".5", 1, 5n],
  ["1.500000000", 1, 15n],
  ["9007199254740993", 0, 9_007_199_254_740_993n],
  [7n, 18, 7n],
])("converts %s exactly", (input, decimals, units) => {
  expect(parseAmount(input, decimals)).toBe(units);
});

test.each([
  ["1,500", /ambiguous/],
  ["1.500,25", /ambiguous/],
  ["-1", /negative/],
  [-1n, /negative/],
  [1.5, /number cannot hold money/],
  ["0.0000001", /6 decimal places/],
  ["1e6", /not an amount/],
  ["0x10", /not an amount/],
  ["1 000", /not an amount/],
  ["١٢", /not an amount/],
  [".", /not an amount/],
  ["", /not an amount/],
  ["9".repeat(257), /at most 256/],
  [undefined, /Give an amount/],
])("refuses %s", (input, reason) => {
  const refusal = { code: "INVALID_AMOUNT", message: expect.stringMatching(reason) };
  expect(() => parseAmount(input, 6)).toThrow(expect.objectContaining(refusal));
});

test("what is formatted parses back to the same units", () => {
  const roundTrip = fc.property(fc.bigInt(0n, 2n ** 256n), fc.nat(36), (units, decimals) => {
    expect(parseAmount(formatAmount(units, decimals), decimals)).toBe(units);
  });
  fc.assert(roundTrip, { seed: 1 });
});
