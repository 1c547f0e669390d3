import { inspect } from "node:util";
import { type Backend, type BackendConfig, type Cost, createEscrows, type Logger } from "@crosshold/core";
import type { Adapter, Step } from "@crosshold/core/adapter";
import { SkippingClock } from "./clock.js";
import { Tap } from "./tap.js";

/** A `createEscrows` of its own, which shares no state with any other: it stands for one process. */
export interface Client {
  readonly backend: Backend;
  /** Empty for a client that only reads. */
  readonly address: string;
  readonly tap: Tap;
  readonly clock: SkippingClock;
  /** All that it has logged. */
  readonly log: readonly string[];
  close(): Promise<void>;
}

export async function connect(
  adapter: Adapter,
  config: BackendConfig,
  onCost: (cost: Cost, step: Step) => void,
): Promise<Client> {
  const tap = new Tap(adapter, onCost);
  const clock = new SkippingClock();
  const log: string[] = [];
  const write: Logger["info"] = (...entry) => log.push(inFull(entry));
  const logger = { debug: write, info: write, warn: write, error: write };
  const escrows = await createEscrows(
    { backends: { main: config } },
    { adapters: [tap.adapter], clock, logger },
  );
  try {
    const backend = await escrows.backend();
    return { backend, address: backend.address ?? "", tap, clock, log, close: () => escrows.close() };
  } catch (error) {
    await escrows.close();
    throw error;
  }
}

/** Everything that printing a value could show. */
export function inFull(value: unknown): string {
  return inspect(value, {
    depth: 12,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Number.POSITIVE_INFINITY,
    compact: true,
  });
}
