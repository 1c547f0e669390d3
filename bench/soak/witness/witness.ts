import type { Node } from "../../chains/start-node.js";
import type { Laggard } from "../faults/lag.js";
import type { Coin } from "../plan/deal.js";

/** What a transaction did to an escrow, by the chain's own events. */
export interface Action {
  readonly type: "initiated" | "funded" | "completed" | "cancelled" | "other";
  readonly ref: string;
  /** Of a completed escrow. Absent where it is the whole deposit. */
  readonly sellerShare?: bigint;
}

/** A transaction in a block. */
export interface Landed {
  readonly hash: string;
  readonly from: string;
  readonly height: number;
  readonly ok: boolean;
  readonly fee: bigint;
  /** The storage deposit that its sender paid, or was refunded if negative. */
  readonly storage?: bigint;
  readonly actions: readonly Action[];
}

export type Holding = Readonly<Record<Coin, bigint>>;

/** Reads a chain past the proxy, with the chain's own SDK and none of Crosshold. */
export interface Witness {
  height(): Promise<number>;
  holding(address: string): Promise<Holding>;
  /** What the contract holds, or on XRPL the escrow entries. */
  locked(): Promise<Holding>;
  block(height: number): Promise<Landed[]>;
  /** The same node, as it was at a block. */
  laggard(height: number): Promise<Laggard>;
  close(): Promise<void> | void;
}

export type OpenWitness = (node: Node) => Promise<Witness>;

const TYPES: readonly Action["type"][] = ["initiated", "funded", "completed", "cancelled"];

export const typeOf = (event: string) => TYPES.find((type) => type === event.toLowerCase()) ?? "other";

/** The escrow contract's address and the token's. */
export function addressesOf(node: Node): { contract: string; token: string } {
  return {
    contract: String(node.config().contract),
    token: node.token?.kind === "token" ? node.token.id : "",
  };
}
