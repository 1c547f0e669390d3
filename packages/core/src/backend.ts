import type { AmountInput } from "./model/amount.js";
import type { AssetInfo, AssetInput, Currency } from "./model/asset.js";
import type { Capabilities } from "./model/capabilities.js";
import type { Escrow, EscrowEvent, Head, Verb } from "./model/escrow.js";
import type { Cost, Forecast, Purpose, Quote } from "./model/quote.js";
import type { Secret } from "./model/secret.js";
import type { TermsInput } from "./model/terms.js";
import type { DurationInput } from "./model/time.js";
import type { Pending, Prepared, Transaction } from "./model/transaction.js";

/** Every call that waits takes these. */
export interface WaitOptions {
  readonly signal?: AbortSignal;
  /** Such as `"90s"`. Default: the backend's. */
  readonly timeout?: DurationInput;
}

/** A stage that a write has reached. The stages from `quoted` on come once for each of its transactions. */
export type Progress =
  | { readonly stage: "checking" }
  | { readonly stage: "quoted"; readonly purpose: Purpose; readonly cost: Cost }
  /** Signed, and about to be broadcast. Store `pending` now, and `settle` can finish the job after a crash. */
  | { readonly stage: "signed"; readonly purpose: Purpose; readonly pending: Pending }
  /** `replaceable`: if a rise in fees leaves it stuck while this call still waits, it will be replaced. */
  | {
      readonly stage: "broadcast";
      readonly purpose: Purpose;
      readonly hash: string;
      readonly replaceable?: true;
    }
  /** The transaction `hash` is stuck. `signed` and `broadcast` come again, for the same call at this `cost`. */
  | { readonly stage: "replacing"; readonly purpose: Purpose; readonly hash: string; readonly cost: Cost }
  /** In a block, which may not be final yet. */
  | { readonly stage: "included"; readonly purpose: Purpose; readonly hash: string };

/** Every write takes these. */
export interface WriteOptions extends WaitOptions {
  /**
   * Refuse with `FEE_TOO_HIGH` rather than sign for more than this, over all its transactions. Within it, a
   * stuck transaction is replaced. If the config's `maxFee` is lower, that holds.
   */
  readonly maxFee?: AmountInput;
  /** Awaited at each stage. Until the broadcast, throwing stops the operation. */
  readonly onProgress?: (progress: Progress) => void | Promise<void>;
}

/** `estimate` takes these. */
export interface EstimateOptions extends WaitOptions {
  /** The account that would sign. Default: the backend's. */
  readonly from?: string;
}

/** `prepare` takes these. */
export interface PrepareOptions extends EstimateOptions, Pick<WriteOptions, "maxFee"> {
  /** Allow the unsigned transaction to hold a secret that is not yet public. Whoever sees it can use it. */
  readonly exposeSecret?: boolean;
}

/** `submit` and `settle` take these. The fee was fixed when the transaction was signed. */
export type SubmitOptions = Omit<WriteOptions, "maxFee">;

/** What an approval needs besides a signature. */
export interface Proof {
  /** A hashlock's 32-byte secret, as bytes or hex. */
  readonly secret: Secret | string | Uint8Array;
}

/** How an arbiter divides the deposit. The buyer gets the rest. */
export interface Split {
  readonly sellerShare: AmountInput;
}

/** The arguments of each verb, followed by `Options`. */
export interface VerbArguments<Options> {
  initiate: [terms: TermsInput, options?: Options];
  deposit: [id: string, options?: Options];
  approve: [id: string, proof?: Proof, options?: Options];
  cancel: [id: string, options?: Options];
  dispute: [id: string, options?: Options];
  rule: [id: string, split: Split, options?: Options];
  withdraw: [id: string, to?: string, options?: Options];
  deploy: [options?: Options];
}

/** A write that is done and final. */
export interface Result {
  readonly escrow: Escrow;
  /** Empty where there was nothing to send, as when `initiate` finds its escrow already made. */
  readonly transactions: readonly Transaction[];
}

/** A `deploy` that is done and final. */
export interface Deployment {
  /** Put this in the config's `contract`. */
  readonly contract: string;
  readonly transactions: readonly Transaction[];
}

/** What `submit` and `settle` return: a `Result`, or a `Deployment` after `deploy`. */
export type Outcome = Partial<Result & Deployment> & Pick<Result, "transactions">;

/** `balance` takes these. */
export interface BalanceOptions extends WaitOptions {
  /** Default: this account. */
  readonly address?: string;
  /** Default: the native coin. */
  readonly asset?: AssetInput;
}

/** What an account holds of one asset, in base units. */
export interface Balance extends Currency {
  readonly address: string;
  readonly amount: bigint;
}

/** `list` takes these. */
export interface ListOptions extends WaitOptions {
  /** The buyer or seller. Default: this account. */
  readonly party?: string;
  /** The most on one page, up to `LIMITS.pageSize`. */
  readonly limit?: number;
  /** Go on from the page that carried this cursor. */
  readonly cursor?: string;
}

/** One page of `list`. */
export interface Page {
  readonly escrows: readonly Escrow[];
  /** Set while there may be more. */
  readonly cursor?: string;
}

/** `query` and `head` take these. */
export interface QueryOptions extends WaitOptions {
  /** Read at the newest final block, rather than the newest. Do so before you act on another party's deposit. */
  readonly final?: boolean;
}

/** Whose escrows `watch` follows, and over which blocks. */
export interface PartyWatch {
  /** The buyer or seller. Default: this account. */
  readonly party?: string;
  /** The first block. Default: the next one. */
  readonly since?: number;
  /** The last block. Without one, the watch never ends by itself. */
  readonly until?: number;
}

/** `watch` takes these. Its `timeout` applies to each look at the chain, not to the wait between events. */
export interface WatchOptions extends WaitOptions {
  /** Go on after the event that carried this cursor. */
  readonly cursor?: string;
}

/** One chain and contract, seen by one account. */
export interface Backend {
  /** Its name in the config. */
  readonly name: string;
  /** Its chain's CAIP-2 id. */
  readonly chain: string;
  /** The escrow contract's address, where the chain uses one and the config names it. */
  readonly contract: string | undefined;
  /** The account that it acts as, if it has one. */
  readonly address: string | undefined;
  /** Whether the config calls its chain a devnet. */
  readonly devnet: boolean;
  readonly capabilities: Capabilities;
  /** The coin that pays fees. */
  readonly feeCurrency: Currency;
  /** The config's cap on the fees of one operation, in base units. */
  readonly maxFee: bigint | undefined;

  /** Opens an escrow with this account as its buyer. */
  initiate(...args: VerbArguments<WriteOptions>["initiate"]): Promise<Result>;
  /** Pays the exact amount in. */
  deposit(...args: VerbArguments<WriteOptions>["deposit"]): Promise<Result>;
  /** Approves. The seller is paid once the release rule is met. */
  approve(...args: VerbArguments<WriteOptions>["approve"]): Promise<Result>;
  /** Ends the escrow, and returns any deposit to the buyer. */
  cancel(...args: VerbArguments<WriteOptions>["cancel"]): Promise<Result>;
  /** Calls on the arbiters. That stops the ordinary expiry and revocation; the parties can still agree. */
  dispute(...args: VerbArguments<WriteOptions>["dispute"]): Promise<Result>;
  /** Votes for a split, or changes this arbiter's vote. It is paid when the threshold agree on it. */
  rule(...args: VerbArguments<WriteOptions>["rule"]): Promise<Result>;
  /**
   * Collects this account's credit, a payout that could not be delivered, to this account or to `to`.
   * An account that has none may deliver a party's credit to that party, by naming it as `to`.
   */
  withdraw(...args: VerbArguments<WriteOptions>["withdraw"]): Promise<Result>;
  /** Puts a new escrow contract on the chain. */
  deploy(...args: VerbArguments<WriteOptions>["deploy"]): Promise<Deployment>;

  /** Dry-runs a verb with its usual arguments. If the verb would fail, this throws the same error. */
  estimate<V extends Verb>(verb: V, ...args: VerbArguments<EstimateOptions>[V]): Promise<Quote>;
  /** The fees to lock `asset` under a hash and to claim it, for when there is no escrow or payee to dry-run with. */
  forecast(asset: AssetInput, options?: WaitOptions): Promise<Forecast>;
  /** Checks and dry-runs a verb, and returns its transactions unsigned, for a wallet or an offline key. */
  prepare<V extends Verb>(
    verb: V,
    ...args: VerbArguments<PrepareOptions>[V]
  ): Promise<Prepared & { quote: Quote }>;
  /** Broadcasts prepared transactions that were signed elsewhere. It is safe to call again. */
  submit(prepared: Prepared, signed: string | readonly string[], options?: SubmitOptions): Promise<Outcome>;
  /** Waits for the outcome of a write that ended in `OUTCOME_UNKNOWN`. It sends nothing. */
  settle(pending: Pending, options?: SubmitOptions): Promise<Outcome>;

  /** Reads an escrow. It needs no signer and no local state. */
  query(id: string, options?: QueryOptions): Promise<Escrow>;
  /** The escrows where `party` (default: this account) is buyer or seller, oldest first. */
  list(options?: ListOptions): Promise<Page>;
  /**
   * Yields events once they are final. Given an id: that escrow's story so far, as its state tells it, and then
   * each change until there can be no more. Given a party: every event of its escrows, from the block `since`
   * (default: the next one) on, and ending after the block `until`, if one is given.
   * Aborting the signal, or closing, ends the loop without an error.
   */
  watch(subject: string | PartyWatch, options?: WatchOptions): AsyncGenerator<EscrowEvent, void, undefined>;
  /** What `address` (default: this account) holds of `asset` (default: the native coin). */
  balance(options?: BalanceOptions): Promise<Balance>;
  /** An asset's symbol and decimals. */
  describe(asset: AssetInput, options?: WaitOptions): Promise<AssetInfo>;
  /** The chain's height and clock. */
  head(options?: QueryOptions): Promise<Head>;
}
