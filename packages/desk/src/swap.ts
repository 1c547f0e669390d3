import type { Asset, Currency } from "@crosshold/core";

/** The maker writes the offer, holds the secret, and locks first and for longer. The taker accepts it. */
export type Side = "maker" | "taker";

/** One of a swap's two locks. */
export interface Leg extends Currency {
  /** The backend that this desk's config has for it. */
  readonly backend: string;
  readonly chain: string;
  readonly contract: string;
  readonly asset: Asset;
  /** What is locked, in base units. */
  readonly amount: bigint;
  /** The least that must reach the payee, after any issuer's fee. */
  readonly netAmount: bigint;
  /** The taker's address is absent until the offer is accepted. */
  readonly payer?: string;
  readonly payee?: string;
  /** Unix seconds, by this leg's own chain. */
  readonly expiresAt: number;
  /** The escrow, once it is known. */
  readonly id?: string;
  readonly state: "unlocked" | "locked" | "claimed" | "refunded";
  /**
   * The fees that this desk has paid on this leg's chain, in `feeCurrency`. After a restart, it lacks the fee of
   * a transaction whose effect the chain shows but whose receipt the node is slow to give.
   */
  readonly fees: bigint;
  readonly feeCurrency: Currency;
}

/**
 * `offered` waits for an acceptance and `open` is under way. The rest are final: `completed` (this desk was paid,
 * and its own lock has ended too), `refunded` (it has its own lock back), `abandoned` (it never locked), and
 * `lost` (its lock was claimed, and the other was refunded before it could claim).
 */
export type SwapState = "offered" | "open" | "completed" | "refunded" | "abandoned" | "lost";

/** What a swap waits for, or what the desk does next. */
export type NextAction =
  "await-acceptance" | "await-lock" | "lock" | "await-secret" | "claim" | "refund" | "none";

/** A swap as one of its two desks sees it. It never holds the secret. */
export interface Swap {
  /** The same at both desks, and after `recover`. */
  readonly id: string;
  readonly side: Side;
  readonly state: SwapState;
  readonly hash: string;
  /** The lock that this desk pays into. */
  readonly give: Leg;
  /** The lock that pays this desk. Absent only in a recovered swap whose other lock was never found. */
  readonly get?: Leg;
  readonly next: NextAction;
  /** When the wait or the chance for `next` ends, in Unix seconds. */
  readonly until?: number;
  /** Why the last step failed or a lock was rejected. It may quote the other party: escape it before you show it. */
  readonly problem?: string;
  /** Free text from the offer. It is the maker's: escape it before you show it. */
  readonly note?: string;
  /** Unix seconds. */
  readonly createdAt: number;
  readonly settledAt?: number;
}
