import { expect, test } from "vitest";
import { toCsv } from "./csv.js";

const ETH = { symbol: "ETH", decimals: 18 };
const give = {
  ...ETH,
  chain: "eip155:1",
  asset: { kind: "native" },
  amount: 1_500_000_000_000_000_001n,
  netAmount: 1_500_000_000_000_000_001n,
  state: "refunded",
  fees: 21_000n,
  feeCurrency: ETH,
};
const swap = { id: "s", side: "maker", state: "refunded", give, createdAt: 0, settledAt: 60 };

test("a row has exact amounts and fees, and empty cells for a leg that was never found", () => {
  const [head, row, end] = toCsv([swap])
    .split("\r\n")
    .map((line) => line.split(","));
  expect([row.length, end]).toEqual([head.length, [""]]);
  expect(Object.fromEntries(head.map((name, index) => [name, row[index]]))).toMatchObject({
    settled_at: "1970-01-01T00:01:00Z",
    give_amount: "1.500000000000000001",
    give_fees: "0.000000000000021",
    get_amount: "",
  });
});

test.each([
  ["=1+1", "'=1+1"],
  ["\t@SUM(A1)", "' @SUM(A1)"],
  ["a;-2+3", "a;'-2+3"],
  ['say "hi",\r\n+1', '"say ""hi"",  +1"'],
  ["\x1b[2J", " [2J"],
  ["lot 7 - café", "lot 7 - café"],
])("the note %j stays text", (note, cell) => {
  expect(toCsv([{ ...swap, note }]).slice(-cell.length - 3)).toBe(`,${cell}\r\n`);
});
