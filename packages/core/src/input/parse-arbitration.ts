import { LIMITS } from "../model/limits.js";
import type { Arbitration } from "../model/terms.js";
import { type DurationInput, parseDuration } from "../model/time.js";
import type { Job } from "../runtime/session.js";
import { type Faults, isRecord } from "./faults.js";
import { parseAddress } from "./parse-address.js";

const DEFAULT_RULING_PERIOD = "14d";

export function parseArbitration(
  { connection }: Job,
  input: unknown,
  parties: readonly (string | undefined)[],
  faults: Faults,
): Arbitration | undefined {
  if (input === undefined) return undefined;
  const fields = isRecord(input) ? input : {};
  faults.onlyFields("arbitration", fields, ["arbiters", "threshold", "rulingPeriod"]);
  const named: unknown[] = Array.isArray(fields.arbiters) ? fields.arbiters : [];
  if (named.length === 0 || named.length > LIMITS.arbiters) {
    return faults.add("arbitration.arbiters", `Give a list of 1 to ${LIMITS.arbiters} addresses.`);
  }

  const arbiters: string[] = [];
  for (const [index, each] of named.entries()) {
    const path = `arbitration.arbiters.${index}`;
    const arbiter = faults.check(path, () => parseAddress(connection, each).address);
    if (arbiter === undefined) continue;
    if (parties.includes(arbiter)) faults.add(path, "A party cannot be an arbiter too. Name someone else.");
    if (arbiters.includes(arbiter)) faults.add(path, "This arbiter is named twice. Name each once.");
    arbiters.push(arbiter);
  }

  const threshold = (fields.threshold ?? Math.floor(named.length / 2) + 1) as number;
  if (!Number.isInteger(threshold) || threshold < 1 || threshold > named.length) {
    faults.add(
      "arbitration.threshold",
      `Give a whole number from 1 to ${named.length}, the number of arbiters.`,
    );
  }

  const period = (fields.rulingPeriod ?? DEFAULT_RULING_PERIOD) as DurationInput;
  const rulingPeriod = faults.check("arbitration.rulingPeriod", () =>
    Math.floor(parseDuration(period) / 1000),
  );
  if (rulingPeriod === undefined) return undefined;
  if (rulingPeriod < LIMITS.minRulingPeriod || rulingPeriod > LIMITS.maxRulingPeriod) {
    faults.add("arbitration.rulingPeriod", "Give the arbiters from 1 day to 365 days.");
  }
  return { arbiters, threshold, rulingPeriod };
}
