import { createHash } from "node:crypto";
import { CrossholdError } from "@crosshold/core";
import type { Pool, PoolClient } from "pg";
import { type Claim, type Held, unlessAborted } from "./locks.js";

// The server frees a vanished machine's locks after 25 seconds. That machine knows they are lost after about 15.
const SESSION_SETTINGS = `
  SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
  SET tcp_user_timeout = 25000; SET statement_timeout = 0; SET lock_timeout = 0`;

/** A connection that holds locks. They end with it. */
interface Session {
  query(sql: string, key?: string): Promise<{ taken?: boolean } | undefined>;
  hold(key: string): Held;
  end(): void;
}

function sessionOn(client: PoolClient, onEnd: () => void): Session {
  const holders = new Set<AbortController>();
  let last: Promise<unknown> = Promise.resolve();
  let ended = false;

  function end() {
    if (ended) return;
    ended = true;
    onEnd();
    client.release(true);
    const reason = new CrossholdError(
      "NETWORK",
      "The connection to the store was lost, and its locks with it.",
    );
    for (const holder of holders) holder.abort(reason);
  }
  client.on("error", end);

  function query(sql: string, key?: string) {
    const result = last.then(async () => (await client.query(sql, key ? [key] : [])).rows?.[0]);
    // After a failure nobody knows which locks the connection holds.
    last = result.catch(end);
    return result;
  }

  function hold(key: string): Held {
    const holder = new AbortController();
    holders.add(holder);
    return {
      lost: holder.signal,
      async release() {
        holders.delete(holder);
        await query("SELECT pg_advisory_unlock($1)", key).catch(end);
      },
    };
  }

  return { query, hold, end };
}

/**
 * PostgreSQL's advisory locks, on a pool of their own that must have no limit. One connection holds every lock
 * that was free when asked for. A wait gets a connection to itself, so that the server serves waiters in order.
 */
export function advisoryLocks(pool: Pool): { claim: Claim; close(): Promise<void> } {
  const sessions = new Set<Session>();
  let shared: Promise<Session> | undefined;

  async function connect(onEnd = () => {}): Promise<Session> {
    const client = await pool.connect().catch((error) => {
      onEnd();
      throw error;
    });
    const session = sessionOn(client, () => {
      sessions.delete(session);
      onEnd();
    });
    sessions.add(session);
    if (pool.ending) session.end();
    await session.query(SESSION_SETTINGS);
    return session;
  }

  async function waitFor(key: string, signal: AbortSignal): Promise<Held> {
    const session = await connect();
    try {
      await unlessAborted(session.query("SELECT pg_advisory_lock($1)", key), signal);
    } catch (error) {
      session.end();
      throw error;
    }
    const { lost, release } = session.hold(key);
    return { lost, release: () => release().then(session.end) };
  }

  return {
    async claim(name, wait) {
      const key = createHash("sha256").update(`crosshold:${name}`).digest().readBigInt64BE().toString();
      shared ??= connect(() => {
        shared = undefined;
      });
      const session = await shared;
      const row = await session.query("SELECT pg_try_advisory_lock($1) AS taken", key);
      return row?.taken ? session.hold(key) : wait && waitFor(key, wait);
    },
    close() {
      const ended = pool.end();
      for (const session of sessions) session.end();
      return ended;
    },
  };
}
