import { expect, test } from "vitest";
import { broadcastIn } from "./broadcast-in.js";

const raw = `c0ffee${JSON.stringify({ chain: "toy:dev", nonce: 1 })}`;

test.each([
  ["a JSON string", raw],
  ["JSON in a JSON string", JSON.stringify([raw])],
  ["hex", Buffer.from(raw).toString("hex")],
  ["base64", Buffer.from(raw).toString("base64")],
])("finds a transaction that is text, sent as %s", (_, param) => {
  const body = JSON.stringify({ method: "send", params: [param] });
  expect(broadcastIn(body, [{ raw }])).toBe(true);
  expect(broadcastIn(body, [{ raw }, { raw: raw.replace("c0ffee", "decade") }])).toBe(false);
  expect(broadcastIn(body, [])).toBe(false);
});
