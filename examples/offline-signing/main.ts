import assert from "node:assert";
import { startDevnet as startCosmWasm } from "@crosshold/adapter-cosmwasm/devnet";
import { startDevnet as startEvm } from "@crosshold/adapter-evm/devnet";
import { startDevnet as startInk } from "@crosshold/adapter-ink/devnet";
import { startDevnet as startXrpl } from "@crosshold/adapter-xrpl/devnet";
import { type Currency, createEscrows, createSecret, formatAmount, type Json } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { Client, multisign, Wallet } from "xrpl";
import { signOffline } from "./sign-offline.js";

for (const start of [startEvm, startInk, startCosmWasm, startXrpl]) {
  const devnet = await start();
  try {
    await withOneKey(devnet);
    if (start === startXrpl) await withTwoOfThree(devnet);
  } finally {
    await devnet.stop();
  }
}

async function withOneKey(devnet: Devnet) {
  const { adapter, accounts } = devnet;
  const [buyer] = accounts;
  assert(buyer);
  console.log(`${adapter.name}, with one offline key`);
  await pay(devnet, { address: buyer.address }, (unsigned) => signOffline(adapter.name, buyer.key, unsigned));
}

async function withTwoOfThree(devnet: Devnet) {
  const treasury = devnet.accounts[2];
  const officers = devnet.accounts.slice(3, 6);
  assert(treasury && devnet.url);
  console.log("xrpl, with two of three offline keys");

  // Done once for an account, with xrpl.js alone. A real treasury would then disable its master key.
  const client = new Client(devnet.url);
  await client.connect();
  const SignerEntries = officers.map(({ address }) => ({
    SignerEntry: { Account: address, SignerWeight: 1 },
  }));
  await client
    .submitAndWait(
      { TransactionType: "SignerListSet", Account: treasury.address, SignerQuorum: 2, SignerEntries },
      { wallet: Wallet.fromSeed(treasury.key) },
    )
    .finally(() => client.disconnect());

  // Each signature adds to the fee, so the config says how many there will be.
  await pay(devnet, { address: treasury.address, signers: 2 }, async (unsigned) => {
    const present = officers.slice(1);
    return multisign(await Promise.all(present.map(({ key }) => signOffline("xrpl", key, unsigned))));
  });
}

/** The online side. The buyer's backend has an address and no key. */
async function pay(devnet: Devnet, account: object, sign: (unsigned: Json) => Promise<string>) {
  const backends = { buyer: { ...devnet.config(), ...account }, seller: devnet.config(devnet.accounts[1]) };
  const escrows = await createEscrows({ backends }, { adapters: [devnet.adapter] });
  try {
    const buyer = await escrows.backend("buyer");
    const seller = await escrows.backend("seller");
    assert(seller.address);
    const { secret, hash } = createSecret();
    const before = await buyer.balance();

    const { quote, ...prepared } = await buyer.prepare("initiate", {
      seller: seller.address,
      amount: "25",
      release: { kind: "hashlock", hash },
      expiresIn: "2d",
      fund: true,
    });
    console.log(`  Prepared a deposit, for a fee of about ${show(quote.fee, quote.currency)}.`);

    // `prepared` is plain JSON, so it can wait in a file. A token may need an allowance first: sign them all.
    const signed = await Promise.all(prepared.transactions.map(({ unsigned }) => sign(unsigned)));

    const { escrow } = await buyer.submit(prepared, signed);
    assert(escrow);
    const after = await buyer.balance();
    console.log(
      `  Signed offline, and submitted: ${escrow.state}. The buyer spent ${show(before.amount - after.amount, after)}.`,
    );

    // Anyone may present the secret, so the offline key is needed no more.
    const { state, payout } = (await seller.approve(escrow.id, { secret })).escrow;
    assert(payout);
    console.log(`  The seller claims ${show(payout.seller, after)} with the secret: ${state}.\n`);
  } finally {
    await escrows.close();
  }
}

function show(amount: bigint, { decimals, symbol }: Currency): string {
  return `${formatAmount(amount, decimals)} ${symbol}`;
}
