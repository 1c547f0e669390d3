import assert from "node:assert";
import { cosmwasm } from "@crosshold/adapter-cosmwasm";
import { startDevnet } from "@crosshold/adapter-cosmwasm/devnet";
import { plasma } from "@crosshold/adapter-cosmwasm/plasma";
import {
  type Asset,
  type Backend,
  type Currency,
  createEscrows,
  formatAmount,
  isCrossholdError,
} from "@crosshold/core";

const devnet = await startDevnet({ dialect: "plasma" });
const names = ["Alice", "Bob", "Carol", "Dave"];
const backends = Object.fromEntries(names.map((name, i) => [name, devnet.config(devnet.accounts[i])]));
const escrows = await createEscrows({ backends }, { adapters: [cosmwasm] });

try {
  const [alice, bob, carol, dave] = await Promise.all(names.map((name) => escrows.backend(name)));
  assert(alice && bob && carol && dave);

  await fillInParts(alice, devnet.token, [
    [bob, "10"],
    [carol, "25"],
    [dave, "5"],
  ]);
  await airdrop(alice, devnet.token, [bob, carol], dave);
} finally {
  await escrows.close();
  await devnet.stop();
}

async function fillInParts(maker: Backend, token: Asset, fills: [taker: Backend, pay: string][]) {
  console.log("A deal is filled in parts");
  const [goods, coin] = [await maker.describe(token), await maker.describe("native")];
  const { escrow } = await plasma(maker).offer({
    type: "PartialFill",
    asset: token,
    amount: "100",
    price: { amount: "50" },
    title: "Any size welcome",
  });
  console.log(`  ${maker.name} offers ${show(escrow.amount, goods)} for 50 ${coin.symbol}.`);

  for (const [taker, pay] of fills) {
    // A taker needs nothing from the maker: the market lists every open deal.
    const [deal] = (await plasma(taker).market()).deals;
    assert(deal?.remaining);
    const got = await gain(taker, token, () => plasma(taker).take(deal.id, { pay }));
    console.log(
      `  ${taker.name} sees ${show(deal.remaining, goods)} left, pays ${pay} ${coin.symbol} and gets ${got}.`,
    );
  }

  const back = await gain(maker, token, () => maker.cancel(escrow.id));
  const { paid, state } = await plasma(maker).deal(escrow.id);
  console.log(`  ${maker.name} has been paid ${show(paid, coin)}, and takes back ${back}: ${state}.`);
}

async function airdrop(
  maker: Backend,
  token: Asset,
  [member, patron]: [Backend, Backend],
  outsider: Backend,
) {
  console.log("\nAn airdrop pays only its whitelist");
  assert(member.address && patron.address);
  const { escrow } = await plasma(maker).offer({
    type: "AirDrop",
    asset: token,
    amount: "30",
    maximum: "10",
  });
  // A bare address gets the deal's maximum. An entry can have one of its own.
  await plasma(maker).whitelist(escrow.id, [member.address, { address: patron.address, maximum: "20" }]);
  const dropped = show(escrow.amount, await maker.describe(token));
  console.log(`  ${maker.name} gives away ${dropped}, and lists ${member.name} and ${patron.name}.`);

  for (const claimant of [outsider, member, patron]) {
    try {
      const got = await gain(claimant, token, () => plasma(claimant).take(escrow.id));
      console.log(`  ${claimant.name} claims, and gets ${got}.`);
    } catch (error) {
      if (!isCrossholdError(error, "UNAUTHORIZED")) throw error;
      console.log(`  ${claimant.name} claims. ${error.code}: ${error.message}`);
    }
  }
  console.log(`  The airdrop is ${(await maker.query(escrow.id)).state}.`);
}

/** How much more of `asset` an account holds after a write. */
async function gain(account: Backend, asset: Asset, write: () => Promise<unknown>): Promise<string> {
  const before = await account.balance({ asset });
  await write();
  const after = await account.balance({ asset });
  return show(after.amount - before.amount, after);
}

function show(amount: bigint, { decimals, symbol }: Currency): string {
  return `${formatAmount(amount, decimals)} ${symbol}`;
}
