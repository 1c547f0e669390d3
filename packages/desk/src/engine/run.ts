import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { RunOptions } from "../desk.js";
import { swapLock, toSwap } from "../record.js";
import type { Swap } from "../swap.js";
import { advance } from "./advance.js";
import type { Engine } from "./pass.js";
import { withSignals } from "./signals.js";

/** An offer gets passes too, so that it lapses. */
const UNSETTLED = ["offered", "open"] as const;
/** How many swaps `step` advances at once. */
const WIDTH = 16;

export async function run(engine: Engine, { signal, untilSettled, onChange }: RunOptions): Promise<void> {
  const { store, pollInterval: interval, logger, closed } = engine;
  const onError = (cause: unknown) =>
    logger.error({ cause }, "the desk could not advance its swaps; trying again");

  await withSignals([signal, closed], async (stopped, stop) => {
    const pass = (id: string) =>
      store.tryLock(swapLock(id), async (lost) => {
        const change = await passOver(engine, id, stopped, lost, performance.now() - interval);
        if (change && !isDeepStrictEqual(change.before, change.after)) onChange?.(change.after);
      });

    async function stopOnceSettled(): Promise<void> {
      while (!stopped.aborted) {
        const open = await store.list(["open"]).catch(onError);
        if (open?.length === 0) return stop();
        await sleep(Math.min(interval, 1000), undefined, { signal: stopped }).catch(() => {});
      }
    }

    const schedule = store.schedule({ pass, interval, signal: stopped, onError, states: UNSETTLED });
    await Promise.all([schedule.finally(stop), untilSettled && stopOnceSettled()]);
  });
}

export async function step(engine: Engine, signal: AbortSignal): Promise<Swap[]> {
  const { store } = engine;
  const records = await store.list(UNSETTLED);
  const queue = records.values();
  const advanced = new Map<string, Swap | undefined>();
  const startedAt = performance.now();

  async function work(): Promise<void> {
    for (const { id } of queue) {
      const pass = (lost: AbortSignal) => passOver(engine, id, signal, lost, startedAt);
      advanced.set(id, (await store.lock(swapLock(id), pass, { signal }))?.after);
    }
  }

  const workers = await Promise.allSettled(Array.from({ length: WIDTH }, work));
  for (const worker of workers) if (worker.status === "rejected") throw worker.reason;
  signal.throwIfAborted();
  return records.flatMap(({ id, state }) => (state === "open" && advanced.get(id)) || []);
}

async function passOver(
  engine: Engine,
  id: string,
  stopped: AbortSignal,
  lost: AbortSignal,
  scannedSince: number,
) {
  const record = await engine.store.read(id);
  if (!record) return undefined;
  const advanced = await withSignals([stopped, lost], (signal) =>
    advance(engine, record, { signal, lost, scannedSince }),
  );
  return { before: toSwap(record), after: toSwap(advanced) };
}
