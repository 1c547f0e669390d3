import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz, mutated, unlessRefused } from "../../../../test/fuzz.js";
import { parseJsonc } from "./parse-jsonc.js";

const json = fc.json({ maxDepth: 4, stringUnit: "binary" }).filter((text) => !text.includes('"__proto__":'));
const parse = (text) => parseJsonc(text, "The file");

test("JSON is read as JSON.parse reads it, with or without comments and trailing commas", () => {
  fuzz(json, (text) => {
    const value = JSON.parse(text);
    const relaxed = JSON.stringify(value, null, 1)
      .replace(/\n *[}\]]/g, ",$&")
      .replaceAll("\n", ' // "a": [\n/* } */');
    expect(parse(text)).toEqual(value);
    expect(parse(relaxed)).toEqual(value);
  });
});

test("damaged text is read as plain data, or refused", () => {
  const names = fc.constantFrom(
    '{"__proto_":{"a":1}}',
    '{"\\u005f_proto__":{"a":1}}',
    '{"constructor":{"prototype":{"a":1}}}',
  );
  fuzz(mutated(fc.oneof(json, names)), (text) => {
    const value = unlessRefused("INVALID_CONFIG", () => parse(text));
    if (value === undefined) return;
    if (!text.includes("/") && !/,\s*[}\]]/.test(text)) expect(value).toEqual(JSON.parse(text));
    JSON.stringify(value, (_, field) => {
      if (typeof field === "object" && field !== null)
        expect([Object.prototype, Array.prototype].includes(Object.getPrototypeOf(field))).toBe(true);
      return field;
    });
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});
