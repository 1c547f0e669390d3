import { type Asset, CrossholdError, type ErrorCode, formatAsset } from "@crosshold/core";
import type { Delivery, EscrowRecord, Instruction } from "@crosshold/core/adapter";
import { execute, NATIVE, refusal } from "@crosshold/core/adapter";
import sqlite, { type SQLiteValue } from "node-sqlite3-wasm";
import { parse, stringify } from "superjson";
import { decode, isAuthentic } from "./transaction.js";

/** What a transaction costs. One that fails is free. */
export const FEE = 100n;

/** A row of `txs`. */
export type Receipt = { id: number; raw: string; height: number; error: ErrorCode | null; reason: string };

const SCHEMA = `
  CREATE TABLE assets (asset TEXT PRIMARY KEY, symbol TEXT, decimals INT) STRICT;
  CREATE TABLE balances (account TEXT, asset TEXT, amount INT NOT NULL, PRIMARY KEY (account, asset)) STRICT;
  CREATE TABLE escrows (ref TEXT PRIMARY KEY, buyer TEXT, seller TEXT, state TEXT, record TEXT) STRICT;
  CREATE TABLE events (ref TEXT, type TEXT, actor TEXT, height INT) STRICT;
  CREATE TABLE txs (sender TEXT, nonce INT, raw TEXT, height INT, error TEXT, reason TEXT,
    PRIMARY KEY (sender, nonce)) STRICT;
  CREATE INDEX txs_by_height ON txs (height);`;

/** The backend: balances and escrows in SQLite, changed by signed transactions. It trusts no client. */
export class Ledger {
  /** While set, transactions wait in `txs` with no height. */
  paused = false;
  now = () => Math.floor(Date.now() / 1000);

  constructor(
    readonly chain: string,
    readonly db = new sqlite.Database(),
  ) {
    if (!db.get("SELECT 1 FROM sqlite_schema")) db.exec(SCHEMA);
  }

  /** Runs a query. Each `${value}` is bound as a parameter, and is never part of the text. */
  sql = <Row>(text: TemplateStringsArray, ...values: SQLiteValue[]) =>
    this.db.all(text.join("?"), values) as Row[];

  head() {
    const [last] = this.sql<{ height: number | null }>`SELECT max(height) AS height FROM txs`;
    return { height: last?.height ?? 0, time: this.now() };
  }

  escrow(ref: string) {
    const [row] = this.sql<{ record: string }>`SELECT record FROM escrows WHERE ref = ${ref}`;
    return row && parse<EscrowRecord>(row.record);
  }

  submit(raw: string): Delivery {
    const tx = decode(raw);
    if (tx.chain !== this.chain || !isAuthentic(tx)) {
      const error = new CrossholdError("REJECTED", "Sign this with the sender's key, for this ledger.");
      return { kind: "refused", error };
    }
    const [held] = this.sql<Receipt>`INSERT INTO txs (sender, nonce, raw)
      VALUES (${tx.call.from}, ${tx.nonce}, ${raw}) ON CONFLICT DO UPDATE SET raw = raw RETURNING raw`;
    if (!this.paused) this.makeBlock();
    return { kind: held?.raw === raw ? "accepted" : "conflict" };
  }

  /** Runs all that waits, in one SQL transaction. A call that fails leaves only its error behind. */
  makeBlock(): void {
    const height = this.head().height + 1;
    const waiting = this.sql<Receipt>`SELECT rowid AS id, raw FROM txs WHERE height IS NULL ORDER BY rowid`;
    this.transaction("commit", () => {
      for (const { id, raw } of waiting) {
        this.sql`UPDATE txs SET height = ${height} WHERE rowid = ${id}`;
        try {
          this.transaction("commit", () => this.run(decode(raw).call, height));
        } catch (error) {
          const { code = "REVERTED", message } = error as Partial<CrossholdError> & Error;
          this.sql`UPDATE txs SET error = ${code}, reason = ${message} WHERE rowid = ${id}`;
        }
      }
    });
  }

  /** Savepoints are transactions that nest. */
  transaction(end: "commit" | "rollback", work: () => void): void {
    let keep = false;
    this.db.exec("SAVEPOINT work");
    try {
      work();
      keep = end === "commit";
    } finally {
      this.db.exec(keep ? "RELEASE work" : "ROLLBACK TO work; RELEASE work");
    }
  }

  /** Core's `execute` decides, and the ledger stores the result. Each escrow has an account of its own. */
  run(call: Instruction, height = 0): void {
    const { ref } = call;
    const { escrow, transfers, events } = execute(this.escrow(ref), call, this.now());
    this.charge(call.from);
    for (const { direction, account, asset, amount } of transfers) {
      if (direction === "in") this.move(account, `escrow ${ref}`, asset, amount);
      else this.move(`escrow ${ref}`, account, asset, amount);
    }
    const record = stringify(escrow);
    this
      .sql`INSERT INTO escrows VALUES (${ref}, ${escrow.buyer}, ${escrow.seller}, ${escrow.state}, ${record})
      ON CONFLICT DO UPDATE SET state = excluded.state, record = excluded.record`;
    for (const { type, by = "" } of events)
      this.sql`INSERT INTO events VALUES (${ref}, ${type}, ${by}, ${height})`;
  }

  charge = (account: string) => this.move(account, "fees", NATIVE, FEE);

  move(from: string, to: string, asset: Asset, amount: bigint): void {
    const debited = this.sql`UPDATE balances SET amount = amount - ${amount}
      WHERE account = ${from} AND asset = ${formatAsset(asset)} AND amount >= ${amount} RETURNING amount`;
    if (debited.length === 0) throw refusal("INSUFFICIENT_FUNDS");
    this.sql`INSERT INTO balances VALUES (${to}, ${formatAsset(asset)}, ${amount})
      ON CONFLICT DO UPDATE SET amount = amount + excluded.amount`;
  }
}
