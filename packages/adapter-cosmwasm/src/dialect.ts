import type { Asset, AssetInfo, Capabilities, CrossholdError, Head, Terms } from "@crosshold/core";
import type { Connection, Operation, Plan } from "@crosshold/core/adapter";
import type { Call } from "./call.js";

/** A `wasm` or `wasm-*` event. Any contract can emit any event, so look at `contract` first. */
export interface Emitted {
  readonly contract: string;
  readonly type: string;
  /** In order, without `_contract_address` and `msg_index`. A key may repeat. */
  readonly attributes: readonly { readonly key: string; readonly value: string }[];
}

/** What a contract said to a query, in the state after the block at `height`. */
export type Answer = { readonly height: number } & (
  | { readonly data: unknown; readonly failure?: undefined }
  /** The node's log, where the contract refused the query or does not exist. */
  | { readonly data?: undefined; readonly failure: string }
);

/** What a dialect may ask of the chain. Questions asked in the same tick travel together. */
export interface Chain {
  /** The chain's own id, such as `kaiyo-1`. */
  readonly id: string;
  /** The denom of the `native` asset. */
  readonly denom: string;
  /** The canonical form of an address. Throws `INVALID_ADDRESS`. */
  address(text: string): string;
  /** The bank denom of an asset. Absent for a CW20 and an NFT. */
  denomOf(asset: Asset): string | undefined;
  /** The asset that a bank denom is: `native`, or a `token`. */
  assetOf(denom: string): Asset;
  /** Throws `INVALID_ASSET` where the decimals are unknown. Answers are kept. */
  describe(asset: Asset): Promise<AssetInfo>;

  /** A smart query, at `height` or else the newest block. Throws `HISTORY_UNAVAILABLE` where that is pruned. */
  smart(contract: string, query: object, height?: number): Promise<Answer>;
  /** A smart query at the newest block, with that block's height and time. Nearly always one round trip. */
  smartWithHead(contract: string, query: object): Promise<Answer & { readonly head: Head }>;
  /** The newest block. */
  head(): Promise<Head>;
  /** Throws `HISTORY_UNAVAILABLE` where the block is pruned. */
  headAt(height: number): Promise<Head>;

  /**
   * What a contract emitted in the first blocks of `from` to `to`, in order, and the last block covered.
   * It needs no index.
   */
  emitted(
    contract: string,
    from: number,
    to: number,
  ): Promise<{ readonly events: readonly (Emitted & { readonly height: number })[]; readonly to: number }>;
}

/**
 * All that depends on which escrow contract a backend drives. Gas, fees, funds, sequences and signing are the
 * same for every dialect, and are not its concern. A block is final once it exists, so there is one kind of read.
 */
export interface Dialect {
  readonly capabilities: Capabilities;
  /** What its own operations need, beyond the verbs. */
  readonly extension?: Connection["extension"];
  /** Throws `WRONG_CONTRACT` unless the contract has this dialect's interface. */
  recognise(): Promise<void>;
  /** The canonical form of an id's last part. Throws `INVALID_ID`. */
  parseRef(text: string): string;
  /** Throws for new terms that only this contract cannot take. */
  checkTerms?(terms: Terms): Promise<void>;
  /** The escrow at the newest block, and that block. */
  read(ref: string): ReturnType<Connection["read"]>;
  readonly locate?: Connection["locate"];
  readonly list: Connection["list"];
  readonly events: Connection["events"];
  /** `deploy` too, as a `Deploy` message. */
  plan(operation: Operation): Promise<Plan<Call>>;
  /** The contract's refusal, from the log of a failed simulation or transaction. Absent if it is none that it knows. */
  explain(log: string): CrossholdError | undefined;
  /** What the signer should know, from what the contract emitted in a simulation. */
  warnings?(events: readonly Emitted[]): string[];
  /** The ref of the escrow that one transaction made, from what the contract emitted in it. */
  refOf?(events: readonly Emitted[]): string | undefined;
}

/**
 * Makes a dialect, without asking the chain anything. `contract` throws `INVALID_CONFIG` on a backend that has
 * none yet, where only `deploy` works.
 */
export type OpenDialect = (chain: Chain, contract: () => string) => Dialect;
