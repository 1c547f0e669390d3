import type { Side } from "../swap.js";

/** Every term of one lock, in its chain's canonical spelling. Amounts are strings of base units. */
export interface DealLeg {
  readonly chain: string;
  readonly contract: string;
  /** The short form, as `formatAsset` writes it. */
  readonly asset: string;
  readonly amount: string;
  /** The least that must reach the payee. */
  readonly netAmount: string;
  readonly payer: string;
  readonly payee: string;
  /** Unix seconds, by this leg's own chain. */
  readonly expiresAt: number;
}

/** What two parties agreed, as plain JSON. Each leg is named for the side that pays into it. */
export interface Deal {
  /** Public. With the maker's key, it gives the secret. */
  readonly nonce: string;
  readonly hash: string;
  readonly maker: DealLeg;
  readonly taker: DealLeg;
}

/** A deal that lacks the taker's addresses. */
export interface Offer extends Pick<Deal, "nonce" | "hash"> {
  readonly maker: Omit<DealLeg, "payee">;
  readonly taker: Omit<DealLeg, "payer">;
  /** The last second at which it can be accepted, by the chain of the maker's leg. */
  readonly validUntil: number;
  readonly note?: string;
}

/** The taker's account on the chain of each leg. */
export interface TakerAddresses {
  /** Is paid by the maker's leg. */
  readonly payee: string;
  /** Pays into the taker's leg. */
  readonly payer: string;
}

export function toDeal({ nonce, hash, maker, taker }: Offer, { payee, payer }: TakerAddresses): Deal {
  return { nonce, hash, maker: { ...maker, payee }, taker: { ...taker, payer } };
}

export const otherSide = (side: Side): Side => (side === "maker" ? "taker" : "maker");

/** A swap's id follows from its hash, so both desks and `recover` agree on it. */
export const swapId = (hash: string): string => hash.slice(2, 18);
