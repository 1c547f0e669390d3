import { expect, test } from "vitest";
import { parseDuration, parseTime } from "./time.js";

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
