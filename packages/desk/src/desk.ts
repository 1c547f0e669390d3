import type {
  AmountInput,
  AssetInput,
  Currency,
  DurationInput,
  Escrows,
  Logger,
  Secret,
  WaitOptions,
} from "@crosshold/core";
import type { Leg, Side, Swap } from "./swap.js";

/** How much time a desk insists on. Each is judged by the clock of the chain that it concerns. */
export interface Safety {
  /** The least by which the maker's lock must outlast the taker's. Default: 2 hours. */
  readonly gap?: DurationInput;
  /** With less than this left on a lock, an unpublished secret is kept back. Default: 30 minutes. */
  readonly margin?: DurationInput;
  /** The longest that this desk locks funds for. Default: 48 hours. */
  readonly maxLock?: DurationInput;
}

/** A write that moves money, just before its broadcast and just after. */
export interface Broadcast {
  readonly swap: string;
  readonly action: "lock" | "claim" | "refund";
  readonly moment: "before" | "after";
  readonly hash: string;
}

/** What a desk is made from. */
export interface DeskOptions {
  /** The chains and contracts that this desk trusts, with its signers. The desk does not close them. */
  readonly escrows: Escrows;
  /** 32 random bytes, as hex. Every secret is derived from it, so `recover` needs it. */
  readonly key: Secret | string;
  /** A folder for the embedded store, or a `postgres://` URL that any number of workers can share. */
  readonly store: string;
  readonly safety?: Safety;
  /** The pause between two looks at an open swap. Default: 5 seconds. */
  readonly pollInterval?: DurationInput;
  readonly logger?: Logger;
  /** Awaited round each broadcast, for an audit trail. The intent is already stored. */
  readonly onBroadcast?: (broadcast: Broadcast) => void | Promise<void>;
}

/** One side of a trade, as its maker writes it. */
export interface LegInput {
  readonly backend: string;
  /** Default: the native coin. */
  readonly asset?: AssetInput;
  /** May be left out for an NFT. */
  readonly amount?: AmountInput;
  /** The least that must arrive, where the asset's issuer takes a fee. Default: `amount`. */
  readonly netAmount?: AmountInput;
  /** How long the lock lasts, from now by its chain's clock. Default: 12 hours for `give`, 6 for `get`. */
  readonly expiresIn?: DurationInput;
}

/** What a maker offers. */
export interface OfferInput {
  readonly give: LegInput;
  readonly get: LegInput;
  /** How long the offer stands. Default: 1 hour. */
  readonly validFor?: DurationInput;
  /** At most 200 characters. */
  readonly note?: string;
}

/** What one step costs the side that takes it. */
export interface SwapFee {
  readonly side: Side;
  readonly action: "lock" | "claim";
  readonly chain: string;
  readonly fee: bigint;
  readonly maxFee: bigint;
  readonly currency: Currency;
  /** `false` where the step could not be dry-run yet, so that its cost is computed. */
  readonly simulated: boolean;
}

/** A trade from this desk's point of view, before anyone commits. */
export interface SwapQuote {
  /** This desk's side, which tells its own fees from the other's. */
  readonly side: Side;
  readonly give: Leg;
  readonly get: Leg;
  readonly note?: string;
  /** Each side's lock and claim. */
  readonly fees: readonly SwapFee[];
  readonly warnings: readonly string[];
}

/** `run` takes these. */
export interface RunOptions {
  /** Aborting it ends the run. */
  readonly signal?: AbortSignal;
  /** End the run once no swap is `open`. */
  readonly untilSettled?: boolean;
  /** Called with each swap that has changed. */
  readonly onChange?: (swap: Swap) => void;
}

/** One party's desk. */
export interface Desk {
  /** Checks and prices an offer, an acceptance or a trade not yet offered. It stores and sends nothing. */
  quote(subject: string | OfferInput, options?: WaitOptions): Promise<SwapQuote>;
  /** Stores a new offer, and returns the text to send to the taker. Nothing is locked until it is accepted. */
  offer(input: OfferInput, options?: WaitOptions): Promise<{ swap: Swap; offer: string }>;
  /**
   * Commits this desk as an offer's taker, and returns the acceptance to send back. `run` does the rest.
   * Until the maker locks, the same offer gives the same swap and acceptance again.
   */
  accept(offer: string, options?: WaitOptions): Promise<{ swap: Swap; acceptance: string }>;
  /** Commits this desk as the maker, given the acceptance of one of its own offers. `run` does the rest. */
  confirm(acceptance: string, options?: WaitOptions): Promise<{ swap: Swap }>;
  /** Locks, claims and refunds until the signal aborts or the desk closes; with `untilSettled`, until no swap is `open`. */
  run(options?: RunOptions): Promise<void>;
  /** Takes every step that is due on each open swap, once, and returns those swaps. For a scheduler of your own. */
  step(options?: WaitOptions): Promise<Swap[]>;
  /** Every swap, oldest first. */
  swaps(filter?: { readonly settled?: boolean }): Promise<Swap[]>;
  /** Rebuilds unsettled swaps from the chains and the key, and returns them. `run` then claims or refunds each. */
  recover(options?: WaitOptions): Promise<Swap[]>;
  /** Ends any `run`, and releases the store. */
  close(): Promise<void>;
}
