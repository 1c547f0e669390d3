import { expect, test } from "vitest";
import { createEscrows, LIMITS } from "../index.js";
import { checkConfigSize } from "./check-config-size.js";

const long = "x".repeat(LIMITS.fileBytes);
const cycle = {};
cycle.again = [cycle, cycle];

test.each([
  ["a long value", { url: long }],
  ["a long name", { [long]: 1 }],
  ["a long list", { url: new Array(2 ** 31) }],
  ["itself", cycle],
])("a config that holds %s is refused", async (_name, main) => {
  await expect(createEscrows({ backends: { main } }, { adapters: [] })).rejects.toMatchObject({
    code: "INVALID_CONFIG",
    message: expect.stringContaining("at most 1048576 characters"),
  });
});

test("whatever fits in a file fits, and an SDK's objects do not count", () => {
  const main = { url: long.slice(50), signer: { sign() {}, long }, api: Object.assign(new Map(), { cycle }) };
  expect(() => checkConfigSize({ backends: { main } })).not.toThrow();
});
