import { type EscrowRecord, NATIVE } from "@crosshold/core/adapter";
import type { Chain, Dialect } from "../dialect.js";
import { fundingFinder } from "./funding.js";
import { getPastEscrow } from "./stored.js";

export function reader(chain: Chain, contract: () => string): Dialect["read"] {
  const findFunding = fundingFinder(chain, contract);

  return async (ref, at) => {
    // The newest final block may be older than the contract.
    const stored = await getPastEscrow(chain, contract(), BigInt(ref), at.hash);
    if (!stored) return undefined;
    const { state, amount, approvals } = stored;
    const record: EscrowRecord = {
      ...stored,
      asset: NATIVE,
      release: { kind: "mutual" },
      revocable: true,
      key: "",
      credits: [],
    };
    if (state === "completed") return { ...record, payout: { buyer: 0n, seller: amount } };
    if (state !== "cancelled") return record;

    // Only a funded escrow can be approved.
    const funding = approvals.buyer || approvals.seller ? "funded" : await findFunding(BigInt(ref), at);
    if (funding === "unknown") return { ...record, payoutUnknown: true };
    return funding === "funded" ? { ...record, payout: { buyer: amount, seller: 0n } } : record;
  };
}
