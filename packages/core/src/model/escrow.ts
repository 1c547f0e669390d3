import type { Asset } from "./asset.js";
import type { Terms } from "./terms.js";

/** `created`, then `funded`, then one of the two ends, both of which are final. */
export type State = "created" | "funded" | "completed" | "cancelled";

/** One side of an escrow. */
export type Party = "buyer" | "seller";

/** What an account is to an escrow. */
export type Role = Party | "arbiter" | "stranger";

/** The verbs that act on an escrow that exists. */
export type EscrowVerb = "deposit" | "approve" | "cancel" | "dispute" | "rule" | "withdraw";

/** Every operation that writes to a chain. */
export type Verb = "initiate" | EscrowVerb | "deploy";

/** A block or ledger. */
export interface Head {
  readonly height: number;
  /** The chain's clock at that block, in whole Unix seconds. */
  readonly time: number;
}

/** An arbiter's vote: the seller's share in base units. The buyer gets the rest. */
export interface Ruling {
  readonly arbiter: string;
  readonly sellerShare: bigint;
}

/** A dispute. It stays readable after settlement. */
export interface Dispute {
  /** The escrow's deadline from now on: the end of the ruling period, or `expiresAt` if that is later. */
  readonly endsAt: number;
  /** Each arbiter's latest vote, in the order of the terms' arbiters. May be empty once settled. */
  readonly rulings: readonly Ruling[];
}

/** A payout that could not be delivered. Its owner collects it with `withdraw`. */
export interface Credit {
  readonly party: Party;
  readonly asset: Asset;
  readonly amount: bigint;
}

/** What a chain knows of an escrow. */
export interface EscrowRecord extends Terms {
  readonly state: State;
  /** Who has approved a `mutual` escrow. Both stay `false` under the other rules. */
  readonly approvals: { readonly buyer: boolean; readonly seller: boolean };
  readonly dispute?: Dispute;
  /** A hashlock's secret, once it has been revealed. Lower-case hex, with `0x`. */
  readonly secret?: string;
  /** How the deposit was divided, credits included. Absent until a funded escrow is settled. */
  readonly payout?: { readonly buyer: bigint; readonly seller: bigint };
  /** It is cancelled, and the node no longer has the history that tells whether there was a deposit to refund. */
  readonly payoutUnknown?: true;
  readonly credits: readonly Credit[];
  /** How much of the deposit is still on offer, in a deal that can be taken in parts. */
  readonly remaining?: bigint;
  /** The least that reaches the seller, where the asset's issuer or the contract takes a fee out of `amount`. */
  readonly netAmount?: bigint;
  /** It also waits for a time, and can be approved only later than this. Terms cannot ask for that. */
  readonly lockedUntil?: number;
  /** How what is on the chain departs from these terms, as a lookalike does. Rely on no escrow that has one. */
  readonly discrepancy?: string;
}

/** An escrow, as `query` returns it. */
export interface Escrow extends EscrowRecord {
  /** Names the chain, the contract and the escrow. It is all that the other party needs. */
  readonly id: string;
  /** The escrow is open and its deadline has passed, so it can only be cancelled. */
  readonly expired: boolean;
  /** A party has disputed it, whether or not it has been settled since. */
  readonly disputed: boolean;
  /** What each role may do now. */
  readonly next: Readonly<Record<Role, readonly EscrowVerb[]>>;
  /** The block that this was read at. */
  readonly asOf: Head;
}

/** What can happen to an escrow. */
export type EventType =
  "initiated" | "funded" | "approved" | "disputed" | "ruled" | "completed" | "cancelled" | "withdrawn";

/** Something that happened to an escrow, as `watch` yields it. */
export interface EscrowEvent {
  readonly type: EventType;
  /** Who approved, ruled or withdrew. */
  readonly by?: string;
  /** The escrow as last read, which may already show later events. */
  readonly escrow: Escrow;
  /** Give this to `watch` to go on after this event, from any process. */
  readonly cursor: string;
}
