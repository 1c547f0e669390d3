import { CrossholdError } from "@crosshold/core";
import { type Delivery, quoted, refusal, type Signed } from "@crosshold/core/adapter";
import { rpcErrorOf } from "@crosshold/core/rpc";
import { briefly } from "./briefly.js";
import type { Node } from "./node.js";
import { findNonce } from "./replacement.js";

// Clients share no error codes for their pools, so their words are all there is to go by.
const KNOWN = /already ?known|already imported|\bknown transaction|already exists|already in mempool/i;
const NONCE_USED = /nonce (is )?too low|old ?nonce|nonce has already been used/i;
const NONCE_IN_POOL = /replacement|could not replace/i;
const POOR = /insufficient ?(funds|balance)|exceeds account balance/i;
const REFUSED =
  /underpriced|fee ?too ?low|price too low|less than block base fee|fee cap|configured cap|intrinsic gas|gas limit|nonce too high|invalid (sender|signature|chain ?id)|oversized|type not supported/i;

/** Sends the bytes once. An error that is not a known verdict on the transaction proves nothing, and is thrown. */
export async function broadcast(node: Node, signed: Signed): Promise<Delivery> {
  const { raw, hash } = signed;
  try {
    await node.request("eth_sendRawTransaction", raw);
    return { kind: "accepted" };
  } catch (error) {
    const cause = rpcErrorOf(error);
    if (!cause) throw error;
    if (KNOWN.test(cause.message)) return { kind: "accepted" };
    if (NONCE_USED.test(cause.message)) {
      // Core believes a conflict only on the first try, so a replica that lags is waited for here.
      const delivery = await briefly(() => whoseNonce(node, signed));
      if (!delivery) throw error;
      return delivery;
    }
    if (![NONCE_IN_POOL, POOR, REFUSED].some((verdict) => verdict.test(cause.message))) throw error;
    // A gateway may have delivered it twice, so what took the nonce or the funds can be this very transaction.
    if (await node.request("eth_getTransactionByHash", hash)) return { kind: "accepted" };
    if (NONCE_IN_POOL.test(cause.message)) return { kind: "conflict" };
    if (POOR.test(cause.message)) return { kind: "refused", error: refusal("INSUFFICIENT_FUNDS", cause) };
    const message = `The node refused the transaction: ${quoted(cause.message)}. Estimate it afresh, and try again.`;
    return { kind: "refused", error: new CrossholdError("REJECTED", message, { cause }) };
  }
}

/** Nothing until the chain shows what used the nonce: not finding this transaction is no proof of another. */
async function whoseNonce(node: Node, { hash, marks }: Signed): Promise<Delivery | undefined> {
  if (await node.request("eth_getTransactionByHash", hash)) return { kind: "accepted" };
  const taken = await findNonce(node, String(marks.from), Number(marks.nonce));
  return taken && { kind: taken.taker?.hash === hash ? "accepted" : "conflict" };
}
