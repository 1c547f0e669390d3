import type { Claim } from "./locks.js";

/** A PostgreSQL, embedded or on a server. */
export interface Database {
  /** Without parameters `sql` may hold several statements, which take effect together or not at all. */
  query<Row>(sql: string, parameters?: readonly unknown[]): Promise<Row[]>;
  /** Takes a lock from other processes. Absent where no other process can have the database open. */
  readonly claim?: Claim;
  close(): Promise<void>;
}
