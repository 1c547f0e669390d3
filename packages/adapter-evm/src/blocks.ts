import type { Head } from "@crosshold/core";
import { networkError } from "@crosshold/core/rpc";
import { toQuantity } from "ethers";
import type { Node } from "./node.js";
import type { Confirmations } from "./options.js";

/** A block's header, as far as the adapter needs it. */
export interface Block extends Head {
  readonly hash: string;
}

export async function blockAt(node: Node, at: number | string): Promise<Block> {
  const block = await node.request(
    "eth_getBlockByNumber",
    typeof at === "number" ? toQuantity(at) : at,
    false,
  );
  if (!block) throw networkError(`does not have block ${at} yet`);
  return { height: block.number, time: block.timestamp, hash: block.hash };
}

/** The height of the newest block that meets the rule for finality. A block is its own first confirmation. */
export async function finalHeight(node: Node, confirmations: Confirmations): Promise<number> {
  if (typeof confirmations === "string") return (await blockAt(node, confirmations)).height;
  return Math.max(0, (await node.request("eth_blockNumber")) - confirmations + 1);
}

/** The newest block that has `confirmations`. */
export async function newestBlock(node: Node, confirmations: Confirmations): Promise<Block> {
  if (confirmations === 1) return blockAt(node, "latest");
  return blockAt(
    node,
    typeof confirmations === "string" ? confirmations : await finalHeight(node, confirmations),
  );
}
