import type { Backend, Escrow } from "@crosshold/core";
import { type Context, findBackend } from "../context.js";
import { otherSide } from "../protocol/deal.js";
import { lockMismatch, rebuildDeal } from "../protocol/lock.js";
import { lockKey } from "../protocol/lock-key.js";
import type { SwapRecord } from "../record.js";
import type { Candidate } from "../store/index.js";
import { waitAtMost } from "./signals.js";

/** Progress is stored after this many blocks. */
const STRIDE = 10_000;
/** How long passes wait for a scan. One with far to go goes on without them. */
const PATIENCE = 10_000;
const TIMEOUT = "30s";

interface Scan {
  readonly startedAt: number;
  readonly done: Promise<void>;
  running: boolean;
}

/** The name under which the store keeps a backend's scan. */
export const sourceOf = ({ chain, contract, address }: Pick<Backend, "chain" | "contract" | "address">) =>
  `${chain} ${contract} ${address}`;

/** The key of the lock that a swap is looking for, if it is looking. */
export function soughtKey({ deal, side, get, search }: SwapRecord): string | undefined {
  if (search) return search.key;
  return deal && get?.id === undefined ? lockKey(deal, otherSide(side)) : undefined;
}

/** Follows each backend's events once, on behalf of all the swaps that wait for a lock there. */
export class Scanner {
  readonly #context: Context;
  readonly #scans = new Map<string, Scan>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Starts a scan, unless one is running or began at `since` or later, and waits a while for it. */
  async catchUp(backend: Backend, since: number): Promise<void> {
    const source = sourceOf(backend);
    let scan = this.#scans.get(source);
    if (!scan || (!scan.running && scan.startedAt < since)) {
      const { store, closed } = this.#context;
      const done = store
        .lock(`scan ${source}`, () => this.#scan(backend), { signal: closed })
        .finally(() => (started.running = false));
      const started: Scan = { startedAt: performance.now(), done, running: true };
      this.#scans.set(source, started);
      scan = started;
    }
    await waitAtMost(scan.startedAt + PATIENCE - performance.now(), scan.done);
  }

  /** Resolves when no scan is running. */
  async idle(): Promise<void> {
    await Promise.allSettled([...this.#scans.values()].map(({ done }) => done));
  }

  async #scan(backend: Backend): Promise<void> {
    const { store, closed } = this.#context;
    const options = { signal: closed, timeout: TIMEOUT };
    const source = sourceOf(backend);
    // The height is read before the swaps: one that is stored later has no lock up to that height.
    const { height } = await backend.head({ ...options, final: true });
    const scanned = await store.scannedHeight(source);
    if (scanned !== undefined && scanned >= height) return;

    const waiting = new Map<string, SwapRecord>();
    let earliest = height;
    for (const record of await store.list(["open"])) {
      const key = soughtKey(record);
      const { get, search } = record;
      if (!key || (get && sourceOf({ ...get, address: get.payee }) !== source)) continue;
      waiting.set(key, record);
      earliest = Math.min(earliest, get?.since ?? search?.listed[backend.name] ?? scanned ?? height);
    }

    for (let since = Math.max(earliest, (scanned ?? -1) + 1); since <= height; since += STRIDE) {
      const until = Math.min(since + STRIDE - 1, height);
      const found: Candidate[] = [];
      for await (const { type, escrow } of backend.watch({ since, until }, options)) {
        const record = type === "funded" && waiting.get(escrow.key);
        if (record && (await this.#isWorthKeeping(backend, record, escrow, found)))
          found.push({ key: escrow.key, id: escrow.id });
      }
      // A watch that is cut short ends without an error. This read fails in the same cases.
      await backend.head(options);
      await store.saveScan(source, until, found);
    }
  }

  /** Every true lock is kept. Of lookalikes, which anyone can make without end, one is: it explains the wait. */
  async #isWorthKeeping(
    backend: Backend,
    { deal, side, give }: SwapRecord,
    escrow: Escrow,
    found: readonly Candidate[],
  ): Promise<boolean> {
    const { store, closed } = this.#context;
    if (!deal) {
      const options = { signal: closed, timeout: TIMEOUT };
      const home = await findBackend(this.#context, { ...give, address: give.payer }, options);
      return rebuildDeal(await home.query(give.id ?? "", options), escrow) !== undefined;
    }
    if (!lockMismatch(deal, otherSide(side), escrow)) return true;
    if (found.some(({ key }) => key === escrow.key)) return false;
    return (await store.candidates(sourceOf(backend), escrow.key)).length === 0;
  }
}
