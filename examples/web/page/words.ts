import {
  type ErrorCode,
  type Escrow,
  type EscrowEvent,
  isCrossholdError,
  type Progress,
} from "@crosshold/core";
import type { Action } from "./steps.js";

export const ACTIONS: Record<Action, { label: string; effect: string; done: string }> = {
  initiate: { label: "Open escrow", effect: "Records the terms. You deposit afterwards.", done: "Opened" },
  deposit: { label: "Deposit", effect: "Moves the amount into the escrow.", done: "Deposited" },
  approve: { label: "Approve", effect: "The seller is paid once both have approved.", done: "Approved" },
  cancel: { label: "Cancel escrow", effect: "Any deposit goes back to the buyer.", done: "Cancelled" },
};

export const STAGES: Record<Progress["stage"], string> = {
  checking: "Checking with the chain",
  quoted: "Waiting for the signature",
  signed: "Sending",
  broadcast: "Waiting for a block",
  replacing: "Sending again at a higher fee",
  included: "Waiting for the block to be final",
};

/** The codes mean the same on every chain, so one table serves all four. */
const HEADLINES: Partial<Record<ErrorCode, string>> = {
  INVALID_AMOUNT: "That amount will not work",
  INVALID_TERMS: "Those terms will not work",
  INVALID_DEADLINE: "That deadline will not work",
  INVALID_ID: "That link names no escrow",
  FOREIGN_ID: "That escrow is on another chain",
  NOT_FOUND: "This chain has no such escrow",
  INSUFFICIENT_FUNDS: "There is not enough money",
  FEE_TOO_HIGH: "The fee has risen since the quote",
  INVALID_STATE: "The escrow has moved on",
  EXPIRED: "The deadline has passed",
  SIGNER_REFUSED: "The wallet said no",
  NETWORK: "The chain is not answering",
  TIMEOUT: "The chain is not answering",
  OUTCOME_UNKNOWN: "This may or may not have gone through",
};

export function explain(error: unknown): { headline: string; detail: string } {
  const headline = (isCrossholdError(error) && HEADLINES[error.code]) || "That did not work";
  if (isCrossholdError(error) && error.issues) {
    return { headline, detail: error.issues.map(({ message }) => message).join(" ") };
  }
  return { headline, detail: error instanceof Error ? error.message : String(error) };
}

export function situation(escrow: Escrow | undefined): string {
  if (!escrow) return "The buyer opens an escrow to begin.";
  const { state, expired, approvals, payout } = escrow;
  if (state === "completed") return "Both approved, and the seller has been paid.";
  if (state === "cancelled") return payout ? "Cancelled. The buyer has the deposit back." : "Cancelled.";
  if (expired) return "The deadline has passed. It can only be cancelled now.";
  if (state === "created") return "Waiting for the buyer's deposit.";
  if (approvals.buyer) return "The money is held. Waiting for the seller to approve.";
  if (approvals.seller) return "The money is held. Waiting for the buyer to approve.";
  return "The money is held until both approve.";
}

export function happening({ type, by, escrow }: EscrowEvent): string {
  if (type === "initiated") return "Buyer opened it";
  if (type === "funded") return "Buyer deposited";
  if (type === "approved") return by === escrow.buyer ? "Buyer approved" : "Seller approved";
  return type === "completed" ? "Seller was paid" : `It was ${type}`;
}
