import { CrossholdError, type Currency, formatAsset } from "@crosshold/core";
import type { Adapter, ChainEvent, Connection, Instruction, Signer } from "@crosshold/core/adapter";
import { FULL_CAPABILITIES, hashTerms, optionsSchema, planInstruction } from "@crosshold/core/adapter";
import { stringify } from "superjson";
import { FEE, type Ledger, type Receipt } from "./ledger.js";
import { decode, hex32, signerOf } from "./transaction.js";

/** An adapter for one ledger. It has no config fields of its own. */
export const sqlAdapter = (ledger: Ledger): Adapter => ({
  name: "sql",
  namespace: "sql",
  options: optionsSchema({}),
  connect: async (_, { signer }) => connection(ledger, signer && signerOf(signer)),
});

const connection = (ledger: Ledger, signer?: Signer): Connection<Instruction> => ({
  chain: ledger.chain,
  signer,
  contract: "escrows",
  // Every account can receive, so no payout becomes a credit. There is no contract to deploy.
  capabilities: { ...FULL_CAPABILITIES, credits: false, deploy: false },
  feeCurrency: { symbol: "COIN", decimals: 6 },
  timing: { pollInterval: 20, timeout: 30_000 },

  parseAddress: (text) => ({ address: hex32(text, "INVALID_ADDRESS") }),
  parseRef: (text) => hex32(text, "INVALID_ID"),
  async describe(asset) {
    const [row] = ledger.sql<Currency>`SELECT symbol, decimals FROM assets
      WHERE asset = ${formatAsset(asset)}`;
    if (!row) throw new CrossholdError("INVALID_ASSET", "This ledger has no such asset. Check its id.");
    return { ...row, asset, maxAmount: asset.kind === "nft" ? 1n : 2n ** 63n - 1n };
  },

  head: async () => ledger.head(),
  read: async (ref) => ({ escrow: ledger.escrow(ref), head: ledger.head() }),
  locate: async (terms) => hashTerms(terms),
  async balance(address, asset) {
    const [row] = ledger.sql<{ amount: number | bigint }>`SELECT amount FROM balances
      WHERE account = ${address} AND asset = ${formatAsset(asset)}`;
    return BigInt(row?.amount ?? 0);
  },
  async list({ party, limit, cursor = "0" }) {
    const rows = ledger.sql<{ ref: string; id: number }>`SELECT ref, rowid AS id FROM escrows
      WHERE ${party} IN (buyer, seller) AND rowid > ${cursor} ORDER BY rowid LIMIT ${limit}`;
    return { refs: rows.map(({ ref }) => ref), cursor: rows[limit - 1]?.id.toString() };
  },
  async events({ party, from, to }) {
    const events = ledger.sql<ChainEvent>`SELECT events.*, actor AS by FROM events JOIN escrows USING (ref)
      WHERE ${party} IN (buyer, seller) AND height BETWEEN ${from} AND ${to} ORDER BY events.rowid`;
    return { events, to };
  },

  plan: planInstruction,
  async dryRun({ call, exposesSecret }) {
    // The ledger must not see a secret before it is signed. Core has checked it, so only the fee is tried.
    ledger.transaction("rollback", () => (exposesSecret ? ledger.charge(call.from) : ledger.run(call)));
    return { fee: FEE, maxFee: FEE, deposits: [], units: {}, simulated: !exposesSecret, warnings: [] };
  },
  async nextNonce(from) {
    const [row] = ledger.sql<{ next: number }>`SELECT max(nonce) + 1 AS next FROM txs WHERE sender = ${from}`;
    return row?.next ?? 0;
  },
  build: async ({ call }, _, nonce) => ({ payload: stringify({ chain: ledger.chain, nonce, call }) }),
  async decode(raw, payload) {
    if (raw.slice(128) === payload) return decode(raw);
    throw new CrossholdError("INVALID_INPUT", "That is not the prepared transaction. Sign its payload.");
  },
  broadcast: async ({ raw }) => ledger.submit(raw),
  async status({ hash, marks: { from = "", nonce = 0 } }) {
    const [row] = ledger.sql<Receipt>`SELECT * FROM txs
      WHERE sender = ${from} AND nonce = ${nonce} AND height IS NOT NULL`;
    if (!row) return { kind: "pending" };
    if (decode(row.raw).hash !== hash) {
      return { kind: "dead", error: new CrossholdError("REPLACED", "Another took its nonce. Try again.") };
    }
    const error = row.error ? new CrossholdError(row.error, row.reason) : undefined;
    return { kind: "included", hash, height: row.height, fee: error ? 0n : FEE, final: true, error };
  },
  // The ledger is the caller's, so it stays open.
  close: async () => {},
});
