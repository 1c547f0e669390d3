import { CrossholdError } from "../errors.js";
import { LIMITS } from "./limits.js";
import { quoted } from "./quoted.js";

/** A `Date`, whole Unix seconds, or ISO 8601 with a zone, such as `"2030-01-01T12:00:00Z"`. */
export type TimeInput = Date | number | string;

/** Numbers with units, such as `"500ms"`, `"90s"`, `"1h30m"`, `"14d"` or `"2w"`. A bare number names no unit. */
export type DurationInput = string;

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
const DURATION_PART = /(\d+(?:\.\d+)?) ?(ms|s|m|h|d|w) ?/gy;
const ISO = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(Z|[+-]\d\d:?\d\d)$/i;

/** A duration in milliseconds. */
export function parseDuration(input: DurationInput): number {
  const text = typeof input === "string" && input.length <= LIMITS.textLength ? input.trim() : "";
  let read = 0;
  let total = 0;
  for (const [part, count, unit] of text.matchAll(DURATION_PART)) {
    read += part.length;
    total += Number(count) * (MILLISECONDS[unit ?? ""] ?? 0);
  }
  if (read === text.length && total >= 1 && total <= LIMITS.latestTime * 1000) return Math.round(total);
  throw new CrossholdError(
    "INVALID_DEADLINE",
    `${quoted(input)} is not a duration. Write a positive number with its unit, such as "90s", "2h" or "14d".`,
  );
}

/** A time in whole Unix seconds. A fraction of a second is dropped, as it is by the chains. */
export function parseTime(input: TimeInput): number {
  const seconds = Math.floor(toSeconds(input));
  if (!(seconds > 0)) {
    throw new CrossholdError(
      "INVALID_DEADLINE",
      `${quoted(input)} is not a time. Give Unix seconds, or a date and time with its zone, such as "2030-01-01T12:00:00Z".`,
    );
  }
  if (seconds > LIMITS.latestTime) {
    const advice =
      typeof input === "object" ? "Choose an earlier time." : "If it is in milliseconds, divide it by 1000.";
    throw new CrossholdError("INVALID_DEADLINE", `That time is after the year 2099. ${advice}`);
  }
  return seconds;
}

function toSeconds(input: unknown): number {
  if (input instanceof Date) return input.getTime() / 1000;
  if (typeof input === "number") return input;
  if (typeof input !== "string" || input.length > LIMITS.textLength) return Number.NaN;
  const text = input.trim();
  if (/^\d+$/.test(text)) return Number(text);
  const [, day, minute, second = ":00", zone = ""] = ISO.exec(text) ?? [];
  // `Date` rolls 30 February over into March instead of refusing it.
  if (!day || new Date(`${day}T00:00Z`).getUTCDate() !== Number(day.slice(8))) return Number.NaN;
  return Date.parse(`${day}T${minute}${second}${zone.toUpperCase().replace(/(\d\d)(\d\d)/, "$1:$2")}`) / 1000;
}

/** Unix seconds as ISO 8601. Other software can put any number on a chain, so one that is no date stays a number. */
export function formatTime(seconds: number): string {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? `${seconds} (Unix time)` : date.toISOString().replace(".000", "");
}
