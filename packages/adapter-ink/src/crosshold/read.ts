import type { Head, State } from "@crosshold/core";
import { creditsOf, type EscrowRecord } from "@crosshold/core/adapter";
import type { Chain, Output } from "../dialect.js";
import { answerOf } from "./abi.js";
import { decodeTerms, type Integer, onChain, type StoredTerms } from "./terms.js";

/** The contract's `Record`, as JSON. */
interface Stored {
  readonly terms: StoredTerms;
  readonly status: Record<"disputeEndsAt" | "sellerShare" | "buyerCredit" | "sellerCredit", Integer> &
    Record<"funded" | "buyerApproved" | "sellerApproved", boolean> & { state: string; secret: string | null };
  readonly rulings: readonly { arbiter: string; sellerShare: Integer }[];
}

/** The contract's answer to `query`. */
export function readingOf(chain: Chain, output: Output | undefined): { escrow?: EscrowRecord; head: Head } {
  const { escrow, height, time } = answerOf<{ escrow: Stored | null; height: number; time: Integer }>(
    "query",
    output,
  );
  return { escrow: escrow ? recordOf(chain, escrow) : undefined, head: { height, time: Number(time) } };
}

function recordOf(chain: Chain, { terms: stored, status, rulings }: Stored): EscrowRecord {
  const terms = decodeTerms(chain, stored);
  const state = status.state.toLowerCase() as State;
  const endsAt = Number(status.disputeEndsAt);
  const seller = BigInt(status.sellerShare);
  const paidOut = status.funded && state !== "funded";
  const owed = { buyer: BigInt(status.buyerCredit), seller: BigInt(status.sellerCredit) };
  const votes = rulings.map((ruling) => ({
    arbiter: onChain(chain, ruling.arbiter),
    sellerShare: BigInt(ruling.sellerShare),
  }));
  return {
    ...terms,
    state,
    approvals: { buyer: status.buyerApproved, seller: status.sellerApproved },
    ...(endsAt > 0 && { dispute: { endsAt, rulings: votes } }),
    ...(status.secret !== null && { secret: status.secret }),
    ...(paidOut && { payout: { buyer: terms.amount - seller, seller } }),
    credits: creditsOf(terms, state, owed),
  };
}
