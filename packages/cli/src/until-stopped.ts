import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { CrossholdError } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";

const INTERVAL_MS = 1_000;
/** One failed look may be only a dropped connection. */
const MOST_MISSES = 3;

/** Resolves when the signal aborts. Rejects if a devnet stops answering first, as when its engine is killed. */
export async function untilStopped(running: ReadonlyMap<string, Devnet>, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return;
  const over = new AbortController();
  const watches = [...running].map(([name, devnet]) => watch(name, devnet, over.signal));
  await Promise.race([once(signal, "abort"), ...watches]).finally(() => over.abort());
}

async function watch(name: string, devnet: Devnet, signal: AbortSignal): Promise<never> {
  for (let misses = 0; misses < MOST_MISSES; ) {
    await setTimeout(INTERVAL_MS, undefined, { signal });
    misses = await devnet.time().then(
      () => 0,
      () => misses + 1,
    );
  }
  throw new CrossholdError(
    "NETWORK",
    `The ${name} devnet has stopped answering, and its state is lost. Run the command again.`,
  );
}
