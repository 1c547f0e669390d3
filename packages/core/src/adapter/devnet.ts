import type { BackendConfig } from "../config/config.js";
import type { Asset } from "../model/asset.js";
import type { Adapter } from "./adapter.js";

/** An account that a devnet has funded. Its key is worth nothing anywhere else. */
export interface DevnetAccount {
  readonly address: string;
  readonly key: string;
}

/** How a devnet starts. */
export interface DevnetOptions {
  /** On 127.0.0.1. Default: any free one. */
  readonly port?: number;
  /**
   * `live` (the default) keeps the chain's clock running, with a block at least every second.
   * `manual` stops it: it moves only by `setTime`, and blocks are made only for transactions.
   */
  readonly clock?: "live" | "manual";
}

/** A local chain with funded accounts and the contract deployed. It makes a block for each transaction. */
export interface Devnet {
  readonly adapter: Adapter;
  /** Its CAIP-2 id. */
  readonly chain: string;
  /** Where it listens. Absent for a chain inside this process. */
  readonly url?: string;
  /** At least eight, each with at least 1,000 of the native coin and of `token`. */
  readonly accounts: readonly DevnetAccount[];
  /** A fungible token, where the chain has them. */
  readonly token?: Asset;
  /** A backend for this chain, as plain JSON, that signs as `account` or else only reads. */
  config(account?: DevnetAccount): BackendConfig;
  /** Makes a new NFT, where the chain has them. */
  mintNft?(owner: string): Promise<Asset>;
  /** The chain's clock, in Unix seconds. */
  time(): Promise<number>;
  /** Moves the clock forward to `time`, and makes a block. On a manual clock, later transactions run at that time. */
  setTime(time: number): Promise<void>;
  /** Stops making blocks, so that transactions wait in the pool. */
  pause(): Promise<void>;
  /** Puts all that waits into a block, and makes blocks again. */
  resume(): Promise<void>;
  stop(): Promise<void>;
}
