import type { CrossholdError, Terms } from "@crosshold/core";
import type { Funds } from "@crosshold/core/adapter";
import type { Message } from "./transaction.js";

/** The hashlocked escrow that a call opens, with its terms as the contract has them. */
export interface Claim {
  readonly terms: Terms;
  readonly packed: string;
}

/** One transaction of a plan: its message, and what a dry run must know besides. */
export interface Call extends Message {
  /** The token or NFT that the sender must hold for the plan to work. */
  readonly spends?: Funds;
  /** The payouts that it must have gas for, even where a dry run makes none or makes them cheaply. */
  readonly reservedPayouts?: number;
  /** Set where `data` holds a hashlock's secret, so that it must not be shown to the node. */
  readonly claims?: Claim;
  /** A fault that is found without asking the chain. The dry run throws it. */
  readonly fault?: CrossholdError;
}
