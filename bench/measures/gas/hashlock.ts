import type { JsonRpcProvider, Wallet } from "ethers";
import type { Node } from "../../chains/start-node.js";

/** The chain and the accounts that every contract is measured on. */
export interface Stage {
  readonly node: Node;
  readonly provider: JsonRpcProvider;
  readonly buyer: Wallet;
  readonly seller: Wallet;
}

interface Swap {
  /** Absent for the native coin. */
  readonly token?: string;
  readonly amount: bigint;
  readonly hash: string;
  /** Unix seconds. */
  readonly expiresAt: number;
}

/** The buyer locks and refunds, and the seller claims. Each gives the hash of its mined transaction. */
interface Locked {
  readonly transaction: string;
  claim(secret: string): Promise<string>;
  refund(): Promise<string>;
}

/** One project's deployed hashlock. */
export interface Hashlock {
  readonly name: string;
  /** The contract that takes the buyer's tokens. */
  readonly spender: string;
  lock(swap: Swap): Promise<Locked>;
}
