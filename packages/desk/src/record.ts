import type { Asset, Currency, Pending } from "@crosshold/core";
import type { Deal } from "./protocol/deal.js";
import type { Leg, NextAction, Side, Swap, SwapState } from "./swap.js";

/** A write that the desk has signed, stored before its broadcast. */
export interface Intent {
  readonly pending: Pending;
  /** Milliseconds since 1970. */
  readonly signedAt: number;
  /** A node is known to have taken it. */
  readonly sent?: true;
}

/** A `Leg` as plain JSON, with what the desk has under way on it. Amounts are strings of base units. */
export interface LegRecord extends Currency {
  readonly backend: string;
  readonly chain: string;
  readonly contract: string;
  readonly asset: Asset;
  readonly amount: string;
  readonly netAmount: string;
  readonly payer?: string;
  readonly payee?: string;
  readonly expiresAt: number;
  readonly feeCurrency: Currency;
  /** A height from before this leg can have been locked. */
  readonly since: number;
  readonly id?: string;
  readonly state: Leg["state"];
  /** The fee of each transaction that this desk has paid for, by its hash. */
  readonly fees: Readonly<Record<string, string>>;
  /** Oldest first. Each stays until the chain has said what became of it, or it can no longer matter. */
  readonly intents: readonly Intent[];
  /** The payout to this desk became a credit, which is yet to be withdrawn. */
  readonly owed?: true;
  /** How many transactions in a row failed on chain, and when the last did, in milliseconds since 1970. */
  readonly failures?: { readonly count: number; readonly at: number };
}

/** The search for a lock that could be on any backend. */
export interface Search {
  /** The key that it must have. */
  readonly key: string;
  /** For each backend whose whole list has been read, by name: a height from before that. */
  readonly listed: Readonly<Record<string, number>>;
}

/** All that a desk keeps of a swap. It is plain JSON, and never holds the secret. */
export interface SwapRecord {
  readonly version: 1;
  readonly id: string;
  readonly hash: string;
  readonly side: Side;
  readonly state: SwapState;
  /** The offer's text, which the maker checks an acceptance against. */
  readonly offer?: string;
  /** What was agreed. Absent until an offer is accepted, and during a `search`. */
  readonly deal?: Deal;
  /** The offer's last second, by the chain of the maker's leg. Without it, as after `recover`, nothing is locked. */
  readonly validUntil?: number;
  /** Set in a recovered swap whose other lock is not found yet. */
  readonly search?: Search;
  readonly give: LegRecord;
  readonly get?: LegRecord;
  /** The maker has signed a claim, so the secret may be public. */
  readonly exposed?: true;
  readonly next: NextAction;
  readonly until?: number;
  readonly problem?: string;
  readonly note?: string;
  readonly createdAt: number;
  readonly settledAt?: number;
}

/** A leg of a new swap. */
export interface NewLeg extends Omit<Leg, "id" | "state" | "fees"> {
  /** The height of its chain's final block, read before the other side can have locked. */
  readonly since: number;
}

/** What a record starts from. */
export interface NewSwap extends Pick<SwapRecord, "id" | "hash" | "side" | "offer" | "deal" | "note"> {
  readonly validUntil: number;
  readonly give: NewLeg;
  readonly get: NewLeg;
}

/** The record of a swap with nothing locked: `offered` without a deal, and `open` with one. */
export function newRecord({ give, get, ...swap }: NewSwap): SwapRecord {
  const opening = swap.side === "maker" ? "lock" : "await-lock";
  return {
    version: 1,
    ...swap,
    state: swap.deal ? "open" : "offered",
    next: swap.deal ? opening : "await-acceptance",
    until: swap.validUntil,
    give: newLeg(give),
    get: newLeg(get),
    createdAt: Math.floor(Date.now() / 1000),
  };
}

export function newLeg(leg: NewLeg): LegRecord {
  return {
    ...leg,
    amount: `${leg.amount}`,
    netAmount: `${leg.netAmount}`,
    state: "unlocked",
    fees: {},
    intents: [],
  };
}

export function toSwap(record: SwapRecord): Swap {
  const { id, side, state, hash, give, get, next, until, problem, note, createdAt, settledAt } = record;
  return {
    id,
    side,
    state,
    hash,
    give: toLeg(give),
    ...(get && { get: toLeg(get) }),
    next,
    ...(until !== undefined && { until }),
    ...(problem !== undefined && { problem }),
    ...(note !== undefined && { note }),
    createdAt,
    ...(settledAt !== undefined && { settledAt }),
  };
}

function toLeg({ since, intents, owed, failures, amount, netAmount, fees, ...leg }: LegRecord): Leg {
  const paid = Object.values(fees).reduce((sum, fee) => sum + BigInt(fee), 0n);
  return { ...leg, amount: BigInt(amount), netAmount: BigInt(netAmount), fees: paid };
}

/** The name of the store's lock on a swap. Hold it from reading the record to updating it. */
export const swapLock = (id: string) => `swap ${id}`;
