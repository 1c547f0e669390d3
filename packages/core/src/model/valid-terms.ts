import { utf8ToBytes } from "@noble/hashes/utils.js";
import { LIMITS } from "./limits.js";
import { refusal } from "./refusal.js";
import { toHex32 } from "./secret.js";
import { ANYONE, type Terms } from "./terms.js";

const within = (value: number, least: number, most: number) => value >= least && value <= most;

/** Everyone whom the terms name. */
export const accountsOf = ({ buyer, seller, arbitration }: Terms) => [
  buyer,
  seller,
  ...(arbitration?.arbiters ?? []),
];

/** The deposit, and the price if there is one. */
export const fundsOf = (terms: Terms) =>
  terms.release.kind === "payment" ? [terms, terms.release] : [terms];

/** A ledger's own check of new terms. The pipeline checks them too, but a ledger cannot rely on its clients. */
export function enforceTerms(terms: Terms, now: number): void {
  if (!validTerms(terms, now)) throw refusal("INVALID_TERMS");
  if (!fundsOf(terms).every(({ amount }) => typeof amount === "bigint" && amount > 0n)) {
    throw refusal("INVALID_AMOUNT");
  }
}

function validTerms(terms: Terms, now: number): boolean {
  const accounts = accountsOf(terms);
  return (
    new Set(accounts).size === accounts.length &&
    terms.seller !== ANYONE &&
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
    within(arbitration.rulingPeriod, LIMITS.minRulingPeriod, LIMITS.maxRulingPeriod)
  );
}
