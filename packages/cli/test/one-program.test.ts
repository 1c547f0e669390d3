import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { CHAIN_NAMES, CHAINS } from "../src/chains.js";

/** It never calls `process.exit`, so it ends only if `close` leaves nothing running. */
const PROGRAM = `
  import { createEscrows } from "@crosshold/core";
  import { CHAINS } from "./dist/src/chains.js";

  const adapters = await Promise.all(Object.values(CHAINS).map((chain) => chain.adapter()));
  const escrows = await createEscrows(JSON.parse(process.env.CONFIG), { adapters });
  const [buyer, seller] = [await escrows.backend("buyer"), await escrows.backend("seller")];
  const { escrow } = await buyer.initiate({ seller: process.env.SELLER, amount: "25.5", expiresIn: "2h" });
  await buyer.deposit(escrow.id);
  await buyer.approve(escrow.id);
  await seller.approve(escrow.id);
  console.log((await buyer.query(escrow.id)).state);
  await escrows.close();
`;

test.each(CHAIN_NAMES)("one unchanged program pays the seller and exits on %s", async (name) => {
  const devnet = await CHAINS[name].startDevnet();
  onTestFinished(() => devnet.stop());
  const [buyer, seller] = devnet.accounts;
  const config = { backends: { buyer: devnet.config(buyer), seller: devnet.config(seller) } };
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", PROGRAM], {
    cwd: new URL("..", import.meta.url),
    env: { CONFIG: JSON.stringify(config), SELLER: seller.address },
  });
  expect(stdout).toBe("completed\n");
});
