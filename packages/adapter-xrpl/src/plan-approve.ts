import { CrossholdError, hashSecret } from "@crosshold/core";
import { refusal } from "@crosshold/core/adapter";
import { toLedgerAmount } from "./amount.js";
import { type Acting, type Call, fixed, type Move } from "./call.js";
import { conditionOf, fulfillmentOf } from "./condition.js";
import { placeOf } from "./id.js";
import { memosOf } from "./memo.js";
import type { Node } from "./node.js";
import { payoutRoute } from "./obstacles.js";
import type { Services } from "./services.js";

/** An approval finishes the escrow where it can, and is otherwise recorded in a memo. */
export async function planApprove(services: Services, acting: Acting, secret?: string): Promise<Move> {
  const { from, ref, escrow } = acting;
  const { release, approvals } = escrow;
  if (release.kind !== "mutual") {
    const proof = release.kind === "hashlock" && secret ? { hash: release.hash, secret } : undefined;
    return { call: finish(acting, proof), exposesSecret: proof !== undefined };
  }

  const story = await services.reader.recall(acting);
  if (story?.offer?.release.kind !== "mutual") throw refusal("NOT_FOUND");
  const { hash } = story.offer.release;
  const exposesSecret = from === escrow.buyer && story.preimage === undefined;
  const preimage = exposesSecret ? services.approver(placeOf(ref)) : story.preimage;
  if (preimage && hashSecret(preimage) !== hash) {
    throw new CrossholdError(
      "BAD_SECRET",
      "This escrow was initiated with another seed or approvalSecret. Set approvalSecret to that one.",
    );
  }
  const record = (warning?: string): Move => {
    const Memos = memosOf({ op: "approve", ref, preimage });
    return {
      call: fixed({ TransactionType: "AccountSet", Account: from, Memos }, { warning }),
      exposesSecret,
    };
  };
  if (!preimage || (exposesSecret && !approvals.seller)) return record();
  const leaveToSeller = exposesSecret
    ? record("Only the seller can finish this escrow, by approving once more.").call
    : undefined;
  return { call: finish(acting, { hash, secret: preimage }, leaveToSeller), exposesSecret };
}

/** `leaveToSeller` is sent in its place if nobody but the seller can finish. */
function finish(
  { from, ref, escrow }: Acting,
  proof?: { hash: string; secret: string },
  leaveToSeller?: Call,
): Call {
  const { owner, sequence } = placeOf(ref);
  const lock = {
    Account: owner,
    Destination: escrow.seller,
    Amount: toLedgerAmount(escrow.asset, escrow.amount),
  };
  const tx = {
    TransactionType: "EscrowFinish",
    Account: from,
    Owner: owner,
    OfferSequence: sequence,
    ...(proof && { Condition: conditionOf(proof.hash), Fulfillment: fulfillmentOf(proof.secret) }),
  };
  const objects = from === owner ? -1 : 0;
  const findDetour = async (node: Node) => {
    const { credentials, fault, sellerCan, opensHolding, warning } = await payoutRoute(node, lock, from);
    if (sellerCan && leaveToSeller) return leaveToSeller;
    if (fault) throw fault;
    if (credentials) return fixed({ ...tx, CredentialIDs: credentials }, { objects, warning });
    if (opensHolding) return fixed(tx, { objects: objects + 1 });
    return warning ? fixed(tx, { objects, warning }) : undefined;
  };
  return fixed(tx, { objects, findDetour });
}
