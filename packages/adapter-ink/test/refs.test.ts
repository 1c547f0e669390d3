import { test } from "vitest";
import { checkRefs, hexRefs, numberRefs } from "../../../test/refs.js";
import { openClassic } from "../src/classic/index.js";
import { openCrosshold } from "../src/crosshold/index.js";

test.each([
  ["crosshold", openCrosshold, hexRefs("0x")],
  ["classic", openClassic, numberRefs(2n ** 64n - 1n)],
])("%s: any text is refused, or names the same escrow in its one spelling", (_name, open, refs) => {
  // Parsing asks no chain, so a dialect needs none.
  checkRefs(open({}, () => "").parseRef, refs);
});
