import type { SwapRecord } from "../record.js";
import type { SwapState } from "../swap.js";

/** An escrow that a scan met, and that may be a swap's lock. Anyone can make one, so it proves nothing. */
export interface Candidate {
  /** The escrow's `key`. */
  readonly key: string;
  readonly id: string;
}

/** What runs under a lock. `lost` aborts if the lock goes before the work ends, as when the database restarts. */
export type LockedWork<T> = (lost: AbortSignal) => Promise<T>;

/** How `schedule` gives out passes. */
export interface Schedule {
  /** One look at one swap. Two workers may be given the same swap at once, so take its lock with `tryLock`. */
  readonly pass: (id: string) => Promise<unknown>;
  /** Milliseconds between two passes of a swap. */
  readonly interval: number;
  readonly signal: AbortSignal;
  /** Told of a failed pass or an unreachable database. Scheduling goes on. */
  readonly onError: (error: unknown) => void;
  /** The swaps that get passes. Default: `open`. */
  readonly states?: readonly SwapState[];
}

/** What a desk remembers, and how its workers keep out of each other's way. */
export interface Store {
  /** Stores a new swap. `false`, with nothing changed, if its id or its hash is known. */
  insert(record: SwapRecord): Promise<boolean>;
  read(id: string): Promise<SwapRecord | undefined>;
  /** Oldest first. Default: every state. */
  list(states?: readonly SwapState[]): Promise<SwapRecord[]>;
  /** Replaces a stored swap. Hold its lock from the `read` to here. */
  update(record: SwapRecord): Promise<void>;

  /** Waits until no worker holds `name`, and holds it while `work` runs. It is not re-entrant. */
  lock<T>(name: string, work: LockedWork<T>, options?: { readonly signal?: AbortSignal }): Promise<T>;
  /** As `lock`, but gives `undefined` at once if `name` is held. */
  tryLock<T>(name: string, work: LockedWork<T>): Promise<T | undefined>;

  /** The height that `source` (a chain and contract) has been scanned to. */
  scannedHeight(source: string): Promise<number | undefined>;
  /** Sets that height and adds what the scan found, both or neither. */
  saveScan(source: string, height: number, found: readonly Candidate[]): Promise<void>;
  /** The ids of the escrows found under `key`, in the order found. */
  candidates(source: string, key: string): Promise<string[]>;

  /**
   * Gives each open swap a pass again and again, several swaps at once, shared among all workers. Storing a
   * swap is all that schedules it. Resolves once the signal has aborted and the passes under way have ended.
   */
  schedule(schedule: Schedule): Promise<void>;
  close(): Promise<void>;
}
