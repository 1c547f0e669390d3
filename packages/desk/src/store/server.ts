import { CrossholdError } from "@crosshold/core";
import pg from "pg";
import { advisoryLocks } from "./advisory-locks.js";
import type { Database } from "./database.js";

/** SQLSTATEs that no retry cures: a refused login, an unknown database, a missing privilege. */
const MISCONFIGURED = /^(28...|3D000|42501)$/;

function parse(location: string): URL {
  const url = URL.canParse(location) ? new URL(location) : undefined;
  // An unescaped `/`, `?` or `#` in a password can parse, with part of the password as the port or path.
  if (url && !`${url.pathname}${url.hash}`.includes("@") && !/^\?[^=]*@/.test(url.search)) return url;
  throw new CrossholdError(
    "INVALID_CONFIG",
    "The store's URL is malformed. Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, and percent-encode the password.",
  );
}

/** A PostgreSQL server that any number of workers share. It connects when first used. */
export function openServer(location: string): Database {
  const url = parse(location);

  // The driver's error is not kept as the cause, since it can hold the client and so the password.
  function fail(error: unknown): never {
    if (error instanceof CrossholdError) throw error;
    const { code = "", message } = error as { code?: string; message?: string };
    const problem = `The store at ${url.host}${url.pathname} failed: ${message || code}.`;
    throw MISCONFIGURED.test(code) || error instanceof URIError
      ? new CrossholdError(
          "INVALID_CONFIG",
          `${problem} Check its URL, and that its user may create schemas.`,
        )
      : new CrossholdError("NETWORK", `${problem} Check that PostgreSQL is running and can be reached.`);
  }

  function createPool(limits: pg.PoolConfig): pg.Pool {
    const pool = new pg.Pool({
      connectionString: location,
      fallback_application_name: "crosshold-desk",
      connectionTimeoutMillis: 15_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 5_000,
      ...limits,
    });
    // An idle connection that breaks is dropped, and the next query makes another.
    return pool.on("error", () => {});
  }

  const pool = createPool({ max: 5, query_timeout: 60_000 });
  const locks = advisoryLocks(createPool({ max: Number.POSITIVE_INFINITY }));

  return {
    async query(sql, parameters = []) {
      const results = await pool.query(sql, [...parameters]).catch(fail);
      return [results].flat().flatMap((result) => result.rows);
    },
    claim: (name, wait) => locks.claim(name, wait).catch(fail),
    async close() {
      await Promise.all([pool.end(), locks.close()]);
    },
  };
}
