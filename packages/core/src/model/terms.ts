import type { AmountInput } from "./amount.js";
import type { Asset, AssetInput } from "./asset.js";
import type { DurationInput, TimeInput } from "./time.js";

/** The `seller` of a public deal: whoever pays its price first. No chain has this address. */
export const ANYONE = "anyone";

/** When the seller is paid. */
export type Release =
  /** Buyer and seller have each approved, in either order. */
  | { readonly kind: "mutual" }
  /** Anyone presents the 32-byte secret whose SHA-256 is `hash` (lower-case hex, with `0x`). */
  | { readonly kind: "hashlock"; readonly hash: string }
  /** Anyone approves later than `after` (Unix seconds). */
  | { readonly kind: "time"; readonly after: number }
  /** The seller approves, and pays the buyer this price in the same transaction. */
  | { readonly kind: "payment"; readonly asset: Asset; readonly amount: bigint };

/** Who decides a disputed `mutual` escrow. */
export interface Arbitration {
  readonly arbiters: readonly string[];
  /** How many arbiters must rule the same split. */
  readonly threshold: number;
  /** How long they have, in seconds from the dispute. */
  readonly rulingPeriod: number;
}

/** Everything that is fixed when an escrow is initiated, in canonical form. */
export interface Terms {
  readonly buyer: string;
  /** An address, or `"anyone"` in a public deal that nobody has taken. */
  readonly seller: string;
  /** The seller's destination tag, on a chain that has them. */
  readonly sellerTag?: number;
  readonly asset: Asset;
  /** In base units. */
  readonly amount: bigint;
  readonly release: Release;
  /** The last second, by the chain's clock, at which depositing and approving work. Unix seconds. */
  readonly expiresAt?: number;
  /** Whether the buyer may take a deposit back at any time. */
  readonly revocable: boolean;
  readonly arbitration?: Arbitration;
  /** The idempotency key. It is public. Empty where the chain has nowhere to keep one. */
  readonly key: string;
}

/** A release rule as a caller writes it. */
export type ReleaseInput =
  | "mutual"
  | { readonly kind: "mutual" }
  | { readonly kind: "hashlock"; readonly hash: string | Uint8Array }
  | { readonly kind: "time"; readonly after: TimeInput }
  | { readonly kind: "payment"; readonly asset?: AssetInput; readonly amount?: AmountInput };

/** Arbiters as a caller names them. */
export interface ArbitrationInput {
  readonly arbiters: readonly string[];
  /** Default: a majority. */
  readonly threshold?: number;
  /** Default: 14 days. */
  readonly rulingPeriod?: DurationInput;
}

/** Terms as a caller writes them. The buyer is whoever signs. */
export interface TermsInput {
  /** An address. Under a `payment` release, `"anyone"` makes a public deal, where the backend has them. */
  readonly seller: string;
  readonly sellerTag?: number;
  /** Default: the native coin. */
  readonly asset?: AssetInput;
  /** May be left out for an NFT. */
  readonly amount?: AmountInput;
  /** Default: `mutual`. */
  readonly release?: ReleaseInput;
  readonly expiresAt?: TimeInput;
  /** A deadline counted from the chain's present time. It cannot go with `key`. */
  readonly expiresIn?: DurationInput;
  /** Default: `false`. A buyer who can take the money back at any moment gives the seller no protection. */
  readonly revocable?: boolean;
  readonly arbitration?: ArbitrationInput;
  /** The same buyer, terms and key give the same escrow, however often it is initiated. Default: random. */
  readonly key?: string;
  /** Deposit too, in the same transaction where the chain allows. */
  readonly fund?: boolean;
}
