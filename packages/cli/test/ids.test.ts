import fc from "fast-check";
import { expect, test } from "vitest";
import { anyText, fuzz, mutated, unlessRefused } from "../../../test/fuzz.js";
import { openCrosshold as openCosmwasm } from "../../adapter-cosmwasm/src/crosshold/index.js";
import { openPlasma } from "../../adapter-cosmwasm/src/plasma/index.js";
import { parseRef as evm } from "../../adapter-evm/src/address.js";
import { openClassic } from "../../adapter-ink/src/classic/index.js";
import { openCrosshold as openInk } from "../../adapter-ink/src/crosshold/index.js";
import { parseRef as xrpl } from "../../adapter-xrpl/src/address.js";
import { parseRef as memory } from "../../core/src/memory/parse.js";

const hex = fc.stringMatching(/^[0-9a-f]{64}$/);
const prefixed = hex.map((digits) => `0x${digits}`);
const upTo = (most) => fc.bigInt(1n, most).map(String);
const places = fc
  .array(upTo(2n ** 32n - 1n), { minLength: 1, maxLength: 2 })
  .map((numbers) => ["rHb9CJAWyB4rj91VRWn96DkukG4bwdtyTh", ...numbers].join("."));
/** Parsing asks no chain, so a dialect needs none. */
const parserOf = (open) => open({}, () => "").parseRef;
/** A ref apart from its spelling. */
const meaning = (ref) => ref.toLowerCase().replace(/^(0x)?0*/, "");

test.each([
  ["EVM", evm, prefixed],
  ["XRPL", xrpl, places],
  ["ink!", parserOf(openInk), prefixed],
  ["classic", parserOf(openClassic), upTo(2n ** 64n - 1n)],
  ["CosmWasm", parserOf(openCosmwasm), hex],
  ["Plasma", parserOf(openPlasma), upTo(2n ** 32n)],
  ["memory", memory, hex],
])("%s: any text is refused, or names the same escrow in its one spelling", (_name, parseRef, refs) => {
  fuzz(refs, (ref) => expect(parseRef(ref)).toBe(ref));
  fuzz(fc.oneof(mutated(refs), anyText, fc.stringMatching(/^\d{1,30}$/)), (text) => {
    const ref = unlessRefused("INVALID_ID", () => parseRef(text));
    if (ref === undefined) return;
    expect(ref).toMatch(/^[\w.-]+$/);
    expect(meaning(ref)).toBe(meaning(text));
    expect(parseRef(ref)).toBe(ref);
  });
});
