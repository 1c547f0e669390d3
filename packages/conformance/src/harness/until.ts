import { setTimeout as sleep } from "node:timers/promises";

/** Milliseconds. It only stops a broken adapter from hanging the run: nothing that works comes near it. */
export const PATIENCE = 30_000;

/** Looks until there is something to see, and returns it. */
export async function until<T>(
  what: string,
  look: () => T | Promise<T>,
): Promise<NonNullable<Exclude<T, false>>> {
  const end = Date.now() + PATIENCE;
  for (let pause = 1; Date.now() < end; pause = Math.min(pause * 2, 25)) {
    const seen = await look();
    if (seen) return seen as NonNullable<Exclude<T, false>>;
    await sleep(pause);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
