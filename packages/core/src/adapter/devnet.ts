import type { BackendConfig } from "../config/config.js";
import { CrossholdError } from "../errors.js";
import type { Asset } from "../model/asset.js";
import { type DurationInput, parseDuration } from "../model/time.js";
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
  /**
   * From `"1s"` to `"1h"`: make a block this often, on either clock, and let transactions wait for it.
   * Default: each transaction gets a block at once.
   */
  readonly blockTime?: DurationInput;
}

/** A devnet's `blockTime` in milliseconds, if it has one. */
export function blockTimeOf({ blockTime }: DevnetOptions): number | undefined {
  if (blockTime === undefined) return undefined;
  const refused = (cause?: unknown) =>
    new CrossholdError("INVALID_INPUT", 'Give a blockTime from "1s" to "1h".', { cause });
  let length: number;
  try {
    length = parseDuration(blockTime);
  } catch (cause) {
    throw refused(cause);
  }
  if (length < 1_000 || length > 3_600_000) throw refused();
  return length;
}

/** A local chain with funded accounts and the contract deployed. */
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
  /** Makes blocks again. Without a `blockTime`, it first puts all that waits into one. */
  resume(): Promise<void>;
  stop(): Promise<void>;
}
