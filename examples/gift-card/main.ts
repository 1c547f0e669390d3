import assert from "node:assert";
import { xrpl } from "@crosshold/adapter-xrpl";
import { startDevnet } from "@crosshold/adapter-xrpl/devnet";
import { type Backend, createEscrows, formatAmount, hashSecret, isCrossholdError } from "@crosshold/core";
import { createCode, secretOf } from "./code.js";

const devnet = await startDevnet();
const backends = { Alice: devnet.config(devnet.accounts[0]), Bob: devnet.config(devnet.accounts[1]) };
const escrows = await createEscrows({ backends }, { adapters: [xrpl] });

try {
  const alice = await escrows.backend("Alice");
  const bob = await escrows.backend("Bob");
  assert(bob.address);

  console.log("A card is redeemed");
  await showBalances(alice, bob);
  const card = await issue(alice, bob.address, "50");
  console.log("  Its hash is public and open to guessing, so the code holds 120 random bits.");

  // The code is checked against the hash in this process, so a wrong one costs no fee.
  const mistyped = card.code.slice(0, -1) + (card.code.endsWith("7") ? "8" : "7");
  await showRefusal(`Bob types ${mistyped}`, bob.approve(card.id, { secret: secretOf(mistyped) }));

  const typed = card.code.toLowerCase().replaceAll("-", " ");
  const redeemed = await bob.approve(card.id, { secret: secretOf(typed) });
  console.log(`  Bob types ${typed}: ${redeemed.escrow.state}.`);
  await showBalances(alice, bob);

  console.log("\nA card is forgotten");
  const forgotten = await issue(alice, bob.address, "20");
  await showRefusal("Alice wants it back at once", alice.cancel(forgotten.id));
  await showBalances(alice, bob);

  await devnet.setTime((await devnet.time()) + 91 * 24 * 60 * 60);
  console.log("  91 days pass.");
  await showRefusal("Bob finds the code", bob.approve(forgotten.id, { secret: secretOf(forgotten.code) }));

  const returned = await alice.cancel(forgotten.id);
  console.log(`  Alice takes it back: ${returned.escrow.state}.`);
  await showBalances(alice, bob);
} finally {
  await escrows.close();
  await devnet.stop();
}

/** The card names its recipient. Redeeming publishes the secret, and whoever copies it can only pay him. */
async function issue(giver: Backend, recipient: string, amount: string) {
  const code = createCode();
  const { escrow } = await giver.initiate({
    seller: recipient,
    amount,
    release: { kind: "hashlock", hash: hashSecret(secretOf(code)) },
    expiresIn: "90d",
    fund: true,
  });
  console.log(`  ${giver.name} sets ${amount} aside for 90 days, under the code ${code}: ${escrow.state}.`);
  return { id: escrow.id, code };
}

async function showRefusal(attempt: string, write: Promise<unknown>) {
  try {
    await write;
    assert.fail(`${attempt}, and is not refused.`);
  } catch (error) {
    if (!isCrossholdError(error)) throw error;
    console.log(`  ${attempt}. ${error.code}: ${error.message}`);
  }
}

async function showBalances(...parties: Backend[]) {
  for (const party of parties) {
    const { amount, decimals, symbol } = await party.balance();
    console.log(`    ${party.name} has ${formatAmount(amount, decimals)} ${symbol}.`);
  }
}
