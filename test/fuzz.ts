import fc from "fast-check";
import { expect } from "vitest";

/** Checks a property, with a fixed seed. `FUZZ_RUNS` and `FUZZ_SEED` make a longer or another search. */
export function fuzz(...args) {
  const { FUZZ_RUNS = 300, FUZZ_SEED = 1 } = process.env;
  const check = args.pop();
  const property = fc.property(...args, (...values) => void check(...values));
  fc.assert(property, { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) });
}

const AWKWARD = [
  ...'019afAFxeTZ.,:-+_/\\"{}[] \t\r\n\0\u001b\u009b\u202e\ufeff\u2028İK٣😀',
  "\ud800",
  "__proto__",
];
const piece = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", maxLength: 1 }));

/** Any text, rich in the characters that parsers trip over. */
export const anyText = fc.string({ unit: piece });

/** Valid text after a few insertions, deletions and replacements. */
export const mutated = (valid) =>
  fc
    .tuple(valid, fc.array(fc.tuple(fc.nat(4_095), fc.nat(2), piece), { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((rest, [place, cut, added]) => {
        const at = place % (rest.length + 1);
        return rest.slice(0, at) + added + rest.slice(at + cut);
      }, text),
    );

/** Whatever a caller might pass in place of valid text. */
export const hostile = (valid) =>
  fc.oneof(
    { arbitrary: mutated(valid), weight: 4 },
    valid,
    anyText,
    fc.anything({
      withBigInt: true,
      withDate: true,
      withNullPrototype: true,
      withBoxedValues: true,
      maxDepth: 1,
    }),
  );

/** What `parse` returns, or `undefined` if it refuses with `code`, in a short message that is safe to print. */
export function unlessRefused(code, parse) {
  try {
    return parse();
  } catch (error) {
    if (error?.name !== "CrossholdError" || error.code !== code) throw error;
    expect(error.message).toMatch(/^[^\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]{1,1500}$/u);
    return undefined;
  }
}
