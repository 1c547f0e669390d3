import { CrossholdError } from "../errors.js";

const SENTENCES = {
  INVALID_TERMS: "The chain refused these terms. Check them against the backend's capabilities.",
  INVALID_AMOUNT: "The chain refused the amount: it must be exactly what the terms say.",
  NOT_FOUND: "There is no such escrow on this chain and contract. Check the id, or wait for its block.",
  INVALID_STATE: "The escrow's state does not allow this. Query it to see what can be done next.",
  UNAUTHORIZED: "This account may not do that. Query the escrow to see what each party can do.",
  ALREADY_APPROVED: "This account has already given that approval. Wait for the others.",
  EXPIRED: "The escrow's deadline has passed. It can only be cancelled now.",
  TOO_EARLY: "It is too early by the chain's clock. Query the escrow for its times.",
  BAD_SECRET: "That is not the secret whose SHA-256 locks this escrow. Check which escrow it belongs to.",
  NOTHING_TO_WITHDRAW: "This account has no credit in that escrow. Query it to see who has.",
  INSUFFICIENT_FUNDS: "The account cannot cover the amount and the fee. Add funds, and try again.",
  TRANSFER_FAILED: "The asset could not be moved. Check that both accounts may send and receive it.",
} as const;

/** The codes that a chain's own refusals map to. */
export type RefusalCode = keyof typeof SENTENCES;

/** A chain's refusal, in the words that every adapter uses for it. */
export function refusal(code: RefusalCode, cause?: unknown): CrossholdError {
  return new CrossholdError(code, SENTENCES[code], { cause });
}
