import type { Evidence, Violation } from "./audit/evidence.js";
import { KINDS, type Kind } from "./plan/mishaps.js";

/** What came of the run on one chain, or on all. */
export interface Summary {
  readonly chain: string;
  readonly counts: Record<"escrows" | "transactions" | "done" | "failed" | "unknown", number>;
  readonly struck: Record<Kind, number>;
  readonly violations: readonly Violation[];
}

export function summarise(
  chain: string,
  { deals, history, journal }: Evidence,
  struck: Summary["struck"],
  found: readonly Violation[],
): Summary {
  const count = (kind: string) => journal.filter((entry) => entry.kind === kind).length;
  const missed = KINDS.filter((kind) => struck[kind] === 0).map(
    (kind): Violation => ({
      rule: "struck",
      detail: `No ${kind} fault struck, so the run says nothing of it.`,
    }),
  );
  return {
    chain,
    counts: {
      escrows: deals.length,
      transactions: history.length,
      done: count("done"),
      failed: count("failed"),
      unknown: count("unknown"),
    },
    struck,
    violations: [...found, ...missed],
  };
}

function add<Name extends string>(tallies: readonly Record<Name, number>[]): Record<Name, number> {
  const sums: Record<string, number> = {};
  for (const [name, count] of tallies.flatMap((tally) => Object.entries<number>(tally)))
    sums[name] = (sums[name] ?? 0) + count;
  return sums;
}

export const total = (summaries: readonly Summary[]): Summary => ({
  chain: "all",
  counts: add(summaries.map(({ counts }) => counts)),
  struck: add(summaries.map(({ struck }) => struck)),
  violations: summaries.flatMap(({ violations }) => violations),
});

export function describe({ chain, counts, struck, violations }: Summary): string {
  const list = (tally: Record<string, number>) =>
    Object.entries(tally)
      .map(([name, count]) => `${name}=${count}`)
      .join(" ");
  return `${chain}: ${list(counts)} | ${list(struck)} | violations=${violations.length}`;
}
