import type { CrossholdError } from "../errors.js";
import type { Asset, AssetInfo, Currency } from "../model/asset.js";
import type { Capabilities } from "../model/capabilities.js";
import type { EscrowRecord, EventType, Head } from "../model/escrow.js";
import type { Cost, Forecast, Purpose, Units } from "../model/quote.js";
import type { Secret } from "../model/secret.js";
import type { Terms } from "../model/terms.js";
import type { Json, Trace } from "../model/transaction.js";

/** An escrow that exists. `ref` is the adapter's part of its id: letters, digits, `.`, `_` and `-`. */
export interface Target {
  readonly ref: string;
  readonly escrow: EscrowRecord;
}

/** An approval or a ruling. Another's that lands first can make it the one that pays. */
interface Vote extends Target {
  /** Core would have the time and the key to send it again, so its plan may be `lean`. */
  readonly retriable?: boolean;
}

/** What the caller wants done. Core has already checked it against the state machine. */
export type Operation = { readonly from: string } & (
  | { readonly verb: "initiate"; readonly terms: Terms; readonly fund: boolean }
  | ({ readonly verb: "deposit" | "cancel" | "dispute" } & Target)
  | ({ readonly verb: "approve"; readonly secret?: Secret } & Vote)
  | ({ readonly verb: "rule"; readonly sellerShare: bigint } & Vote)
  | ({ readonly verb: "withdraw"; readonly to: string } & Target)
  | { readonly verb: "deploy" }
);

/**
 * One transaction of a plan. `Call` is the adapter's own description of it. After a failover another connection
 * gets it, so it must send no request through the one that planned it.
 */
export interface Step<Call = unknown> {
  readonly purpose: Purpose;
  readonly from: string;
  readonly call: Call;
  /** The signed bytes will hold a secret that is not yet public. */
  readonly exposesSecret?: boolean;
  /** The transaction does not take the account's next nonce, as one on an XRPL Ticket does not. */
  readonly unordered?: boolean;
  /**
   * The deposit that ends an `initiate`, where its call needs a ref that only the step before it will tell.
   * It is costed but never signed: core plans a `deposit` in its place once that step has landed.
   */
  readonly provisional?: boolean;
}

/** The transactions that an operation needs, in order. */
export interface Plan<Call = unknown> {
  readonly steps: readonly Step<Call>[];
  /** The new escrow's ref, where it is known this early. */
  readonly ref?: string;
  /**
   * Names something that this plan relies on and another could use up, such as a token allowance.
   * One signer's plans that name the same thing are made again, and run, one at a time.
   * If another program takes the first step's nonce, the operation is checked and planned afresh
   * once that transaction is on chain.
   */
  readonly exclusive?: string;
  /**
   * A `retriable` vote whose limit leaves no room for a payout. If it runs out of gas, core checks and plans it
   * once more, not `retriable`. Its `maxFee` must count both transactions.
   */
  readonly lean?: boolean;
}

/** A transaction that lacks only its signature. */
export interface Unsigned {
  /** In the form that the chain's own SDK signs. `prepare` hands it to the caller. */
  readonly payload: Json;
  /** The new escrow's ref, where it follows from the nonce. */
  readonly ref?: string;
  /** The account's next nonce after this transaction, if that is not one more. */
  readonly nextNonce?: number;
}

/** A transaction, and what it costs as it was built. */
export interface Priced<U extends Units = Units> {
  readonly unsigned: Unsigned;
  readonly cost: Cost<U>;
}

/** A signed transaction, whose hash is known before it is broadcast. */
export interface Signed extends Trace {
  /** The bytes to broadcast, in the chain's usual encoding. */
  readonly raw: string;
}

/** The account that a backend acts as. */
export type Signer = { readonly address: string } & (
  | { sign(unsigned: Unsigned): Promise<Signed> }
  /** A wallet that signs only by sending. It must throw `OUTCOME_UNKNOWN` unless it is sure that nothing went out. */
  | { send(unsigned: Unsigned): Promise<Trace> }
);

/** A node's answer to a broadcast. Where there was no clear answer, throw instead. */
export type Delivery =
  /** The node has it, now or from before. */
  | { readonly kind: "accepted" }
  /** Another transaction has this nonce. `expected` is the one that the node asks for, if it says. */
  | { readonly kind: "conflict"; readonly expected?: number }
  /** The node will neither keep nor relay it. */
  | { readonly kind: "refused"; readonly error: CrossholdError };

/** A transaction in a block. */
export interface Inclusion {
  readonly kind: "included";
  /** Differs from the trace's where the same call was sent again at a higher fee. */
  readonly hash: string;
  readonly height: number;
  readonly fee: bigint;
  /** Its block meets the backend's rule for finality. */
  readonly final: boolean;
  /** Set if it failed there. */
  readonly error?: CrossholdError;
  /** The new escrow's ref, where only the chain could tell. One that the plan gave comes first. */
  readonly ref?: string;
  /** The address that a `deploy` made. */
  readonly contract?: string;
}

/** What has become of a transaction. `dead` needs proof that no block can ever include it. */
export type Status =
  { readonly kind: "pending" } | Inclusion | { readonly kind: "dead"; readonly error: CrossholdError };

/** Which block to read at. */
export interface ReadOptions {
  /** The newest final block, rather than the newest. */
  readonly final: boolean;
}

/** Something that happened to an escrow, and where. */
export interface ChainEvent {
  readonly type: EventType;
  readonly ref: string;
  readonly by?: string;
  readonly height: number;
}

/**
 * An adapter's link to one chain and contract: all that is particular to that chain.
 *
 * Core validates input, checks the state machine, orders nonces, retries, and times each operation out.
 * Failures are `CrossholdError`s. One that is worth trying again has the code `NETWORK`, as does a request
 * that the node leaves unanswered: the transports in `@crosshold/core/rpc` give each its deadline.
 */
export interface Connection<Call = unknown, U extends Units = Units> {
  /** The CAIP-2 id that the node reports. */
  readonly chain: string;
  /** The contract's canonical address, or a fixed word where escrow is native. Absent before `deploy`. */
  readonly contract?: string;
  readonly capabilities: Capabilities;
  /** The coin that pays fees. */
  readonly feeCurrency: Currency;
  readonly signer?: Signer;
  /** For the adapter's own operations, which get it back from `extensionOf(backend)`. Core never looks inside. */
  readonly extension?: unknown;
  /**
   * Defaults for this chain, in milliseconds. `timeout` must leave a write time to become final.
   * `replaceAfter`, a few blocks, goes with `reprice`.
   */
  readonly timing: {
    readonly pollInterval: number;
    readonly timeout: number;
    readonly replaceAfter?: number;
  };

  /** The canonical form, with the tag that some formats pack in. Throws `INVALID_ADDRESS`. */
  parseAddress(text: string): { readonly address: string; readonly tag?: number };
  /** The canonical form of an id's last part. Throws `INVALID_ID`. */
  parseRef(text: string): string;
  /** Throws `INVALID_ASSET` for one that the chain does not have, or whose decimals are unknown. */
  describe(asset: Asset): Promise<AssetInfo>;
  /** Throws for new terms that only this chain cannot take. */
  checkTerms?(terms: Terms): Promise<void>;

  head(options: ReadOptions): Promise<Head>;
  balance(address: string, asset: Asset): Promise<bigint>;
  /** The escrow and the block that it was read at. `escrow` is absent only if it surely does not exist there. */
  read(ref: string, options: ReadOptions): Promise<{ readonly escrow?: EscrowRecord; readonly head: Head }>;
  /**
   * The ref of the escrow with these terms. Needed unless `idempotency` is `none`. Where that is `enforced`, it may
   * be the ref that one would have. Otherwise, give one only for an escrow that exists.
   */
  locate?(terms: Terms): Promise<string | undefined>;
  /** The escrows where `party` is buyer or seller, oldest first. A page may be short while `cursor` is set. */
  list(query: {
    readonly party: string;
    readonly limit: number;
    readonly cursor?: string;
  }): Promise<{ readonly refs: readonly string[]; readonly cursor?: string }>;
  /**
   * The events of `party`'s escrows in the blocks `from` to `to`, in an order that never changes. It may
   * cover only the first blocks of the range, and returns the last one that it covered. It may include
   * other parties' escrows, which core drops.
   */
  events(query: {
    readonly party: string;
    readonly from: number;
    readonly to: number;
  }): Promise<{ readonly events: readonly ChainEvent[]; readonly to: number }>;

  /** Turns an operation into calls. It refuses nothing that it can encode: the chain is the judge. */
  plan(operation: Operation): Promise<Plan<Call>>;
  /**
   * Runs a step on the node without sending it, and throws what it would fail with. `earlier` holds the
   * steps before it that are not on chain yet. A secret must not leave the process here.
   */
  dryRun(step: Step<Call>, earlier: readonly Step<Call>[]): Promise<Cost<U>>;
  /** Prices a hashlock that does not exist yet. The desk needs it to swap on this chain. */
  forecast?(asset: Asset): Promise<Forecast>;
  /** The account's next nonce, counting the node's pool where it can tell. */
  nextNonce(address: string): Promise<number>;
  /**
   * Builds the transaction with the limits in `cost`, so that what was quoted is what gets signed.
   * One that is `prepared` is signed elsewhere, and may be sent days later.
   */
  build(
    step: Step<Call>,
    cost: Cost<U>,
    nonce: number,
    options?: { readonly prepared: boolean },
  ): Promise<Unsigned>;
  /**
   * The same call on the same nonce, at a price that a pool takes in place of `stuck` and a block takes now.
   * Gives nothing unless the chain's price has passed `stuck`'s. It keeps `maxFee` within `ceiling` if that is
   * enough; if not, core signs nothing. Leave it out where a pool cannot replace a transaction.
   */
  reprice?(step: Step<Call>, stuck: Priced<U>, ceiling: bigint): Promise<Priced<U> | undefined>;
  /** Reads a transaction that was signed elsewhere. Throws `INVALID_INPUT` unless it makes `payload`'s call. */
  decode(raw: string, payload: Json): Promise<Signed>;
  /** Sends the bytes once. It must not retry: core has to know whether an earlier try may have got through. */
  broadcast(signed: Signed): Promise<Delivery>;
  status(trace: Trace): Promise<Status>;

  /** Calls back on each new block until the returned function is called. Without it, core only polls. */
  onBlock?(listener: () => void): () => void;
  /** Ends every request, socket and timer that the adapter started, and none that the caller supplied. */
  close(): Promise<void>;
}
