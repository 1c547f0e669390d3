import type { CrossholdError } from "@crosshold/core";
import { type RefusalCode, refusal } from "@crosshold/core/adapter";

const CODES = new Map<string, RefusalCode>([
  ["NotFound", "NOT_FOUND"],
  ["AlreadyExists", "INVALID_STATE"],
  ["InvalidState", "INVALID_STATE"],
  ["Unauthorized", "UNAUTHORIZED"],
  ["AlreadyApproved", "ALREADY_APPROVED"],
  ["Expired", "EXPIRED"],
  ["TooEarly", "TOO_EARLY"],
  ["BadSecret", "BAD_SECRET"],
  ["InvalidTerms", "INVALID_TERMS"],
  ["InvalidAddress", "INVALID_TERMS"],
  ["InvalidAmount", "INVALID_AMOUNT"],
  ["NothingToWithdraw", "NOTHING_TO_WITHDRAW"],
  ["TransferFailed", "TRANSFER_FAILED"],
  ["Reentered", "TRANSFER_FAILED"],
]);

/** The contract's refusal. Its text starts `Crosshold::NAME:`, which a node wraps in words of its own. */
export function explain(log: string): CrossholdError | undefined {
  const code = CODES.get(/Crosshold::(\w+):/.exec(log)?.[1] ?? "");
  return code && refusal(code, new Error(log));
}
