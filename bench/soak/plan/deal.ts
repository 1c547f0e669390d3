import type { State, TermsInput } from "@crosshold/core";

export type Coin = "native" | "token";

export interface Money {
  readonly coin: Coin;
  /** In base units. */
  readonly amount: bigint;
}

export type Step = {
  readonly by: string;
  /** It waits until the chain's clock has been moved past the near deadlines. */
  readonly late?: boolean;
  /** Its caller aborts the first try this many milliseconds after the signature. */
  readonly abortAfter?: number;
} & (
  | { readonly verb: "initiate" | "deposit" | "cancel" | "dispute" }
  | { readonly verb: "approve"; readonly secret?: string }
  | { readonly verb: "rule"; readonly sellerShare: bigint }
);

/** One escrow, all that is to be done to it, and how that must leave it. */
export interface Deal {
  readonly key: string;
  /** The client process that holds its parties' keys. */
  readonly client: number;
  readonly buyer: string;
  readonly terms: TermsInput;
  readonly deposit: Money;
  /** What the seller pays for the deposit, under a `payment` release. */
  readonly price?: Money;
  readonly steps: readonly Step[];
  readonly end: State;
  /** How much of the deposit the seller ends with. */
  readonly sellerShare: bigint;
}
