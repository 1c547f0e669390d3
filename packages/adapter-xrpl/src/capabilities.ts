import type { Capabilities } from "@crosshold/core";

export const CAPABILITIES: Capabilities = {
  releases: ["mutual", "hashlock", "time"],
  assets: ["native", "token"],
  expiry: "required",
  revocable: "never",
  sellerCancels: false,
  unfundedCancel: "buyer",
  arbiters: false,
  credits: false,
  tags: true,
  deploy: false,
  preparesFunded: true,
  idempotency: "best-effort",
  gaps: [
    {
      verb: "approve",
      by: ["buyer", "arbiter", "stranger"],
      state: "funded",
      release: "mutual",
      approvedBy: "buyer",
      outcome: "completed",
      description: "Whoever knows the buyer's approval can pay the seller without the seller's.",
    },
    {
      verb: "deposit",
      by: ["buyer"],
      state: "created",
      outcome: "cancelled",
      description:
        "A deposit that fails on the ledger, as a late one does, uses up the ticket and ends the escrow.",
    },
  ],
};
