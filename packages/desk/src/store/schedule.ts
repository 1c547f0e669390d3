import { setTimeout as sleep } from "node:timers/promises";
import PgBoss from "pg-boss";
import type { Database } from "./database.js";
import type { Schedule, Store } from "./store.js";
import { idsIn } from "./tables.js";

const QUEUE = "pass";
const PASSES_AT_ONCE = 32;
/** The longest, in milliseconds, that a new swap or a due pass goes unnoticed. */
const MAX_PAUSE = 500;

async function startBoss(database: Database, onError: Schedule["onError"]): Promise<PgBoss> {
  const boss = new PgBoss({
    db: { executeSql: async (sql, parameters) => ({ rows: await database.query(sql, parameters) }) },
    schema: "crosshold_jobs",
    schedule: false,
  }).on("error", onError);
  try {
    await boss.start();
    // `short` keeps at most one waiting job for each swap.
    await boss.createQueue(QUEUE, { name: QUEUE, policy: "short", retryLimit: 0 });
    // A desk that starts looks at every swap at once, whatever an earlier one had planned.
    await boss.purgeQueue(QUEUE);
    return boss;
  } catch (error) {
    await boss.stop({ graceful: false });
    throw error;
  }
}

/**
 * Runs passes from pg-boss. A job only says when a swap is next looked at: the swaps table says which need one,
 * and every worker keeps supplying any that is missing. A job's successor is queued before its pass begins, so a
 * worker that dies takes nothing with it.
 */
export async function runSchedule(
  database: Database,
  lock: Store["lock"],
  schedule: Schedule,
): Promise<void> {
  const { pass, interval, signal, onError, states = ["open"] } = schedule;
  const boss = await lock("store:schema", () => startBoss(database, onError));
  const running = new Map<string, Promise<unknown>>();
  const pause = Math.min(interval, MAX_PAUSE);

  async function enqueue(ids: readonly string[], delay: number) {
    if (ids.length === 0) return;
    // pg-boss hands `startAfter` to PostgreSQL as an interval. One order keeps two workers from deadlocking.
    const startAfter = `${delay} milliseconds`;
    await boss.insert(
      ids.toSorted().map((id) => ({ name: QUEUE, singletonKey: id, data: { id }, startAfter })),
    );
  }

  async function startDuePasses(wanted: ReadonlySet<string>) {
    const batchSize = PASSES_AT_ONCE - running.size;
    const jobs = batchSize > 0 ? await boss.fetch<{ id: string }>(QUEUE, { batchSize }) : [];
    if (jobs.length === 0) return;
    const ids = jobs.map(({ data }) => data.id).filter((id) => wanted.has(id));
    await enqueue(ids, interval);
    await boss.deleteJob(
      QUEUE,
      jobs.map(({ id }) => id),
    );
    for (const id of ids) {
      if (running.has(id) || signal.aborted) continue;
      const done = Promise.resolve(id).then(pass).catch(onError);
      running.set(
        id,
        done.finally(() => running.delete(id)),
      );
    }
    return jobs.length === batchSize;
  }

  let wanted = new Set<string>();
  let sweepAt = 0;
  try {
    while (!signal.aborted) {
      let backlog: boolean | undefined;
      try {
        if (performance.now() >= sweepAt) {
          wanted = new Set(await idsIn(database, states));
          await enqueue([...wanted], 0);
          sweepAt = performance.now() + pause;
        }
        backlog = await startDuePasses(wanted);
      } catch (error) {
        onError(error);
      }
      // Even with a backlog there is a pause: PGlite answers without ever yielding to timers or sockets.
      await sleep(backlog ? 10 : pause, undefined, { signal }).catch(() => {});
    }
  } finally {
    await Promise.allSettled(running.values());
    await boss.stop({ graceful: false });
  }
}
