import { setMaxListeners } from "node:events";

/**
 * Runs `work` with a signal that aborts when any of `signals` does, or when `work` calls `abort`.
 * `AbortSignal.any` would leave a trace of every call on a signal that lives as long as the desk.
 */
export async function withSignals<T>(
  signals: readonly (AbortSignal | undefined)[],
  work: (signal: AbortSignal, abort: () => void) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const abort = () => controller.abort();
  for (const signal of signals) {
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
  }
  try {
    return await work(controller.signal, abort);
  } finally {
    for (const signal of signals) signal?.removeEventListener("abort", abort);
  }
}

/** Waits for `task`, but no longer than `milliseconds`. The task itself goes on. */
export async function waitAtMost(milliseconds: number, task: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const elapsed = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.max(0, milliseconds));
  });
  await Promise.race([task, elapsed]).finally(() => clearTimeout(timer));
}
