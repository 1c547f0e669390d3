import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { quoteLines } from "./quote.js";

test("a quote shows its deposits, its warnings and which steps are only computed", () => {
  const cost = { fee: 15n, maxFee: 20n, deposits: [], units: { gas: 5n }, simulated: true, warnings: [] };
  const lines = quoteLines({
    fee: 30n,
    maxFee: 40n,
    currency: { symbol: "X\x1b[2J", decimals: 1 },
    simulated: false,
    deposits: [
      { kind: "reserve", amount: 2n, returnsTo: "payer" },
      { kind: "storage", amount: -7n, returnsTo: "whoever-frees-it" },
    ],
    warnings: ["The seller\rcannot receive."],
    transactions: [
      { ...cost, purpose: "allowance" },
      { ...cost, purpose: "deposit", simulated: false },
    ],
  });
  expect(lines.map(stripVTControlCharacters)).toEqual([
    "  Fee       3 X\\u001b[2J (computed, not simulated)",
    "  At most   4 X\\u001b[2J",
    "  Deposit   0.2 X\\u001b[2J for reserve, which comes back to the payer",
    "  Deposit   0.7 X\\u001b[2J of storage comes back",
    "  Step 1    allowance, 1.5 X\\u001b[2J",
    "            gas=5",
    "  Step 2    deposit, 1.5 X\\u001b[2J (computed, not simulated)",
    "            gas=5",
    "! The seller\\u000dcannot receive.",
  ]);
});
