import assert from "node:assert";
import { evm } from "@crosshold/adapter-evm";
import { startDevnet } from "@crosshold/adapter-evm/devnet";
import { type Asset, type Backend, createEscrows, formatAmount, isCrossholdError } from "@crosshold/core";

const devnet = await startDevnet();
const names = ["Alice", "Bob", "Carol", "Dave", "Erin"];
const backends = Object.fromEntries(names.map((name, i) => [name, devnet.config(devnet.accounts[i])]));
const escrows = await createEscrows({ backends }, { adapters: [evm] });

try {
  const [alice, bob, ...arbiters] = await Promise.all(names.map((name) => escrows.backend(name)));
  assert(alice && bob);

  await sellNft(alice, bob, await devnet.mintNft(addressOf(alice)), devnet.token);
  await splitDispute(alice, bob, arbiters, devnet.token);
} finally {
  await escrows.close();
  await devnet.stop();
}

/** Whoever deposits is the escrow's buyer, so here that is the NFT's owner: she buys tokens with it. */
async function sellNft(alice: Backend, bob: Backend, nft: Asset, token: Asset) {
  console.log("An NFT is sold for tokens");
  await showHoldings([alice, bob], token, nft);

  const { escrow } = await alice.initiate({
    seller: addressOf(bob),
    asset: nft,
    release: { kind: "payment", asset: token, amount: "400" },
    expiresIn: "1d",
    fund: true,
  });
  console.log(`  Alice locks her NFT, and asks 400 for it: ${escrow.state}.`);

  // The price and the NFT change hands in one transaction, so this needs no arbiter.
  const sold = await bob.approve(escrow.id);
  console.log(`  Bob approves, which pays the price: ${sold.escrow.state}.`);
  await showHoldings([alice, bob], token, nft);
}

async function splitDispute(alice: Backend, bob: Backend, arbiters: Backend[], token: Asset) {
  console.log("\nA disputed payment is split");
  const { escrow } = await alice.initiate({
    seller: addressOf(bob),
    asset: token,
    amount: "1000",
    expiresIn: "30d",
    arbitration: { arbiters: arbiters.map(addressOf), threshold: 2, rulingPeriod: "7d" },
    fund: true,
  });
  console.log(`  Alice locks 1000 for Bob's work, and names three arbiters: ${escrow.state}.`);

  // Without a dispute, Alice could wait for the deadline and take it all back.
  await bob.dispute(escrow.id);
  console.log("  Bob delivers part of the work. Alice will not approve, so he disputes.");

  try {
    await bob.rule(escrow.id, { sellerShare: "1000" });
  } catch (error) {
    if (!isCrossholdError(error, "UNAUTHORIZED")) throw error;
    console.log(`  Bob tries to rule for himself. ${error.code}: ${error.message}`);
  }

  // Votes are not averaged: nothing moves until two name the same split.
  for (const [i, arbiter] of arbiters.entries()) {
    const sellerShare = i === 1 ? "250" : "600";
    const ruled = await arbiter.rule(escrow.id, { sellerShare });
    console.log(`  ${arbiter.name} rules ${sellerShare} for Bob: ${ruled.escrow.state}.`);
  }
  await showHoldings([alice, bob], token);
}

async function showHoldings(parties: Backend[], token: Asset, nft?: Asset) {
  for (const party of parties) {
    const { amount, decimals, symbol } = await party.balance({ asset: token });
    const ownsNft = nft && (await party.balance({ asset: nft })).amount === 1n;
    console.log(
      `    ${party.name} has ${formatAmount(amount, decimals)} ${symbol}${ownsNft ? " and the NFT" : ""}.`,
    );
  }
}

function addressOf({ name, address }: Backend): string {
  assert(address, `${name} has no signer.`);
  return address;
}
