import { randomBytes, randomUUID } from "node:crypto";
import { type Asset, formatAsset } from "@crosshold/core";
import { type Devnet, NATIVE } from "@crosshold/core/adapter";
import { sqlAdapter } from "./adapter.js";
import { Ledger } from "./ledger.js";
import { addressOf } from "./transaction.js";

/** Gives a new ledger eight funded accounts, and a clock that moves only when it is set. */
export async function startDevnet(ledger = new Ledger("sql:devnet")): Promise<Devnet> {
  const keys = Array.from({ length: 8 }, () => randomBytes(32).toString("hex"));
  const accounts = keys.map((key) => ({ key, address: addressOf(key) }));
  const issue = (asset: Asset, symbol: string, decimals: number, each: number, owners: string[]) => {
    ledger.sql`INSERT INTO assets VALUES (${formatAsset(asset)}, ${symbol}, ${decimals})`;
    for (const owner of owners)
      ledger.sql`INSERT INTO balances VALUES (${owner}, ${formatAsset(asset)}, ${each})`;
    return asset;
  };
  issue(NATIVE, "COIN", 6, 1000e6, keys.map(addressOf));
  let time = ledger.now();
  ledger.now = () => time;
  return {
    adapter: sqlAdapter(ledger),
    chain: ledger.chain,
    accounts,
    token: issue({ kind: "token", id: "gold" }, "GOLD", 6, 1000e6, keys.map(addressOf)),
    config: (account) => ({ adapter: "sql", devnet: true, signer: account && { key: account.key } }),
    mintNft: async (owner) => issue({ kind: "nft", id: "art", tokenId: randomUUID() }, "ART", 0, 1, [owner]),
    time: async () => time,
    setTime: async (later) => {
      time = later;
    },
    pause: async () => {
      ledger.paused = true;
    },
    resume: async () => {
      ledger.paused = false;
      ledger.makeBlock();
    },
    stop: async () => ledger.db.close(),
  };
}
