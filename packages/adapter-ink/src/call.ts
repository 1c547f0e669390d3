import type { CrossholdError } from "@crosshold/core";
import type { Funds } from "@crosshold/core/adapter";
import type { Assets } from "./assets.js";
import type { Weights } from "./weights.js";

/** A message to a contract. */
interface Message {
  readonly to: string;
  /** The selector, and then the arguments in SCALE. */
  readonly data: Uint8Array;
  /** The native coin that goes with it. */
  readonly value: bigint;
}

/** A new contract: its wasm, and its constructor's selector and arguments. */
interface Instantiation {
  readonly code: Uint8Array;
  readonly data: Uint8Array;
  readonly salt: Uint8Array;
}

/** An amount of contract storage. Negative where it is freed. */
export interface Storage {
  readonly items: number;
  readonly bytes: number;
}

/** A message that does the work of another and then always reverts, so that a dry run can weigh that work. */
export interface Rehearsal {
  readonly data: Uint8Array;
  /** It weighs just what the real message does, and that message moves no storage deposit. */
  readonly exact?: boolean;
  /** Whether the data that it reverted with says that it ran to its end. */
  succeeded(output: Uint8Array): boolean;
}

/** One transaction of a plan. */
export interface Call {
  readonly action: Message | Instantiation;
  /** Dry-run in place of the message, whose data holds a secret. No node sees that data before the broadcast. */
  readonly standIn?: Rehearsal;
  /** The work that the message takes on if another's transaction lands first. The signed limits cover it too. */
  readonly heavier?: Rehearsal;
  /**
   * For the same case where there is no rehearsal: the weight limit is at least this many times what the dry
   * run required. What is not used is refunded.
   */
  readonly headroom?: bigint;
  /** Weight to add to the limit, for a payout that no dry run can foresee. */
  readonly reserve?: Weights;
  /** Works out the storage that it takes, where no dry run can tell. */
  storage?(assets: Assets): Promise<Storage>;
  /** The token or NFT that the contract takes from the sender. */
  readonly spends?: Funds;
  /** How much it should consume, in percent of a dry run that stops for want of its allowance. Default: 200. */
  readonly whole?: bigint;
  /** Known without asking the chain. The dry run throws it. */
  readonly fault?: CrossholdError;
}
