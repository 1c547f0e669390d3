import { CrossholdError } from "@crosshold/core";
import type { Status, Trace } from "@crosshold/core/adapter";
import { networkError, rpcErrorOf } from "@crosshold/core/rpc";
import { getAddress, toQuantity } from "ethers";
import { explainRevert, outOfGas, revertDataOf } from "./errors.js";
import { blockAt, finalHeight } from "./head.js";
import { ifServed, type Node, type Receipt } from "./node/node.js";
import type { Confirmations } from "./options.js";
import { fingerprint, toRpc } from "./transaction.js";

const PENDING: Status = { kind: "pending" };

/** What has become of a transaction. Nothing is remembered between looks, so a reorg cannot leave it wrong. */
export async function status(
  node: Node,
  confirmations: Confirmations,
  { hash, marks }: Trace,
): Promise<Status> {
  const { from, nonce, call } = marks;
  const receiptOf = (hash: string) => node.request("eth_getTransactionReceipt", hash);
  const [receipt, used] = await Promise.all([
    receiptOf(hash),
    node.request("eth_getTransactionCount", from, "latest"),
  ]);
  if (receipt) return inclusion(node, confirmations, receipt);
  if (typeof nonce !== "number" || used <= nonce) return PENDING;

  // A missing receipt proves nothing: it may have been mined between the two answers, or not be indexed yet.
  const late = await receiptOf(hash);
  if (late) return inclusion(node, confirmations, late);
  const taken = await findNonce(node, String(from), nonce);
  if (!taken) return PENDING;
  const { block, taker } = taken;
  if (taker && (taker.hash === hash || fingerprint({ ...taker, data: taker.input }) === call)) {
    const replacement = await receiptOf(taker.hash);
    return replacement ? inclusion(node, confirmations, replacement) : PENDING;
  }
  if (!(await isFinal(node, confirmations, block.number, block.hash))) return PENDING;
  const message = `Another transaction${taker ? `, ${taker.hash},` : ""} took this one's nonce, so it can never be mined. It is safe to try again.`;
  return { kind: "dead", error: new CrossholdError("REPLACED", message) };
}

async function inclusion(node: Node, confirmations: Confirmations, receipt: Receipt): Promise<Status> {
  const { transactionHash: hash, blockNumber: height, blockHash, contractAddress } = receipt;
  // Some rollups hand out a receipt before its block exists.
  if (typeof height !== "number" || !blockHash || /^0x0*$/.test(blockHash)) return PENDING;
  const price = receipt.effectiveGasPrice ?? (await transactionOf(node, hash)).gasPrice ?? 0n;
  return {
    kind: "included",
    hash,
    height,
    fee: receipt.gasUsed * price + (receipt.l1Fee ?? 0n),
    final: await isFinal(node, confirmations, height, blockHash),
    ...(receipt.status === 1
      ? contractAddress && { contract: getAddress(contractAddress) }
      : { error: await whyFailed(node, receipt, height) }),
  };
}

/** Depth is not enough: a node can serve a receipt from a block that has left the chain. */
async function isFinal(
  node: Node,
  confirmations: Confirmations,
  height: number,
  hash: string,
): Promise<boolean> {
  if (confirmations === 1) return true;
  return height <= (await finalHeight(node, confirmations)) && (await blockAt(node, height)).hash === hash;
}

async function transactionOf(node: Node, hash: string) {
  const transaction = await node.request("eth_getTransactionByHash", hash);
  if (!transaction) throw networkError("has a receipt without its transaction");
  return transaction;
}

/** A receipt gives no reason, so the call is run again where it failed. Its input is public by now. */
async function whyFailed(node: Node, receipt: Receipt, height: number): Promise<CrossholdError> {
  const { from, to, input, value, gas } = await transactionOf(node, receipt.transactionHash);
  const call = { ...toRpc(from, { to, data: input, value }), gas: toQuantity(gas) };
  try {
    await node.request("eth_call", call, toQuantity(height));
  } catch (error) {
    if (!rpcErrorOf(error)) throw error;
    const data = revertDataOf(error);
    if (data && data !== "0x") return explainRevert(data);
  }
  // A call that runs dry inside another leaves its caller a 64th.
  return receipt.gasUsed >= gas - gas / 32n ? outOfGas() : explainRevert("0x");
}

/** The block in which an account's nonce was used, and the transaction that used it, unless a delegation did. */
async function findNonce(node: Node, from: string, nonce: number) {
  const usedAt = async (height: number) => {
    const count = await ifServed(node.request("eth_getTransactionCount", from, toQuantity(height)));
    return count === undefined ? undefined : count > nonce;
  };
  // Recent blocks come first, since most nodes keep only their state. Where it is gone, the search turns back.
  let used = await node.request("eth_blockNumber");
  if (!(await usedAt(used))) return undefined;
  let earlier = -1;
  let provenUnused = false;
  for (let stride = 1; used - earlier > 1; stride *= 2) {
    const height = Math.max(used - stride, Math.floor((earlier + used) / 2));
    const answer = await usedAt(height);
    if (answer) used = height;
    else [earlier, provenUnused] = [height, answer === false];
  }

  const block = await node.request("eth_getBlockByNumber", toQuantity(used), true);
  if (!block) return undefined;
  const taker = block.transactions
    .filter((each) => typeof each !== "string")
    .find((each) => each.from === from.toLowerCase() && each.nonce === nonce);
  if (taker) return { block, taker };
  if (!provenUnused) {
    throw new CrossholdError(
      "HISTORY_UNAVAILABLE",
      "The transaction's nonce is used, but this node no longer knows by what. Settle it through an archive node.",
    );
  }
  // The counts above may have come from either side of a reorg, so they are taken again around this very block.
  const [before, after] = await Promise.all([usedAt(used - 1), usedAt(used)]);
  return before === false && after && (await blockAt(node, used)).hash === block.hash ? { block } : undefined;
}
