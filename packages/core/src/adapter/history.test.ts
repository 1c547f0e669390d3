import fc from "fast-check";
import { expect, test } from "vitest";
import { findBlock } from "./history.js";

test("a block is found in 2 log₂(age) looks, and is proven only if the one before it is kept", async () => {
  const heights = fc.array(fc.integer({ min: 1, max: 50_000_000 }), { minLength: 2, maxLength: 2 });
  const property = fc.asyncProperty(heights, fc.integer({ min: -3, max: 3 }), async (two, offset) => {
    const [at, by] = two.sort((a, b) => a - b);
    const kept = Math.min(Math.max(at + offset, 0), by);
    let looks = 0;
    const found = await findBlock({ after: -1, by }, async (height) => {
      looks++;
      return height < kept ? undefined : height >= at;
    });
    expect(found).toEqual({ height: Math.max(at, kept), proven: kept < at });
    expect(looks).toBeLessThanOrEqual(2 * Math.log2(by - found.height + 1) + 3);
  });
  await fc.assert(property, { seed: 1 });
});
