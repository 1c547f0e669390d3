import type { Head } from "@crosshold/core";
import type { ApprovalIndex } from "./approval-index.js";
import { findApproval } from "./approvals.js";
import { secretIn } from "./condition.js";
import type { Findings } from "./findings.js";
import { type HistoryPage, Search, scan } from "./history.js";
import type { Node } from "./node.js";
import type { Story } from "./story.js";
import type { Applied } from "./wire.js";

/** Adds the approvals of a `mutual` escrow that has been funded. */
export async function withApprovals(
  node: Node,
  index: ApprovalIndex,
  ref: string,
  story: Story,
  found: Findings,
  head: Head,
  search?: Search,
  sellerPage?: HistoryPage,
): Promise<Story> {
  const { escrow, offer } = story;
  const { deposit, ending } = found;
  if (offer?.release.kind !== "mutual" || !deposit || !(ending || escrow.state === "funded")) return story;
  if (ending && escrow.state === "completed") {
    found.buyer ??= { preimage: secretIn(ending.tx_json.Fulfillment) };
    if (ending.tx_json.Account === offer.seller) found.seller = {};
  }
  const to = ending?.ledger_index ?? head.height;
  const sellers = (from: number) =>
    sellerPage && sellerPage.ledger_index_min <= from
      ? new Search(node, offer.seller, sellerPage, head.height).between(from, to)
      : scan(node, offer.seller, from, to);
  const look = async (
    role: "buyer" | "seller",
    history: (from: number) => AsyncIterable<Applied>,
    hash?: string,
  ) => {
    const progress = `${role}Searched` as const;
    const from = (found[progress] ?? deposit.ledger_index - 1) + 1;
    const rules = { ref, party: escrow[role], hash, deposit, ending, expiresAt: offer.expiresAt };
    const candidates = index.between(escrow[role], from, to, history);
    found[role] ??= await findApproval(node, candidates, rules, (ledger) => {
      found[progress] = ledger;
    });
    found[progress] = to;
  };
  await Promise.all([
    look(
      "buyer",
      (from) => search?.between(from, to) ?? scan(node, escrow.buyer, from, to),
      offer.release.hash,
    ),
    look("seller", sellers),
  ]);
  const approvals = { buyer: found.buyer !== undefined, seller: found.seller !== undefined };
  return { escrow: { ...escrow, approvals }, offer, preimage: found.buyer?.preimage };
}
