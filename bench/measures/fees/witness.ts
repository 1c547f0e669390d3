import type { Transaction } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";

/** A chain as its own SDK sees it, with no part of Crosshold between. */
export interface Witness {
  /** The fee that the chain records for a transaction. */
  paid(transaction: Transaction): Promise<bigint>;
  /** Makes an account unable to receive one asset, so that a payout to it becomes a credit. */
  readonly payee?: {
    readonly blocks: "coin" | "token";
    setBlocked(address: string, blocked: boolean): Promise<unknown>;
  };
  close(): unknown;
}

export type Watched = Devnet & { readonly url: string };

export const tokenOf = ({ token }: Devnet) => (token?.kind === "token" ? token.id : "");
