import { CrossholdError, type Terms } from "@crosshold/core";
import { fits, tokenOf } from "./amount.js";
import { fault } from "./errors.js";
import { memosOf, offerOf } from "./memo.js";

/** Close times are rounded to 10 s, so a shorter window between two times may hold no ledger. */
const NARROWEST_WINDOW = 20;
/** The ledger takes 1,024 bytes of memos, framing included. */
const MEMO_BYTES = 1_000;
/** Stands in for the hash of an approval, so that an estimate needs no key. */
export const ANY_HASH = `0x${"0".repeat(64)}`;

/** Throws for terms that the ledger cannot hold. */
export function checkTerms(terms: Terms): void {
  const { asset, amount, release, expiresAt = 0 } = terms;
  if (asset.kind === "token" && !("mpt" in tokenOf(asset.id)) && !fits(amount)) throw fault("rounding");
  if (release.kind === "time" && expiresAt - release.after < NARROWEST_WINDOW) {
    throw new CrossholdError(
      "INVALID_DEADLINE",
      `No ledger may close between the release time and the deadline. Leave at least ${NARROWEST_WINDOW} seconds.`,
    );
  }
  const [memo] = memosOf(offerOf(terms, 2 ** 32, ANY_HASH));
  if ((memo?.Memo.MemoData?.length ?? 0) > 2 * MEMO_BYTES) {
    throw new CrossholdError("INVALID_TERMS", "These terms do not fit in a memo. Use a shorter key.");
  }
}
