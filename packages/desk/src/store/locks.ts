import { CrossholdError } from "@crosshold/core";
import type { LockedWork, Store } from "./store.js";

/** A lock that is held against other processes. */
export interface Held {
  readonly lost: AbortSignal;
  /** Never rejects. */
  release(): Promise<void>;
}

/** Takes `name` from other processes, waiting until `wait` aborts. Without `wait`, it only tries. */
export type Claim = (name: string, wait?: AbortSignal) => Promise<Held | undefined>;

const unrivalled: Claim = async () => ({ lost: new AbortController().signal, release: async () => {} });

/** `promise`, unless the signal aborts first. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => {
      const { reason } = signal;
      if (reason instanceof CrossholdError) return reject(reason);
      const code = reason?.name === "TimeoutError" ? "TIMEOUT" : "ABORTED";
      reject(new CrossholdError(code, "Gave up waiting for another worker's lock.", { cause: reason }));
    };
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Named locks. Callers in this process queue in order, and only the first of them contends with other processes. */
export function createLocks(closed: AbortSignal, claim = unrivalled): Pick<Store, "lock" | "tryLock"> {
  const queues = new Map<string, { length: number; last: Promise<unknown> }>();
  const waiting = new Set<AbortController>();
  closed.addEventListener("abort", () => {
    for (const wait of waiting) wait.abort(closed.reason);
  });

  async function hold<T>(name: string, work: LockedWork<T>, wait?: AbortSignal): Promise<T | undefined> {
    closed.throwIfAborted();
    const queue = queues.get(name) ?? { length: 0, last: Promise.resolve() };
    queues.set(name, queue);
    const turn = queue.last;
    let leave = () => {};
    const left = new Promise<void>((resolve) => {
      leave = resolve;
    });
    queue.last = turn.then(() => left);
    queue.length++;
    let held: Held | undefined;
    try {
      if (wait) await unlessAborted(turn, wait);
      held = await claim(name, wait);
      return held && (await work(held.lost));
    } finally {
      await held?.release();
      if (--queue.length === 0) queues.delete(name);
      leave();
    }
  }

  return {
    async lock<T>(name: string, work: LockedWork<T>, { signal }: { signal?: AbortSignal } = {}) {
      // Not `AbortSignal.any`: on Node 20 a long-lived signal keeps a trace of each one made from it.
      const wait = new AbortController();
      const abort = () => wait.abort(signal?.reason);
      if (signal?.aborted) abort();
      signal?.addEventListener("abort", abort);
      waiting.add(wait);
      try {
        return (await hold(name, work, wait.signal)) as T;
      } finally {
        waiting.delete(wait);
        signal?.removeEventListener("abort", abort);
      }
    },
    tryLock: async (name, work) => (queues.has(name) ? undefined : hold(name, work)),
  };
}
