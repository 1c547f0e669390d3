/** Neither side of a comparison may win by the other's sleep, so both look again at once. */
export const POLL_MS = 1;

interface Account {
  readonly address: string;
  readonly key: string;
}

export interface Setting {
  readonly url: string;
  /** The rest of the devnet's config: its chain, its contract, and the like. */
  readonly config: Readonly<Record<string, unknown>>;
  readonly buyer: Account;
  readonly seller: Account;
}

/** Wraps each part that is measured. The check that the seller was paid stays outside. */
export type Step = <T>(name: string, work: () => Promise<T>) => Promise<T>;

/** A buyer and a seller, each with a connection of their own. */
export interface Parties {
  /** One mutual escrow of one native coin, from `initiate` to a query that shows it completed. */
  lifecycle(expiresAt: number, step: Step): Promise<void>;
  close(): Promise<unknown>;
}

export type Connect = (setting: Setting) => Promise<Parties>;
