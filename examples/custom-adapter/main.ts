import { createEscrows } from "@crosshold/core";
import { startDevnet } from "./devnet.js";
import { Ledger } from "./ledger.js";

const ledger = new Ledger("sql:example");
const { adapter, accounts, config, stop } = await startDevnet(ledger);
const backends = { buyer: config(accounts[0]), seller: config(accounts[1]) };
const escrows = await createEscrows({ backends }, { adapters: [adapter] });
const [buyer, seller] = [await escrows.backend("buyer"), await escrows.backend("seller")];

const { escrow } = await buyer.initiate({ seller: String(seller.address), amount: "25.5", expiresIn: "1h" });
await buyer.deposit(escrow.id);
await buyer.approve(escrow.id);
await seller.approve(escrow.id);

console.table(ledger.sql`SELECT substr(ref, 1, 8) AS ref, state FROM escrows`);
console.table(ledger.sql`SELECT height, type, substr(actor, 1, 8) AS actor FROM events`);
console.table(ledger.sql`SELECT substr(account, 1, 15) AS owner, amount FROM balances WHERE amount <> 1e9`);
await escrows.close();
await stop();
