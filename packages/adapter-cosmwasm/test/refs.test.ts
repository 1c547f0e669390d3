import { test } from "vitest";
import { checkRefs, hexRefs, numberRefs } from "../../../test/refs.js";
import { openCrosshold } from "../src/crosshold/index.js";
import { openPlasma } from "../src/plasma/index.js";

test.each([
  ["crosshold", openCrosshold, hexRefs()],
  ["plasma", openPlasma, numberRefs(2n ** 32n)],
])("%s: any text is refused, or names the same escrow in its one spelling", (_name, open, refs) => {
  // Parsing asks no chain, so a dialect needs none.
  checkRefs(open({}, () => "").parseRef, refs);
});
