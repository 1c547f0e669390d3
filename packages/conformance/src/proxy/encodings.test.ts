import { inspect } from "node:util";
import { expect, test } from "vitest";
import { bytesFinder } from "./encodings.js";

const secret = Buffer.from("fb1e5c9a07d3ff42be6180c4a95d2e73f0b8146ce7293adf58c1b06e94a7d325", "hex");
const other = Buffer.from(secret).reverse();

const inside = (bytes, offset) => Buffer.concat([Buffer.alloc(offset, 1), bytes, Buffer.alloc(5, 2)]);
const json = (bytes, encoding) => Buffer.from(JSON.stringify({ secret: bytes.toString(encoding) }));

const WRITTEN = {
  "upper-case hex": (bytes) => bytes.toString("hex").toUpperCase(),
  "base64 inside a longer message": (bytes, offset) => inside(bytes, offset).toString("base64"),
  base64url: (bytes, offset) => inside(bytes, offset).toString("base64url"),
  "a JSON array": (bytes) => JSON.stringify([...bytes]),
  "a printed Buffer": (bytes) => inspect(bytes),
  "a number": (bytes) => BigInt(`0x${bytes.toString("hex")}`).toString(),
  "hex in JSON in base64": (bytes, offset) => inside(json(bytes, "hex"), offset).toString("base64"),
  "base64 in JSON in hex": (bytes, offset) => inside(json(bytes, "base64"), offset).toString("hex"),
};

test.for(Object.entries(WRITTEN))("finds a secret written as %s, and no other", ([, write]) => {
  for (const offset of [0, 1, 2]) {
    expect(bytesFinder(secret)(write(secret, offset))).toBe(true);
    expect(bytesFinder(secret)(write(other, offset))).toBe(false);
  }
});
