import { toQuantity } from "ethers";
import { expect } from "vitest";
import { escrowAbi, STATES } from "./chain.js";
import { idOf, pack } from "./terms.js";

/** Core's record of an escrow, read the way that IEscrow.sol prescribes. */
export async function readRecord(chain, terms) {
  async function logIn(block, name) {
    const [fromBlock, topics] = [toQuantity(block), escrowAbi.encodeFilterTopics(name, [idOf(terms)])];
    const [log] = await chain.rpc("eth_getLogs", { fromBlock, toBlock: fromBlock, topics });
    return escrowAbi.parseLog(log).args;
  }

  const { status, rulings, buyerCredit, sellerCredit } = await chain.query(terms);
  const { release, asset, amount } = terms;
  const state = STATES[status.state];
  const approvals = { buyer: status.buyerApproved, seller: status.sellerApproved };
  const swapped = state === "completed" && release.kind === "payment";
  const credits = [
    { party: "seller", asset, amount: sellerCredit },
    { party: "buyer", asset: swapped ? release.asset : asset, amount: buyerCredit },
  ];
  const record = { ...terms, state, approvals, credits: credits.filter((credit) => credit.amount > 0n) };

  if (status.disputeEndsAt) {
    const votes = terms.arbitration.arbiters.map((arbiter, seat) => ({
      arbiter,
      sellerShare: rulings[seat],
    }));
    const cast = votes.filter((_, seat) => (Number(status.ruled) >> seat) & 1);
    record.dispute = { endsAt: Number(status.disputeEndsAt), rulings: cast };
  }
  if (!status.settledBlock) return record;

  expect((await logIn(status.initiatedBlock, "Initiated")).terms).toBe(pack(terms));
  let share = state === "completed" ? amount : 0n;
  const ruled = record.dispute && !(approvals.buyer && approvals.seller);
  if (state === "completed" && (release.kind === "hashlock" || ruled)) {
    const { secret, sellerShare } = await logIn(status.settledBlock, "Completed");
    if (!ruled) record.secret = secret;
    share = sellerShare;
  }
  if (status.funded) record.payout = { buyer: amount - share, seller: share };
  return record;
}
