import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz, hostile, unlessRefused } from "../../../../test/fuzz.js";
import { LIMITS } from "./limits.js";
import { formatTime, parseDuration, parseTime } from "./time.js";

const refusal = (reason) =>
  expect.objectContaining({ code: "INVALID_DEADLINE", message: expect.stringMatching(reason) });

test.each([
  1_893_456_000,
  "1893456000",
  new Date("2030-01-01T00:00:00.999Z"),
  "2030-01-01T00:00:00Z",
  "2030-01-01 02:00+02:00",
  "2029-12-31T19:00:00-0500",
])("reads the time %s", (input) => {
  expect(parseTime(input)).toBe(1_893_456_000);
});

test.each([
  [1_893_456_000_000, /milliseconds/],
  ["2030-01-01T00:00:00", /with its zone/],
  ["01/02/2030", /with its zone/],
  ["2030-02-30T00:00:00Z", /not a time/],
  [new Date(Number.NaN), /not a time/],
  [-5, /not a time/],
  [null, /not a time/],
])("refuses the time %s", (input, reason) => {
  expect(() => parseTime(input)).toThrow(refusal(reason));
});

test.each([
  ["500ms", 500],
  ["1h30m", 5_400_000],
  ["1h 30m", 5_400_000],
  ["1.5d", 129_600_000],
  ["2w", 1_209_600_000],
])("reads the duration %s", (input, milliseconds) => {
  expect(parseDuration(input)).toBe(milliseconds);
});

test.each(["2", 2, "", "0s", "-1h", "1M", "2 hours", "1h30", "999999w"])(
  "refuses the duration %s",
  (input) => {
    expect(() => parseDuration(input)).toThrow(refusal(/not a duration/));
  },
);

const seconds = fc.integer({ min: 1, max: LIMITS.latestTime });
const two = (number) => String(number).padStart(2, "0");

test("a time that is formatted parses back", () => {
  fuzz(seconds, (time) => expect(parseTime(formatTime(time))).toBe(time));
});

test("a date is read as the calendar has it, in any zone, and no field rolls over", () => {
  const fields = fc.tuple(
    fc.integer({ min: 1971, max: 2098 }),
    ...[13, 32, 25, 61, 61, 25, 61].map((max) => fc.nat(max)),
  );
  fuzz(fields, fc.constantFrom(1, -1), ([year, month, day, hour, minute, second, ...zone], sign) => {
    const local = `${year}-${two(month)}-${two(day)}T${two(hour)}:${two(minute)}:${two(second)}`;
    const text = `${local}${sign > 0 ? "+" : "-"}${zone.map(two).join(":")}`;
    const utc = Date.UTC(year, month - 1, day, hour, minute, second);
    // ISO 8601 lets 24:00:00 stand for the end of a day.
    const clock = local.endsWith("T24:00:00") ? utc - 1 : utc;
    const exists = new Date(clock).toISOString().startsWith(clock === utc ? local : local.slice(0, 10));
    const expected = utc / 1000 - sign * (zone[0] * 3_600 + zone[1] * 60);
    expect(unlessRefused("INVALID_DEADLINE", () => parseTime(text))).toBe(
      exists && zone[0] < 24 && zone[1] < 60 ? expected : undefined,
    );
  });
});

test("anything is a time within the limit, or refused", () => {
  fuzz(hostile(fc.oneof(seconds.map(formatTime), seconds.map(String))), (input) => {
    const time = unlessRefused("INVALID_DEADLINE", () => parseTime(input));
    if (time !== undefined) expect(parseTime(formatTime(time))).toBe(time);
  });
});

const UNITS = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const spans = fc.array(fc.tuple(fc.integer({ min: 1, max: 999 }), fc.constantFrom(...Object.keys(UNITS))), {
  minLength: 1,
  maxLength: 6,
});
const written = (parts) => parts.flat().join("");

test("a duration is the sum of its parts", () => {
  fuzz(spans, (parts) => {
    const total = parts.reduce((sum, [count, unit]) => sum + count * UNITS[unit], 0);
    expect(parseDuration(written(parts))).toBe(total);
  });
});

test("anything is a whole, positive number of milliseconds, or refused", () => {
  fuzz(hostile(spans.map(written)), (input) => {
    const length = unlessRefused("INVALID_DEADLINE", () => parseDuration(input));
    if (length === undefined) return;
    expect(input.trim()).toMatch(/^[\d. mshdw]+$/);
    expect(parseDuration(`${length}ms`)).toBe(length);
  });
});
