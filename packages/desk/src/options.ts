import { CrossholdError, type DurationInput, type Logger, parseDuration, Secret } from "@crosshold/core";
import { Faults, guardLogger, isRecord } from "@crosshold/core/adapter";
import type { Context } from "./context.js";
import type { DeskOptions } from "./desk.js";

const SAFETY = { gap: "2h", margin: "30m", maxLock: "48h" };
const SILENT: Logger = { debug() {}, info() {}, warn() {}, error() {} };

const invalid = (message: string) => new CrossholdError("INVALID_CONFIG", message);

/** Checks a desk's options, and fills in the defaults. */
export function parseOptions(options: DeskOptions): Omit<Context, "store" | "closed"> {
  if (!isRecord(options)) throw invalid("A desk needs { escrows, key, store }.");
  const { escrows, key, store, safety = {}, pollInterval = "5s", logger = SILENT, onBroadcast } = options;
  if (!isRecord(safety)) throw invalid('"safety" is an object, such as { gap: "2h" }.');
  const faults = new Faults("INVALID_CONFIG");
  faults.onlyFields("", options, [
    "escrows",
    "key",
    "store",
    "safety",
    "pollInterval",
    "logger",
    "onBroadcast",
  ]);
  faults.onlyFields("safety", safety, Object.keys(SAFETY));
  faults.throwIfAny("the desk's options");

  if (typeof escrows?.backend !== "function") throw invalid('"escrows" is what createEscrows resolves to.');
  if (typeof store !== "string" || store === "") throw invalid('"store" is a folder, or a postgres:// URL.');
  if (onBroadcast !== undefined && typeof onBroadcast !== "function")
    throw invalid('"onBroadcast" is a function.');

  const seconds = (rule: keyof typeof SAFETY) =>
    Math.ceil(milliseconds(`safety.${rule}`, options.safety?.[rule] ?? SAFETY[rule]) / 1000);
  return {
    escrows,
    key: parseKey(key),
    safety: { gap: seconds("gap"), margin: seconds("margin"), maxLock: seconds("maxLock") },
    pollInterval: milliseconds("pollInterval", pollInterval),
    logger: guardLogger(logger),
    onBroadcast,
  };
}

function parseKey(key: unknown): Secret {
  const text = key instanceof Secret ? key.reveal() : key;
  const digits = typeof text === "string" ? /^(?:0x)?([0-9a-f]{64})$/i.exec(text.trim())?.[1] : undefined;
  if (!digits) throw invalid("A desk's key is 32 random bytes. Give it as 64 hex digits.");
  return new Secret(`0x${digits.toLowerCase()}`);
}

function milliseconds(field: string, duration: DurationInput): number {
  let length: number;
  try {
    length = parseDuration(duration);
  } catch (error) {
    throw invalid(`${field}: ${(error as Error).message}`);
  }
  if (length > 0) return length;
  throw invalid(`${field}: It must be longer than zero.`);
}
