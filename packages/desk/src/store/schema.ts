import { CrossholdError } from "@crosshold/core";
import type { Database } from "./database.js";

/** The schema's version is the number of these that have run. Add to the end; never change one that is released. */
const MIGRATIONS = [
  `CREATE SCHEMA IF NOT EXISTS crosshold;
   CREATE TABLE crosshold.migrations (version integer PRIMARY KEY);
   CREATE TABLE crosshold.swaps (
     position bigint GENERATED ALWAYS AS IDENTITY,
     id text PRIMARY KEY,
     hash text NOT NULL UNIQUE,
     state text NOT NULL,
     record text NOT NULL -- JSON. jsonb refuses NUL and lone surrogates, which another party's text can hold.
   );
   CREATE INDEX ON crosshold.swaps (state, position);
   CREATE TABLE crosshold.scans (source text PRIMARY KEY, height bigint NOT NULL);
   CREATE TABLE crosshold.candidates (
     position bigint GENERATED ALWAYS AS IDENTITY,
     source text,
     key text,
     id text,
     PRIMARY KEY (source, key, id)
   )`,
];

async function versionOf(database: Database): Promise<number> {
  const tables = await database.query(
    "SELECT FROM pg_tables WHERE schemaname = 'crosshold' AND tablename = 'migrations'",
  );
  if (tables.length === 0) return 0;
  const [row] = await database.query<{ version: number }>(
    "SELECT max(version) AS version FROM crosshold.migrations",
  );
  return row?.version ?? 0;
}

/** Brings the schema up to date, each step whole or not at all. The caller keeps other workers out. */
export async function migrate(database: Database): Promise<void> {
  const version = await versionOf(database);
  if (version > MIGRATIONS.length) {
    throw new CrossholdError(
      "UNSUPPORTED",
      `The store's schema is version ${version}, and this desk knows only up to ${MIGRATIONS.length}. Upgrade @crosshold/desk.`,
    );
  }
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index >= version)
      await database.query(`${migration}; INSERT INTO crosshold.migrations VALUES (${index + 1})`);
  }
}
