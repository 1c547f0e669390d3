import { CrossholdError } from "@crosshold/core";
import type { SwapRecord } from "../record.js";
import type { Database } from "./database.js";
import type { Store } from "./store.js";

/** PostgreSQL's text holds no NUL and no lone surrogate. JSON's escapes do, and leave plain text as it is. */
const escaped = (text: string) => JSON.stringify(text).slice(1, -1);
const unescaped = (text: string): string => JSON.parse(`"${text}"`);

const columns = (record: SwapRecord) => [escaped(record.id), record.state, JSON.stringify(record)];

/** The ids of the swaps that are in one of `states`. */
export async function idsIn(database: Database, states: readonly string[]): Promise<string[]> {
  const rows = await database.query<{ id: string }>("SELECT id FROM crosshold.swaps WHERE state = ANY($1)", [
    states,
  ]);
  return rows.map(({ id }) => unescaped(id));
}

/** The store's reads and writes. Each is one statement. */
export function tablesOf(database: Database): Omit<Store, "lock" | "tryLock" | "schedule" | "close"> {
  async function records(sql: string, parameter: unknown): Promise<SwapRecord[]> {
    const rows = await database.query<{ record: string }>(sql, [parameter]);
    return rows.map(({ record }) => JSON.parse(record));
  }

  return {
    async insert(record) {
      const inserted = await database.query(
        `INSERT INTO crosshold.swaps (id, state, record, hash) VALUES ($1, $2, $3, $4)
         ON CONFLICT DO NOTHING RETURNING id`,
        [...columns(record), escaped(record.hash)],
      );
      return inserted.length > 0;
    },

    read: async (id) => (await records("SELECT record FROM crosshold.swaps WHERE id = $1", escaped(id)))[0],

    list: (states) =>
      records(
        "SELECT record FROM crosshold.swaps WHERE $1::text[] IS NULL OR state = ANY($1) ORDER BY position",
        states ?? null,
      ),

    async update(record) {
      const updated = await database.query(
        "UPDATE crosshold.swaps SET state = $2, record = $3 WHERE id = $1 RETURNING id",
        columns(record),
      );
      if (updated.length === 0) throw new CrossholdError("NOT_FOUND", `The store has no swap ${record.id}.`);
    },

    async scannedHeight(source) {
      const [row] = await database.query<{ height: string | number }>(
        "SELECT height FROM crosshold.scans WHERE source = $1",
        [escaped(source)],
      );
      return row && Number(row.height);
    },

    async saveScan(source, height, found) {
      await database.query(
        `WITH found AS (
           INSERT INTO crosshold.candidates (source, key, id) SELECT $1, * FROM unnest($3::text[], $4::text[])
           ON CONFLICT DO NOTHING
         )
         INSERT INTO crosshold.scans VALUES ($1, $2) ON CONFLICT (source) DO UPDATE SET height = $2`,
        [escaped(source), height, found.map(({ key }) => escaped(key)), found.map(({ id }) => escaped(id))],
      );
    },

    async candidates(source, key) {
      const rows = await database.query<{ id: string }>(
        "SELECT id FROM crosshold.candidates WHERE source = $1 AND key = $2 ORDER BY position",
        [escaped(source), escaped(key)],
      );
      return rows.map(({ id }) => unescaped(id));
    },
  };
}
