import { utf8ToBytes } from "@noble/hashes/utils.js";
import { formatAsset } from "../../model/asset.js";
import { LIMITS } from "../../model/limits.js";
import { refusal } from "../../model/refusal.js";
import { toHex32 } from "../../model/secret.js";
import type { Terms } from "../../model/terms.js";
import type { ChainState } from "./state.js";
import { isAddress } from "./wire.js";

const within = <T extends number | bigint>(value: T, least: T, most: T) => value >= least && value <= most;

/** The contract's own check of new terms. Core checks them too, but a chain cannot rely on its clients. */
export function checkTerms(terms: Terms, state: ChainState, now: number): void {
  if (!validTerms(terms, state, now)) throw refusal("INVALID_TERMS");
  for (const { asset, amount } of terms.release.kind === "payment" ? [terms, terms.release] : [terms]) {
    const info = state.assets.get(formatAsset(asset));
    if (!info) throw refusal("INVALID_TERMS");
    if (!within(amount, 1n, info.maxAmount)) throw refusal("INVALID_AMOUNT");
  }
}

function validTerms(terms: Terms, state: ChainState, now: number): boolean {
  const accounts = [terms.buyer, terms.seller, ...(terms.arbitration?.arbiters ?? [])];
  return (
    accounts.every((account) => isAddress(account) && !state.contracts.has(account)) &&
    new Set(accounts).size === accounts.length &&
    terms.sellerTag === undefined &&
    (terms.expiresAt === undefined || within(terms.expiresAt, now, LIMITS.latestTime)) &&
    utf8ToBytes(terms.key).length <= LIMITS.keyBytes &&
    validRelease(terms) &&
    validArbitration(terms)
  );
}

function validRelease({ release, expiresAt }: Terms): boolean {
  switch (release.kind) {
    case "mutual":
    case "payment":
      return true;
    case "hashlock":
      return expiresAt !== undefined && toHex32(release.hash) === release.hash;
    case "time":
      // Approving needs a second that is later than `after` and not later than the deadline.
      return within(release.after, 1, expiresAt === undefined ? LIMITS.latestTime : expiresAt - 1);
  }
}

function validArbitration({ arbitration, release }: Terms): boolean {
  if (!arbitration) return true;
  return (
    release.kind === "mutual" &&
    arbitration.arbiters.length <= LIMITS.arbiters &&
    within(arbitration.threshold, 1, arbitration.arbiters.length) &&
    within<number>(arbitration.rulingPeriod, LIMITS.minRulingPeriod, LIMITS.maxRulingPeriod)
  );
}
