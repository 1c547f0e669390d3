import { expect, test } from "vitest";
import { anyText, fuzz } from "../../../../test/fuzz.js";
import { quoted } from "./quoted.js";

test.each([
  ["see https://node.example", "see https://node.example"],
  ["https://node.example:8545/v3/KEY failed", "https://node.example:8545/… failed"],
  ["WSS://me:KEY@[::1]:80?key=KEY", "WSS://[::1]:80/…"],
  ["http://me:KEY", "http://…"],
  ["http://me:12/KEY@node.example", "http://…"],
  ["http://node.example/a@KEY", "http://…"],
])("shows no more of %s than its host", (text, shown) => {
  expect(quoted(text)).toBe(`"${shown}"`);
});

test("no text reaches a message with a control character in it", () => {
  fuzz(anyText, (text) => expect(quoted(text)).not.toMatch(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/u));
});
