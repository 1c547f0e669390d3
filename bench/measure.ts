import { median, quantile } from "simple-statistics";
import type { ChainName } from "./chains/chains.js";

/** Repeated samples: their median, and their quartiles. */
export interface Summary {
  readonly median: number;
  readonly low: number;
  readonly high: number;
  readonly count: number;
}

/** One figure, and the target that it is held to. */
export interface Finding {
  readonly what: string;
  readonly chain?: ChainName;
  readonly value: number;
  readonly unit: string;
  /** The target. Absent for a figure that is only reported. */
  readonly atMost?: number;
  /** What the figure was worked out from, by a name that ends in its unit, such as `baseline ms`. */
  readonly from?: Readonly<Record<string, Summary | number>>;
}

interface Run {
  readonly chains: readonly ChainName[];
  /** How many samples to take of anything that is timed. */
  readonly rounds: number;
}

export type Measure = (run: Run) => AsyncIterable<Finding>;

export function summarize(samples: readonly number[]): Summary {
  const all = [...samples];
  return { median: median(all), low: quantile(all, 0.25), high: quantile(all, 0.75), count: all.length };
}

export function holds({ value, atMost }: Finding): boolean | undefined {
  return atMost === undefined ? undefined : value <= atMost;
}
