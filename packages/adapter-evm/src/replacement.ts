import { CrossholdError } from "@crosshold/core";
import { findBlock } from "@crosshold/core/adapter";
import { toQuantity } from "ethers";
import { blockAt } from "./blocks.js";
import { type Node, unlessRefused } from "./node.js";
import { fingerprint } from "./transaction.js";

/** Where a nonce was used. `call` is the taker's fingerprint. */
export interface Taken {
  readonly block: { readonly number: number; readonly hash: string };
  readonly taker?: { readonly hash: string; readonly call: string };
}

/** The block in which an account's nonce was used, and the transaction that used it, unless a delegation did. */
export async function findNonce(node: Node, from: string, nonce: number): Promise<Taken | undefined> {
  const usedAt = async (height: number) => {
    const count = await unlessRefused(node.request("eth_getTransactionCount", from, toQuantity(height)));
    return count === undefined ? undefined : count > nonce;
  };
  const newest = await node.request("eth_blockNumber");
  if (!(await usedAt(newest))) return undefined;
  const { height: used, proven } = await findBlock({ after: -1, by: newest }, usedAt);

  const block = await node.request("eth_getBlockByNumber", toQuantity(used), true);
  if (!block) return undefined;
  const taker = block.transactions
    .filter((each) => typeof each !== "string")
    .find((each) => each.from === from.toLowerCase() && each.nonce === nonce);
  const at = { number: block.number, hash: block.hash };
  if (taker)
    return { block: at, taker: { hash: taker.hash, call: fingerprint({ ...taker, data: taker.input }) } };
  // A node that is making the next block may already count that block's transactions at the newest height.
  if (used === newest) return undefined;
  if (!proven) {
    throw new CrossholdError(
      "HISTORY_UNAVAILABLE",
      "The transaction's nonce is used, but this node no longer knows by what. Settle it through an archive node.",
    );
  }
  // The counts above may have come from either side of a reorg, so they are taken again around this very block.
  const [before, after] = await Promise.all([usedAt(used - 1), usedAt(used)]);
  return before === false && after && (await blockAt(node, used)).hash === block.hash
    ? { block: at }
    : undefined;
}
