import type { Head, State } from "@crosshold/core";
import { creditsOf, type EscrowRecord } from "@crosshold/core/adapter";
import type { Chain } from "../dialect.js";
import { unanswered } from "../node.js";
import { decodeTerms, type StoredTerms, toSeconds } from "./terms.js";

/** The contract's `Record`. */
interface Stored {
  readonly terms: StoredTerms;
  readonly status: Record<"seller_share" | "buyer_credit" | "seller_credit", string> &
    Record<"funded" | "buyer_approved" | "seller_approved", boolean> &
    Record<"dispute_ends_at" | "secret", string | null> & {
      state: State;
      rulings: readonly { arbiter: string; seller_share: string }[];
    };
}

/** The contract tells the block that it was read at, so this is one request. */
export async function read(
  chain: Chain,
  contract: string,
  id: string,
): Promise<{ escrow?: EscrowRecord; head: Head }> {
  const { data, failure, height } = await chain.smart(contract, { query: { id } });
  if (failure !== undefined) throw unanswered(failure);
  const { escrow, time } = data as { escrow: Stored | null; time: string };
  // A node that has just started shows its contracts no time until it has made a block.
  const head = toSeconds(time) > 0 ? { height, time: toSeconds(time) } : await chain.headAt(height);
  return { escrow: escrow ? recordOf(chain, escrow) : undefined, head };
}

function recordOf(chain: Chain, { terms: stored, status }: Stored): EscrowRecord {
  const terms = decodeTerms(chain, stored);
  const { state, dispute_ends_at: endsAt, secret } = status;
  const seller = BigInt(status.seller_share);
  const owed = { buyer: BigInt(status.buyer_credit), seller: BigInt(status.seller_credit) };
  const rulings = status.rulings.map(({ arbiter, seller_share }) => ({
    arbiter,
    sellerShare: BigInt(seller_share),
  }));
  return {
    ...terms,
    state,
    approvals: { buyer: status.buyer_approved, seller: status.seller_approved },
    ...(endsAt && { dispute: { endsAt: toSeconds(endsAt), rulings } }),
    ...(secret && { secret: `0x${secret}` }),
    ...(status.funded && state !== "funded" && { payout: { buyer: terms.amount - seller, seller } }),
    credits: creditsOf(terms, state, owed),
  };
}
