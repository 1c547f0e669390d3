import type { GasMeter } from "./gas.js";
import type { Branch } from "./store.js";

export interface Event {
  readonly type: string;
  readonly attributes: readonly { readonly key: string; readonly value: string }[];
}

/** What a message or a query runs in. */
export interface Context {
  readonly state: Branch;
  readonly gas: GasMeter;
  readonly events: Event[];
  readonly height: number;
  /** In nanoseconds. */
  readonly time: bigint;
  /** Absent in a query. */
  readonly txIndex?: number;
  /** How many contracts' queries this is inside. */
  readonly queryDepth?: number;
}

export function emit({ events }: Context, type: string, attributes: Record<string, string>): void {
  events.push({ type, attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })) });
}

/** The next number of a series that starts at 1. */
export function nextNumber({ state, gas }: Context, series: string): number {
  const number = (state.get<number>(`series/${series}`) ?? 0) + 1;
  gas.read(16);
  gas.write(16);
  state.set(`series/${series}`, number);
  return number;
}
