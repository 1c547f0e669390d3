import type { Asset } from "@crosshold/core";
import type { Devnet, DevnetOptions } from "@crosshold/core/adapter";
import type { CosmWasmOptions } from "../src/index.js";
import { type Contracts, furnish } from "./furnish.js";
import { startNode } from "./node/index.js";

/** How a CosmWasm devnet starts. */
export interface CosmWasmDevnetOptions extends DevnetOptions {
  /** Which escrow contract `config` points at. Both are deployed. Default: Crosshold's. */
  readonly dialect?: CosmWasmOptions["dialect"];
}

/** A CosmWasm chain with both escrow contracts, a CW20 and a CW721. */
export interface CosmWasmDevnet extends Devnet {
  readonly url: string;
  readonly contracts: Contracts;
  /** The CW20, or `uusd` under the `plasma` dialect. */
  readonly token: Asset;
  mintNft(owner: string): Promise<Asset>;
  /** Makes blocks, even while paused. Then they are empty, and transactions that have timed out leave the mempool. */
  makeBlocks(count: number): Promise<void>;
}

/** Runs a CosmWasm chain in this process, and furnishes it. It needs Node alone. */
export async function startDevnet({
  dialect,
  ...options
}: CosmWasmDevnetOptions = {}): Promise<CosmWasmDevnet> {
  const node = await startNode(options);
  try {
    return { ...(await furnish(node.url, { dialect })), ...node };
  } catch (error) {
    await node.stop();
    throw error;
  }
}
