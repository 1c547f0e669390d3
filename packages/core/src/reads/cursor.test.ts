import * as v from "valibot";
import { expect, test } from "vitest";
import { anyText, fuzz, hostile, unlessRefused } from "../../../../test/fuzz.js";
import { cursors } from "./cursor.js";

const session = { name: "main", connection: { chain: "memory:a", contract: "c" } };
const pages = cursors(session, "list alice", v.string());

test("a cursor holds any position, for its own subject alone", () => {
  const others = cursors(session, "list bob", v.string());
  fuzz(anyText, (position) => {
    const cursor = pages.write(position);
    expect(cursor).toMatch(/^[\w.-]+$/);
    expect(pages.read(cursor)).toBe(position);
    expect(unlessRefused("INVALID_INPUT", () => others.read(cursor))).toBeUndefined();
  });
});

test("anything but a cursor as it was written is refused", () => {
  fuzz(hostile(anyText.map(pages.write)), (input) => {
    const position = unlessRefused("INVALID_INPUT", () => pages.read(input));
    if (position !== undefined) expect(pages.write(position)).toBe(input.trim());
  });
});
