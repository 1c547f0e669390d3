import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz, hostile, unlessRefused } from "../../../../test/fuzz.js";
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

test.each([undefined, -1, 1.5, Number.NaN, 1e9, "6"])("refuses %s as the decimals", (decimals) => {
  const refusal = expect.objectContaining({ code: "INVALID_INPUT" });
  expect(() => parseAmount("1.5", decimals)).toThrow(refusal);
  expect(() => formatAmount(15n, decimals)).toThrow(refusal);
});

test("what is formatted parses back to the same units", () => {
  fuzz(fc.bigInt(0n, 2n ** 256n), fc.nat(36), (units, decimals) => {
    expect(parseAmount(formatAmount(units, decimals), decimals)).toBe(units);
  });
});

test("anything is converted exactly, or refused", () => {
  fuzz(hostile(fc.stringMatching(/^\d{0,30}(\.\d{0,20})?$/)), fc.nat(36), (input, decimals) => {
    const units = unlessRefused("INVALID_AMOUNT", () => parseAmount(input, decimals));
    if (units === undefined) return;
    expect(units).toBeGreaterThanOrEqual(0n);
    if (typeof input === "bigint") return expect(units).toBe(input);
    const [whole, fraction = ""] = input.trim().split(".");
    expect(units * 10n ** BigInt(fraction.length)).toBe(BigInt(whole + fraction) * 10n ** BigInt(decimals));
  });
});
