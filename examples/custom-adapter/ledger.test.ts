import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEscrows, Secret } from "@crosshold/core";
import sqlite from "node-sqlite3-wasm";
import { expect, it, onTestFinished } from "vitest";
import { sqlAdapter } from "./adapter.js";
import { startDevnet } from "./devnet.js";
import { Ledger } from "./ledger.js";
import { signerOf } from "./transaction.js";

async function backendOf(adapter, config) {
  const escrows = await createEscrows({ backends: { main: config } }, { adapters: [adapter] });
  onTestFinished(() => escrows.close());
  return escrows.backend();
}

async function start(ledger = new Ledger("sql:test")) {
  const devnet = await startDevnet(ledger);
  onTestFinished(() => (ledger.db.isOpen ? devnet.stop() : undefined));
  const [ann, bob] = devnet.accounts;
  const buyer = await backendOf(devnet.adapter, devnet.config(ann));
  const rows = (tables = ["balances", "escrows", "events", "txs"]) =>
    tables.map((table) => ledger.db.all(`SELECT * FROM ${table}`));
  return { ledger, devnet, buyer, ann, bob, rows, terms: { seller: bob.address, amount: "5", fund: true } };
}

const sign = async ({ key }, payload) =>
  (await signerOf({ kind: "key", key: new Secret(key) }).sign({ payload })).raw;
const payloadOf = (prepared) => prepared.transactions[0].unsigned;

it("leaves no row behind after a dry run", async () => {
  const { buyer, rows, terms } = await start();
  const before = rows();
  expect(await buyer.estimate("initiate", terms)).toMatchObject({ fee: 100n, simulated: true });
  expect(rows()).toEqual(before);
});

it("refuses another's signature, a changed message and another ledger's transaction", async () => {
  const { ledger, buyer, ann, bob, rows, terms } = await start();
  const payload = payloadOf(await buyer.prepare("initiate", terms));
  const before = rows();
  for (const raw of [
    await sign(bob, payload),
    (await sign(ann, payload)).replace('"5000000"', '"6000000"'),
    await sign(ann, payload.replace("sql:test", "sql:other")),
    "z".repeat(128) + payload,
  ]) {
    expect(ledger.submit(raw)).toMatchObject({ kind: "refused", error: { code: "REJECTED" } });
  }
  expect(rows()).toEqual(before);
  expect(ledger.submit(await sign(ann, payload))).toEqual({ kind: "accepted" });
});

it("runs one transaction for each nonce, once", async () => {
  const { ledger, buyer, ann, rows, terms } = await start();
  const signed = async () => sign(ann, payloadOf(await buyer.prepare("initiate", terms)));
  const [first, rival] = [await signed(), await signed()];
  ledger.submit(first);
  const before = rows();
  expect([ledger.submit(first), ledger.submit(rival)]).toEqual([{ kind: "accepted" }, { kind: "conflict" }]);
  expect(rows()).toEqual(before);
});

it("undoes the whole of a call that fails half way", async () => {
  const { ledger, buyer, ann, rows, terms } = await start();
  const prepared = await buyer.prepare("initiate", terms);
  // Enough for the fee, which is taken first, but not for the deposit.
  ledger.sql`UPDATE balances SET amount = 100 WHERE account = ${ann.address}`;
  const before = rows(["balances", "escrows", "events"]);
  await expect(buyer.submit(prepared, [await sign(ann, payloadOf(prepared))])).rejects.toMatchObject({
    code: "INSUFFICIENT_FUNDS",
    transactions: [{ fee: 0n }],
  });
  expect(rows(["balances", "escrows", "events"])).toEqual(before);
});

it("keeps SQL in a key or an asset's id as text", async () => {
  const { buyer, terms } = await start();
  const text = "x'); DROP TABLE escrows; --";
  await expect(buyer.describe({ kind: "token", id: text })).rejects.toMatchObject({ code: "INVALID_ASSET" });
  expect((await buyer.initiate({ ...terms, key: text })).escrow.key).toBe(text);
});

it("refuses a key that is not one, without repeating it", async () => {
  const { devnet } = await start();
  const error = await backendOf(devnet.adapter, devnet.config({ key: "hunter2" })).catch((thrown) => thrown);
  expect(error.code).toBe("INVALID_CONFIG");
  expect(error.message).not.toContain("hunter2");
});

it("finds its escrows again in a file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "ledger-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const open = () => new Ledger("sql:test", new sqlite.Database(join(folder, "ledger.db")));
  const { devnet, buyer, terms } = await start(open());
  const { escrow } = await buyer.initiate(terms);
  await devnet.stop();

  const reopened = open();
  onTestFinished(() => reopened.db.close());
  const reader = await backendOf(sqlAdapter(reopened), { adapter: "sql" });
  expect(await reader.query(escrow.id)).toMatchObject({ state: "funded", amount: 5_000_000n });
});
