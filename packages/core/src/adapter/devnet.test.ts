import { expect, test } from "vitest";
import { blockTimeOf } from "./devnet.js";

test("a block time is optional, and is read in milliseconds", () => {
  expect([undefined, "1s", "1h"].map((blockTime) => blockTimeOf({ blockTime }))).toEqual([
    undefined,
    1_000,
    3_600_000,
  ]);
});

test.each(["999ms", "61m", "soon", "", 1, null])("a block time of %j is refused", (blockTime) => {
  expect(() => blockTimeOf({ blockTime })).toThrow('Give a blockTime from "1s" to "1h".');
});
