/** A JSON-RPC error, with the code and the words that a Substrate node uses. */
export class RpcError extends Error {
  readonly code: number;
  readonly data: string | undefined;

  constructor(code: number, message: string, data?: string) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

/** The variants of `InvalidTransaction`, in order. */
const INVALID = [
  "Transaction call is not expected",
  "Inability to pay some fees (e.g. account balance too low)",
  "Transaction will be valid in the future",
  "Transaction is outdated",
  "Transaction has a bad signature",
  "Transaction has an ancient birth block",
  "Transaction would exhaust the block limits",
  "Custom error",
  "A call was labelled as mandatory, but resulted in an Error.",
  "Transaction dispatch is mandatory; transactions must not be validated.",
  "Invalid signing address",
];
const EXHAUSTS_RESOURCES = 6;

/** Whether a `TransactionValidityError` says only that the block is full. */
export const isBlockFull = ([unknown, variant]: Buffer): boolean =>
  !unknown && variant === EXHAUSTS_RESOURCES;

/** What a node answers for a `TransactionValidityError`. */
export function validityError([unknown, variant = 0]: Buffer): RpcError {
  if (unknown) return new RpcError(1011, "Unknown Transaction Validity");
  return new RpcError(1010, "Invalid Transaction", INVALID[variant]);
}
