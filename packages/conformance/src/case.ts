import type { Harness } from "./harness/harness.js";

/** One rule that every adapter keeps, and the way to find out whether this one does. */
export interface Case {
  readonly rule: string;
  /** What it asks of the devnet that a real node, or a chain inside this process, may lack. */
  readonly needs?: "exactClock" | "canPause" | "url";
  run(harness: Harness): Promise<void>;
}

/** Runs a case. Whatever goes wrong, the message starts with the rule that broke. */
export async function runCase({ rule, run }: Case, harness: Harness): Promise<void> {
  try {
    await harness.begin();
    await run(harness);
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Broken rule: ${rule}.\n${detail}`, { cause });
  } finally {
    await harness.end();
  }
}
