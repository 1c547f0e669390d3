// An app outside the workspace. The test writes `adapter.ts`, and passes the config of a chain that it runs.
import { type Config, createEscrows, type Escrow } from "@crosshold/core";
import { adapter } from "./adapter.js";

const config: Config = JSON.parse(process.argv[2] ?? "");
const escrows = await createEscrows(config, { adapters: [adapter] });
const buyer = await escrows.backend("buyer");
const seller = await escrows.backend("seller");
if (!seller.address) throw new Error("The seller needs a signer.");

const { escrow } = await buyer.initiate({ seller: seller.address, amount: "2", expiresIn: "2h", fund: true });
await buyer.approve(escrow.id);
await seller.approve(escrow.id);
const settled: Escrow = await buyer.query(escrow.id);
console.log(settled.state);
await escrows.close();

// These would be no errors if a declaration had decayed to `any`.
// @ts-expect-error
settled.amount satisfies string;
// @ts-expect-error
adapter satisfies string;
