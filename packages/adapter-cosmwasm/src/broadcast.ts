import type { Delivery, Signed } from "@crosshold/core/adapter";
import { networkError } from "@crosshold/core/rpc";
import { rejectionOf, SDK, sdkCode } from "./errors.js";
import { type Node, wordsOf } from "./node.js";
import { expectedSequence, type Pool } from "./pool.js";
import type { Result } from "./results.js";

/** The pauses, in milliseconds, that a node gets to hear of the account's earlier transactions. */
const CATCH_UP = [250, 500, 1_000, 2_000];

/** Sends the bytes, and waits only for the node's own check of them. */
export function broadcast(node: Node, pool: Pool, { raw, marks }: Signed): Promise<Delivery> {
  const place = pool.placeOf(String(marks.from));
  const sequence = Number(marks.sequence);
  return place.broadcasting(async () => {
    const delivery = await sendPatiently(node, raw, sequence);
    if (delivery.kind === "conflict") place.sequence = delivery.expected;
    if (delivery.kind === "accepted") place.sequence = Math.max(place.sequence ?? 0, sequence + 1);
    return delivery;
  });
}

/**
 * A node that asks for an earlier sequence may only be behind. Signing again with that one would set this
 * transaction against the one that already has it, and one of the two would be lost.
 */
async function sendPatiently(node: Node, tx: string, sequence: number): Promise<Delivery> {
  for (const pause of CATCH_UP) {
    const delivery = await send(node, tx);
    const behind = delivery.kind === "conflict" && (delivery.expected ?? sequence) < sequence;
    if (!behind) return delivery;
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  return send(node, tx);
}

async function send(node: Node, tx: string): Promise<Delivery> {
  let result: Result;
  try {
    result = await node.request<Result>("broadcast_tx_sync", { tx });
  } catch (error) {
    const log = wordsOf(error);
    if (/already (exists in cache|in mempool|received)/i.test(log)) return { kind: "accepted" };
    if (/too (large|big)/i.test(log)) return { kind: "refused", error: rejectionOf({ log }) };
    throw error;
  }
  if (typeof result?.code !== "number") throw networkError("gave no verdict on a transaction");
  if (result.code === 0) return { kind: "accepted" };
  switch (sdkCode(result)) {
    case SDK.inPool:
      return { kind: "accepted" };
    case SDK.wrongSequence:
      return { kind: "conflict", expected: expectedSequence(result.log ?? "") };
    case SDK.poolFull:
      throw networkError("has a full pool");
    default:
      return { kind: "refused", error: rejectionOf(result) };
  }
}
