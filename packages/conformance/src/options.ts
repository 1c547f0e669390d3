import type { Cost } from "@crosshold/core";
import type { Devnet, DevnetAccount, Step } from "@crosshold/core/adapter";

/** The chain under test, and the little that the suite cannot learn from its `capabilities`. */
export interface ConformanceOptions<D extends Devnet = Devnet> {
  /** What the report calls it, such as `"evm"` or `"ink (classic)"`. */
  readonly name: string;
  /**
   * Starts the chain on a manual clock, with eight funded accounts and nobody else using it.
   * It is called once for the run, and the suite stops what it returns.
   */
  start(): Promise<D>;
  /**
   * The limits to sign for a step whose dry run refuses it, generous enough that the chain judges the step
   * on its merits: the suite sends forbidden steps too. `highest` has the largest value of each unit that
   * any dry run has given so far. Default: `highest` itself.
   */
  forcedCost?(highest: Cost, step: Step): Cost;
  /** How far an estimate may be from the fee paid, as a fraction of that fee. Default: 0.05. */
  readonly estimateTolerance?: number;
  /**
   * Makes a payee who can sign but cannot be paid. Needed where `capabilities.credits` is set.
   * Whatever it changes must be undone by `restore`.
   */
  blockPayee?(devnet: D, account: DevnetAccount): Promise<BlockedPayee>;
  /**
   * Set to `false` for a real node whose clock runs on after `setTime`. Deadlines are then tried a
   * minute to each side, and the cases at the exact second are reported as skipped. Default: `true`.
   */
  readonly exactClock?: boolean;
  /** Set to `false` for a real node that cannot `pause`. The cases that need it are reported as skipped. */
  readonly canPause?: boolean;
  /** The random sequences. Default: 12 runs from a fixed seed. */
  readonly sequences?: { readonly runs?: number; readonly seed?: number };
}

/** An account that cannot receive, until `restore`. */
export interface BlockedPayee {
  /** What it cannot receive: the native coin, or the devnet's `token`. */
  readonly asset: "native" | "token";
  restore(): Promise<void>;
}
