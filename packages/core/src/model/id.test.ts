import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz, hostile, unlessRefused } from "../../../../test/fuzz.js";
import { formatId, parseId } from "./id.js";

const ID = "crosshold1:eip155:1:0xAbC:0x01";

test("an id of version 1 names its chain, contract and escrow", () => {
  const parts = { chain: "eip155:1", contract: "0xAbC", ref: "0x01" };
  expect(parseId(` ${ID}\r\n`)).toEqual(parts);
  expect(formatId(parts)).toBe(ID);
});

test.each(["", "0x01", "crosshold1:eip155:1:0xAbC", `${ID}:more`, `${ID};ls`, ID + "0".repeat(2048), 7])(
  "refuses a malformed id (%#)",
  (id) => {
    expect(() => parseId(id)).toThrow(expect.objectContaining({ code: "INVALID_ID" }));
  },
);

test("an id of a later version asks for an upgrade", () => {
  expect(() => parseId(ID.replace("crosshold1", "crosshold2"))).toThrow(/Upgrade/);
});

const word = fc.stringMatching(/^[\w.-]{1,70}$/);
const chain = fc.stringMatching(/^[-a-z0-9]{3,8}:[-_a-zA-Z0-9]{1,32}$/);
const parts = fc.record({ chain, contract: word, ref: word });

test("what is formatted parses back to the same parts", () => {
  fuzz(parts, (id) => expect(parseId(formatId(id))).toEqual(id));
});

test("anything is read exactly as it is written, or refused", () => {
  fuzz(hostile(parts.map(formatId)), (input) => {
    const id = unlessRefused("INVALID_ID", () => parseId(input));
    if (id) expect(formatId(id)).toBe(input.trim());
  });
});
