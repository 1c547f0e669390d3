import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { changeLines, swapTable } from "./swaps.js";
import { wallClock } from "./time.js";

const leg = (state) => ({ backend: "evm", amount: 1n, decimals: 0, symbol: "ETH", state });
const waiting = (get) => ({
  id: "99a0a6b894f20481",
  side: "maker",
  state: "open",
  give: leg("locked"),
  get: leg(get),
  next: "refund",
  until: wallClock() + 2.51 * 3600,
});
const text = (lines) => stripVTControlCharacters(lines.join("\n"));

test("a paid desk waits for the other's claim, and its refund is a time to come", () => {
  expect(text(swapTable([waiting("claimed")]))).toMatch(/await their claim\n.*refund in 2h 30m/);
  expect(text(changeLines(waiting("claimed")))).toContain("next: await their claim");
  expect(text(swapTable([waiting("refunded")]))).toMatch(/open +refund\n.*refund in 2h 30m/);
});
