import { resolve } from "node:path";
import { CrossholdError } from "@crosshold/core";
import type { Database } from "./database.js";
import { createLocks } from "./locks.js";
import { migrate } from "./schema.js";
import type { Store } from "./store.js";
import { tablesOf } from "./tables.js";

/** A mistyped connection string must not become a folder that is named after its password. */
const CONNECTION_STRING = /:\/\/|^\s*postgres(ql)?:|:[^\\/]*@|password\s*=/i;

// Each driver is loaded only when it is used: PGlite alone is many megabytes.
async function openDatabase(location: string): Promise<Database> {
  if (/^postgres(ql)?:\/\//.test(location)) return (await import("./server.js")).openServer(location);
  if (typeof location !== "string" || location.trim() === "" || CONNECTION_STRING.test(location)) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      "The store must be a folder, or a URL that starts with postgres://.",
    );
  }
  return (await import("./embedded.js")).openEmbedded(resolve(location));
}

/** Opens the store in a folder or at a `postgres://` URL, and creates or upgrades its schema. */
export async function openStore(location: string): Promise<Store> {
  const opened = await openDatabase(location);
  const closed = new AbortController();
  const database: Database = {
    ...opened,
    async query(sql, parameters) {
      closed.signal.throwIfAborted();
      return opened.query(sql, parameters);
    },
  };
  const locks = createLocks(closed.signal, database.claim);
  const schedules = new Map<AbortController, Promise<void>>();
  let closing: Promise<void> | undefined;

  async function close() {
    for (const stop of schedules.keys()) stop.abort();
    await Promise.allSettled(schedules.values());
    closed.abort(new CrossholdError("CLOSED", "The desk's store is closed."));
    await database.close();
  }

  try {
    await locks.lock("store:schema", () => migrate(database));
  } catch (error) {
    await close();
    throw error;
  }

  return {
    ...tablesOf(database),
    ...locks,
    schedule(schedule) {
      const stop = new AbortController();
      const signal = AbortSignal.any([schedule.signal, stop.signal]);
      const done = import("./schedule.js")
        .then(({ runSchedule }) => runSchedule(database, locks.lock, { ...schedule, signal }))
        .finally(() => schedules.delete(stop));
      schedules.set(stop, done);
      return done;
    },
    close: () => (closing ??= close()),
  };
}
