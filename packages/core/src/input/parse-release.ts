import { toHex32 } from "../model/secret.js";
import type { Release } from "../model/terms.js";
import { parseTime, type TimeInput } from "../model/time.js";
import type { Job } from "../runtime/session.js";
import { type Faults, isRecord } from "./faults.js";
import { parseFunds } from "./parse-funds.js";

export async function parseRelease(job: Job, input: unknown, faults: Faults): Promise<Release | undefined> {
  const release = isRecord(input) ? input : { kind: input ?? "mutual" };
  switch (release.kind) {
    case "mutual":
      faults.onlyFields("release", release, ["kind"]);
      return { kind: "mutual" };
    case "hashlock": {
      faults.onlyFields("release", release, ["kind", "hash"]);
      const hash = toHex32(release.hash);
      if (!hash) return faults.add("release.hash", "Give the SHA-256 of a 32-byte secret, as 64 hex digits.");
      return { kind: "hashlock", hash };
    }
    case "time":
      faults.onlyFields("release", release, ["kind", "after"]);
      return faults.check("release.after", () => ({
        kind: "time",
        after: parseTime(release.after as TimeInput),
      }));
    case "payment": {
      faults.onlyFields("release", release, ["kind", "asset", "amount"]);
      const price = await parseFunds(job, release, "release.", faults);
      return price && { kind: "payment", ...price };
    }
    default:
      return faults.add("release", 'Give a rule whose "kind" is "mutual", "hashlock", "time" or "payment".');
  }
}
