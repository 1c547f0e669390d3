import { CrossholdError } from "@crosshold/core";
import { type Delivery, quoted, refusal, type Signed } from "@crosshold/core/adapter";
import { rpcErrorOf } from "@crosshold/core/rpc";
import type { Node } from "./node.js";

/** The codes of Substrate's transaction pool. */
const BAD_FORMAT = 1001;
const UNVERIFIABLE = 1002;
const INVALID = 1010;
const UNKNOWN_VALIDITY = 1011;
const BANNED = 1012;
const ALREADY_IMPORTED = 1013;
const PRIORITY_TOO_LOW = 1014;
const POOL_FULL = 1016;
const REFUSALS: unknown[] = [BAD_FORMAT, UNVERIFIABLE, INVALID, UNKNOWN_VALIDITY, BANNED, POOL_FULL];

/**
 * Hands the bytes to the pool, and does not watch them there: what a pool calls dropped, invalid or retracted
 * may still be included, so only blocks are believed.
 */
export async function broadcast(node: Node, { raw }: Signed): Promise<Delivery> {
  try {
    await node.request("author_submitExtrinsic", raw);
    return { kind: "accepted" };
  } catch (error) {
    const { code, message, data } = rpcErrorOf(error) ?? {};
    const reason = [message, typeof data === "string" ? data : JSON.stringify(data)]
      .filter(Boolean)
      .join(": ");
    if (code === ALREADY_IMPORTED) return { kind: "accepted" };
    if (code === PRIORITY_TOO_LOW || (code === INVALID && /outdated|stale/i.test(reason)))
      return { kind: "conflict" };
    if (!REFUSALS.includes(code)) throw error;
    if (/inability to pay|payment/i.test(reason))
      return { kind: "refused", error: refusal("INSUFFICIENT_FUNDS") };
    const advice = /signature|proof|ancient/i.test(reason)
      ? "Its era may be over, or the runtime upgraded since it was made. Repeat the operation."
      : "Try again, or use another node.";
    return {
      kind: "refused",
      error: new CrossholdError("REJECTED", `The node refused the transaction: ${quoted(reason)}. ${advice}`),
    };
  }
}
