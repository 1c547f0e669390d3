import type { CrossholdError } from "@crosshold/core";
import type { Funds } from "@crosshold/core/adapter";

/** An amount of a bank denom. */
export interface Coin {
  readonly denom: string;
  readonly amount: bigint;
}

/** A message to a contract. */
export interface Execute {
  readonly contract: string;
  /** Sent as JSON, in which a `bigint` becomes a string of digits. */
  readonly msg: object;
  /** The coins that go with it, in any order. */
  readonly funds?: readonly Coin[];
}

/** A new contract with no admin. One `MsgStoreAndInstantiateContract` stores it and instantiates it with `{}`. */
interface Deploy {
  /** Its wasm, in base64. */
  readonly code: string;
  readonly label: string;
}

export type Message = Execute | Deploy;

/** One transaction of a plan. Its messages succeed or fail together. */
export interface Call {
  readonly messages: readonly Message[];
  readonly memo?: string;
  /** Simulated in place of `messages`, which hold a secret. No node sees those before the broadcast. */
  readonly standIn?: Rehearsal;
  /** The work that it takes on if another's transaction lands first. The signed limit covers that too, unless `lean`. */
  readonly heavier?: Rehearsal;
  /** The heavier work is left to a second transaction, which is sent only if this one runs out of gas. */
  readonly lean?: boolean;
  /** Gas to add to the limit, for work that no simulation can foresee. All of it is paid for. */
  readonly reserve?: bigint;
  /** The CW20 or NFT that leaves the sender. Coins in `funds` are checked without being named here. */
  readonly spends?: Funds;
  /** Known without asking the chain. The dry run throws it. */
  readonly fault?: CrossholdError;
}

/** Messages that do the work of others, and are only ever simulated. */
export interface Rehearsal {
  readonly messages: readonly Execute[];
  /** For one that always fails, so that it can never take effect: whether the node's log says it ran to its end. */
  succeeded?(log: string): boolean;
  /** Gas that the real messages use and these do not. */
  readonly extra?: bigint;
}
