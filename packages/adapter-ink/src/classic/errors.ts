import { CrossholdError } from "@crosshold/core";
import { type RefusalCode, refusal } from "@crosshold/core/adapter";
import { type Fault, faultOf } from "./messages.js";

const CODES: Record<Exclude<Fault, "IdOverflow">, RefusalCode> = {
  Unauthorized: "UNAUTHORIZED",
  InvalidState: "INVALID_STATE",
  InvalidAmount: "INVALID_AMOUNT",
  AlreadyApproved: "ALREADY_APPROVED",
  InvalidParticipants: "INVALID_TERMS",
  TransferFailed: "TRANSFER_FAILED",
  NotFound: "NOT_FOUND",
};

export function explain(output: Uint8Array): CrossholdError | undefined {
  const fault = faultOf(output);
  if (fault === "IdOverflow") {
    return new CrossholdError("REVERTED", "This contract has given out its last id. Use another one.");
  }
  return fault && refusal(CODES[fault], fault);
}

export function wrongContract(contract: string): CrossholdError {
  return new CrossholdError(
    "WRONG_CONTRACT",
    `The contract at ${contract} does not answer as the classic ink! escrow does. Check the backend's "contract" and "dialect".`,
  );
}
