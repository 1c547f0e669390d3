import { expect, test } from "vitest";
import { afterFee, formatValue, parseValue, unitsAfterFee } from "./amount.js";

test.for([
  ["100", 1_250_000_000, "80"],
  ["1", 1_500_000_000, "0.6666666666666667"],
  // 0.90909090909090909: the first digit to go is 9.
  ["1", 1_100_000_000, "0.9090909090909091"],
  // 0.998003992015968063: a quotient of 17 digits is rounded up before it is cut.
  ["1", 1_002_000_000, "0.9980039920159681"],
  // 1.99600798403193612: one of 18 digits is cut to 17 first.
  ["2", 1_002_000_000, "1.996007984031937"],
  // 0.999000999000999000999: only digits past the 17th are not zero.
  ["1", 1_001_000_000, "0.9990009990009991"],
])("a token's %s at a rate of %i leaves %s", ([value, rate, net]) => {
  expect(formatValue(afterFee(parseValue(value), rate))).toBe(net);
});

test.for([
  [100n, 1_250_000_000, 80n],
  [104n, 1_250_000_000, 84n],
  [100n, 1_010_000_000, 99n],
  [1n, 1_500_000_000, 1n],
])("an MPT's %s at a rate of %i leaves %s, since a tenth of a unit rounds up", ([units, rate, net]) => {
  expect(unitsAfterFee(units, rate)).toBe(net);
});
