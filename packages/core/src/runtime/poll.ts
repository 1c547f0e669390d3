import { isLag } from "../nodes/setback.js";
import type { Job } from "./session.js";

const FIRST_PAUSE = 10;

/**
 * Calls `look` until it returns something. It looks again on each new block where the adapter announces
 * them, and in any case after pauses that grow to the poll interval: a fast chain is not kept waiting,
 * and a slow one is not pestered. A node that lags has nothing new to tell, and is waited for.
 */
export async function poll<T>(job: Job, look: () => Promise<T | undefined>): Promise<T> {
  let blocks = 0;
  let wake = () => {};
  const unsubscribe = job.connection.onBlock?.(() => {
    blocks++;
    wake();
  });
  try {
    for (let pause = FIRST_PAUSE; ; pause *= 3) {
      const before = blocks;
      const found = await look().catch((error: unknown) => {
        if (!isLag(error)) throw error;
        return undefined;
      });
      if (found !== undefined) return found;
      // A block that came during the look may hold the answer. The sleep is kept, so that timers get their turn.
      const length = blocks === before ? Math.min(pause, job.pollInterval) : 0;
      await job.wait.sleep(length, (early) => (wake = early));
    }
  } finally {
    unsubscribe?.();
  }
}
