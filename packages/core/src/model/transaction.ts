import type { Verb } from "./escrow.js";
import type { Purpose, Quote } from "./quote.js";

/** A value that survives `JSON.stringify`. */
export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** A transaction that a chain included. */
export interface Transaction {
  readonly purpose: Purpose;
  readonly hash: string;
  /** The fee that was paid. */
  readonly fee: bigint;
  readonly height: number;
}

/** Enough to find out what became of a transaction. It holds neither the signed bytes nor a secret. */
export interface Trace {
  readonly hash: string;
  /** What the adapter needs to prove it dead: its sender, its nonce, the last block that may include it. */
  readonly marks: Readonly<Record<string, string | number>>;
}

/** A write whose outcome is unknown. It is plain JSON: store it, and give it to `settle` from any process. */
export interface Pending extends Trace {
  readonly version: 1;
  readonly chain: string;
  /** `extension` for an operation of the adapter's own. */
  readonly verb: Verb | "extension";
  readonly purpose: Purpose;
  /** Whether this is the operation's last transaction, rather than one that prepares the way. */
  readonly last: boolean;
  /** The escrow, where its id is known before the transaction lands. */
  readonly id?: string;
  /** The transaction carries a secret, which must be treated as public from now on. */
  readonly exposesSecret: boolean;
  /** The same call on the same nonce at other fees, oldest first. Any one of them may land in its place. */
  readonly replaces?: readonly Trace[];
}

/** An operation that is ready to be signed elsewhere. All but `quote` is plain JSON, and `submit` needs no more. */
export interface Prepared {
  readonly version: 1;
  readonly chain: string;
  readonly verb: Pending["verb"];
  readonly from: string;
  readonly id?: string;
  readonly exposesSecret: boolean;
  /** To be signed, and submitted, in this order. Each is in the form that the chain's own SDK signs. */
  readonly transactions: readonly { readonly purpose: Purpose; readonly unsigned: Json }[];
  readonly quote?: Quote;
}
