import fc from "fast-check";
import { test } from "vitest";
import { checkRefs, numberRefs } from "../../../test/refs.js";
import { parseRef } from "../src/address.js";

const places = fc
  .array(numberRefs(2n ** 32n - 1n), { minLength: 1, maxLength: 2 })
  .map((numbers) => ["rHb9CJAWyB4rj91VRWn96DkukG4bwdtyTh", ...numbers].join("."));

test("any text is refused, or names the same escrow in its one spelling", () => checkRefs(parseRef, places));
