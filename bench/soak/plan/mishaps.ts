import type { Random } from "./random.js";

export const KINDS = ["drop-request", "drop-reply", "delay", "cut", "429", "5xx", "lag", "kill"] as const;

export type Kind = (typeof KINDS)[number];

/** A fault to come. */
export interface Mishap {
  readonly kind: Kind;
  /** It is armed once this many transactions have been signed, so a slow machine meets the same faults. */
  readonly after: number;
  /** It waits for a broadcast, where a fault does most harm. Otherwise it strikes the next request. */
  readonly onBroadcast: boolean;
  /** From 0 to 1: how long a delay, a lag or the wait before a kill is, and which 5xx it is. */
  readonly size: number;
}

const ESCROWS_A_ROUND = 12;
/** A restart is slow, so only one round in this many has a kill. */
const ROUNDS_A_KILL = 3;

/** Rounds of one fault of each kind. The last part of the run is left for those that are armed to strike. */
export function planMishaps(random: Random, escrows: number, steps: number): Mishap[] {
  return Array.from({ length: Math.ceil(escrows / ESCROWS_A_ROUND) }, (_, round) =>
    KINDS.filter((kind) => kind !== "kill" || round % ROUNDS_A_KILL === 0).map((kind) => ({
      kind,
      after: random.between(1, Math.max(1, Math.floor(steps * 0.9) - 2 * KINDS.length)),
      onBroadcast: kind.startsWith("drop") ? round % 2 === 0 : random.oneIn(2),
      size: random.between(0, 999) / 1_000,
    })),
  ).flat();
}
