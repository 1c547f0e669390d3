import type { Pending, Transaction } from "./model/transaction.js";

/** Stable codes that mean the same on every chain. */
export type ErrorCode =
  // Input, refused before anything is signed.
  | "INVALID_CONFIG"
  | "INVALID_INPUT"
  | "INVALID_TERMS"
  | "INVALID_ADDRESS"
  | "INVALID_AMOUNT"
  | "INVALID_ASSET"
  | "INVALID_DEADLINE"
  | "INVALID_ID"
  | "FOREIGN_ID"
  | "NO_SIGNER"
  | "UNSUPPORTED"
  // The escrow's rules.
  | "NOT_FOUND"
  | "INVALID_STATE"
  | "UNAUTHORIZED"
  | "ALREADY_APPROVED"
  | "EXPIRED"
  | "TOO_EARLY"
  | "BAD_SECRET"
  | "NOTHING_TO_WITHDRAW"
  // Money.
  | "INSUFFICIENT_FUNDS"
  | "TRANSFER_FAILED"
  | "ASSET_FROZEN"
  | "FEE_TOO_HIGH"
  // The chain.
  | "NETWORK"
  | "WRONG_CHAIN"
  | "WRONG_CONTRACT"
  | "HISTORY_UNAVAILABLE"
  | "REJECTED"
  | "REVERTED"
  | "OUT_OF_GAS"
  | "REPLACED"
  | "DROPPED"
  | "OUTCOME_UNKNOWN"
  // The caller's side.
  | "SIGNER_REFUSED"
  | "TIMEOUT"
  | "ABORTED"
  | "CLOSED"
  | "INTERNAL";

/** One fault in a config or in terms. */
export interface Issue {
  /** Where it is, such as `backends.main.url`. */
  readonly path: string;
  readonly code: ErrorCode;
  readonly message: string;
}

/** What an error can carry besides its code and message. */
export interface ErrorDetails {
  /** Every fault that was found, where input has several fields. */
  readonly issues?: readonly Issue[];
  /** The transactions that were included before the operation failed, a failed one too, with their fees. */
  readonly transactions?: readonly Transaction[];
  /** With `OUTCOME_UNKNOWN`: give it to `settle`. */
  readonly pending?: Pending;
  /** The secret has left this process though the seller is not known to be paid. Never use it again. */
  readonly secretExposed?: boolean;
  readonly cause?: unknown;
}

/** The one error that Crosshold throws. Branch on `code`; `message` is for people, and says what to do. */
export class CrossholdError extends Error implements ErrorDetails {
  override readonly name = "CrossholdError";
  readonly code: ErrorCode;
  declare readonly issues?: readonly Issue[];
  declare readonly transactions?: readonly Transaction[];
  declare readonly pending?: Pending;
  declare readonly secretExposed?: boolean;

  constructor(code: ErrorCode, message: string, { cause, ...details }: ErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(
      this,
      Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined)),
    );
  }
}

/** Whether `error` is Crosshold's, and has one of `codes` if any are given. */
export function isCrossholdError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  ...codes: Code[]
): error is CrossholdError & { readonly code: Code } {
  return error instanceof CrossholdError && (codes.length === 0 || codes.includes(error.code as Code));
}

/** Anything thrown, as a `CrossholdError`. What is not one already is a fault in Crosshold or an adapter. */
export function asCrossholdError(error: unknown): CrossholdError {
  if (error instanceof CrossholdError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return new CrossholdError("INTERNAL", `Unexpected failure: ${reason}. Please report it.`, { cause: error });
}

/** A copy of `error` with more details, or another message. */
export function amend(error: CrossholdError, details: ErrorDetails, message = error.message): CrossholdError {
  const { issues, transactions, pending, secretExposed, cause } = error;
  return new CrossholdError(error.code, message, {
    issues,
    transactions,
    pending,
    secretExposed,
    cause,
    ...details,
  });
}
