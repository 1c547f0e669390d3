import { test } from "vitest";
import { checkRefs, hexRefs } from "../../../test/refs.js";
import { parseRef } from "../src/memory/parse.js";

test("any text is refused, or names the same escrow in its one spelling", () =>
  checkRefs(parseRef, hexRefs()));
