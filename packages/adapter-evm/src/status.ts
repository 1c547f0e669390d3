import { CrossholdError } from "@crosshold/core";
import { Recent, type Status, type Trace } from "@crosshold/core/adapter";
import { networkError, rpcErrorOf } from "@crosshold/core/rpc";
import { getAddress, toQuantity } from "ethers";
import { blockAt, finalHeight } from "./blocks.js";
import { explainRevert, outOfGas, revertDataOf } from "./errors.js";
import type { Node, Receipt } from "./node.js";
import type { Confirmations } from "./options.js";
import { findNonce, type Taken } from "./replacement.js";
import { toRpc } from "./transaction.js";

const PENDING: Status = { kind: "pending" };

/**
 * What was learned from a block's state, which a node may drop before the block is final.
 * Each is tied to its block's hash, so a reorg cannot leave it wrong.
 */
interface Findings {
  readonly nonces: Recent<Taken>;
  /** Revert data, by block hash and transaction hash. */
  readonly reverts: Recent<string>;
}

export const noFindings = (): Findings => ({ nonces: new Recent(1_000), reverts: new Recent(1_000) });

/** What has become of a transaction. */
export async function status(
  node: Node,
  confirmations: Confirmations,
  findings: Findings,
  { hash, marks }: Trace,
): Promise<Status> {
  const { from, nonce, call } = marks;
  const receiptOf = (hash: string) => node.request("eth_getTransactionReceipt", hash);
  const [receipt, used] = await Promise.all([
    receiptOf(hash),
    node.request("eth_getTransactionCount", from, "latest"),
  ]);
  if (receipt) return inclusion(node, confirmations, findings, receipt);
  if (typeof nonce !== "number" || used <= nonce) return PENDING;

  // A missing receipt proves nothing: it may have been mined between the two answers, or not be indexed yet.
  const late = await receiptOf(hash);
  if (late) return inclusion(node, confirmations, findings, late);
  const taken = await recallNonce(node, findings, String(from), nonce);
  if (!taken) return PENDING;
  const { block, taker } = taken;
  if (taker && (taker.hash === hash || taker.call === call)) {
    const replacement = await receiptOf(taker.hash);
    return replacement ? inclusion(node, confirmations, findings, replacement) : PENDING;
  }
  if (!(await isFinal(node, confirmations, block.number, block.hash))) return PENDING;
  const message = `Another transaction${taker ? `, ${taker.hash},` : ""} took this one's nonce, so it can never be mined. It is safe to try again.`;
  return { kind: "dead", error: new CrossholdError("REPLACED", message) };
}

async function inclusion(
  node: Node,
  confirmations: Confirmations,
  findings: Findings,
  receipt: Receipt,
): Promise<Status> {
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
      : { error: await whyFailed(node, findings, receipt, height) }),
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
async function whyFailed(
  node: Node,
  { reverts }: Findings,
  receipt: Receipt,
  height: number,
): Promise<CrossholdError> {
  const key = `${receipt.blockHash}/${receipt.transactionHash}`;
  const known = reverts.get(key);
  if (known) return explainRevert(known);
  const { from, to, input, value, gas } = await transactionOf(node, receipt.transactionHash);
  const call = { ...toRpc(from, { to, data: input, value }), gas: toQuantity(gas) };
  try {
    await node.request("eth_call", call, toQuantity(height));
  } catch (error) {
    if (!rpcErrorOf(error)) throw error;
    const data = revertDataOf(error);
    if (data && data !== "0x") {
      // The call named its block by height, which a reorg may have given to another.
      if ((await blockAt(node, height)).hash === receipt.blockHash) reverts.set(key, data);
      return explainRevert(data);
    }
  }
  // A call that runs dry inside another leaves its caller a 64th.
  return receipt.gasUsed >= gas - gas / 32n ? outOfGas() : explainRevert("0x");
}

/** What took a nonce: as found before, if that block is still on the chain. */
async function recallNonce(node: Node, { nonces }: Findings, from: string, nonce: number) {
  const key = `${from}/${nonce}`;
  const known = nonces.get(key);
  if (known && (await blockAt(node, known.block.number)).hash === known.block.hash) return known;
  const taken = await findNonce(node, from, nonce);
  if (taken) nonces.set(key, taken);
  return taken;
}
