import type { DevnetOptions } from "@crosshold/core/adapter";
import { type FurnishOptions, type Furniture, furnish } from "./furnish.js";
import { type CosmWasmNode, startNode } from "./node/index.js";

export { type Contracts, type FurnishOptions, type Furniture, furnish } from "./furnish.js";
export { type CosmWasmNode, startNode } from "./node/index.js";

/** How a CosmWasm devnet starts. */
export interface CosmWasmDevnetOptions extends DevnetOptions, FurnishOptions {}

/** A `Devnet` with both escrow contracts, a CW20 and a CW721. */
export interface CosmWasmDevnet extends Furniture, CosmWasmNode {}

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
