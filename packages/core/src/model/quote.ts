import type { Currency } from "./asset.js";
import type { Verb } from "./escrow.js";

/** Native coin that a transaction locks up or frees, apart from its fee: storage, or a reserve. */
export interface Deposit {
  readonly kind: "storage" | "reserve";
  /** Positive when the signer pays it, negative when the signer gets it back. */
  readonly amount: bigint;
  /** Who gets it back: the account that paid, or whoever later frees the storage. */
  readonly returnsTo: "payer" | "whoever-frees-it";
}

/** The chain's own measures of a transaction: gas and its price, weight, drops. */
export type Units = Readonly<Record<string, bigint>>;

/** What one transaction costs, in base units of the coin that pays fees. */
export interface Cost<U extends Units = Units> {
  /** The expected fee. */
  readonly fee: bigint;
  /** The most that can be charged. */
  readonly maxFee: bigint;
  readonly deposits: readonly Deposit[];
  readonly units: U;
  /** `false` where the step could not be dry-run, so that its cost is computed. */
  readonly simulated: boolean;
  /** What the signer should know before going ahead, such as a payee who cannot receive. */
  readonly warnings: readonly string[];
}

/** What a transaction is for: a verb, or `allowance` and the like for one that prepares the way. */
export type Purpose = Verb | "allowance" | "setup";

/** What an operation costs: the sums over each transaction that it needs. */
export interface Quote extends Omit<Cost, "units"> {
  /** The coin that the fees and deposits are in. */
  readonly currency: Currency;
  readonly transactions: readonly (Cost & { readonly purpose: Purpose })[];
}

/** What a hashlock's two steps should cost at today's prices. It is computed from typical sizes, and binds nothing. */
export type Forecast = Readonly<Record<"lock" | "claim", Pick<Cost, "fee" | "maxFee">>>;
