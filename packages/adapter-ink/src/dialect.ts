import type { Capabilities, CrossholdError, Head, Purpose, Terms } from "@crosshold/core";
import type { ChainEvent, Connection, EscrowRecord, Operation, Plan } from "@crosshold/core/adapter";
import type { Call } from "./call.js";

/** A block, with the chain's clock at it. */
export interface Block extends Head {
  readonly hash: string;
}

/** An event as a contract emitted it. In ink! 5 the first topic is the signature that names it. */
export interface Emitted {
  readonly contract: string;
  /** Lower-case hex, with `0x`. */
  readonly topics: readonly string[];
  /** Every field in SCALE, those that are topics too. */
  readonly data: Uint8Array;
}

/** What a contract answered. `data` is whole: it starts with ink!'s own `Result<_, LangError>`. */
export interface Output {
  readonly reverted: boolean;
  readonly data: Uint8Array;
}

/** What a dialect may ask of the chain. Addresses are canonical: SS58 with the chain's prefix. */
export interface Chain {
  /** The canonical address of a 32-byte account id. */
  address(accountId: Uint8Array): string;
  accountId(address: string): Uint8Array;
  /** The hash of the contract's wasm, in hex. Absent where the address holds no contract. */
  codeHash(address: string): Promise<string | undefined>;
  /**
   * Runs a message and keeps nothing, at the block with the hash `at` (default: the newest).
   * Absent where no contract is there. A trap is a revert with no data.
   */
  view(contract: string, data: Uint8Array, at?: string): Promise<Output | undefined>;
  /** The block at a height of the best chain. Throws `HISTORY_UNAVAILABLE` where its state is pruned. */
  blockAt(height: number): Promise<Block>;
  /** What a contract emitted in the first blocks of `from` to `to`, in order, and the last block covered. */
  emitted(
    contract: string,
    from: number,
    to: number,
  ): Promise<{ readonly events: readonly (Emitted & { readonly height: number })[]; readonly to: number }>;
}

/**
 * All that depends on which escrow contract a backend drives. Weights, fees, funds, the existential deposit,
 * signing and finality are the same for every dialect, and are not its concern.
 */
export interface Dialect {
  readonly capabilities: Capabilities;
  /** Throws `WRONG_CONTRACT` unless the contract, which is known to exist, has this dialect's interface. */
  recognise(): Promise<void>;
  /** The canonical form of an id's last part. Throws `INVALID_ID`. */
  parseRef(text: string): string;
  /** The escrow at a block, unless it does not exist there. */
  read(ref: string, at: Block): Promise<EscrowRecord | undefined>;
  /** The escrow at the newest block, in one request, where the contract itself tells which block that is. */
  readNewest?(ref: string): ReturnType<Connection["read"]>;
  /** The ref that an escrow with these terms has, where the terms decide it. */
  locate?(terms: Terms): string;
  readonly list: Connection["list"];
  events(query: Parameters<Connection["events"]>[0]): Promise<{ events: readonly ChainEvent[]; to: number }>;
  plan(operation: Operation): Promise<Plan<Call>>;
  /** The contract's refusal, from the whole data of a reverted message. Absent if it is none that it knows. */
  explain(output: Uint8Array): CrossholdError | undefined;
  /** What the signer should know, from the data that a message would answer with. */
  warnings?(purpose: Purpose, output: Uint8Array): string[];
  /** The ref of the escrow that one extrinsic made, from what the contract emitted in it. */
  refOf(events: readonly Emitted[]): string | undefined;
}

/**
 * Makes a dialect, without asking the chain anything. `contract` throws `INVALID_CONFIG` on a backend that has
 * none yet, where only `deploy` works.
 */
export type OpenDialect = (chain: Chain, contract: () => string) => Dialect;
