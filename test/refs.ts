import fc from "fast-check";
import { expect } from "vitest";
import { anyText, fuzz, mutated, unlessRefused } from "./fuzz.js";

export const hexRefs = (prefix = "") => fc.stringMatching(/^[0-9a-f]{64}$/).map((digits) => prefix + digits);

export const numberRefs = (most) => fc.bigInt(1n, most).map(String);

/** A ref apart from its spelling. */
const meaning = (ref) => ref.toLowerCase().replace(/^(0x)?0*/, "");

/** Checks that any text is refused, or names the same escrow in its one spelling. `refs` are valid ones. */
export function checkRefs(parseRef, refs) {
  fuzz(refs, (ref) => expect(parseRef(ref)).toBe(ref));
  fuzz(fc.oneof(mutated(refs), anyText, fc.stringMatching(/^\d{1,30}$/)), (text) => {
    const ref = unlessRefused("INVALID_ID", () => parseRef(text));
    if (ref === undefined) return;
    expect(ref).toMatch(/^[\w.-]+$/);
    expect(meaning(ref)).toBe(meaning(text));
    expect(parseRef(ref)).toBe(ref);
  });
}
