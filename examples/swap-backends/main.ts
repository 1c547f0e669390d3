import { startDevnet as startCosmWasm } from "@crosshold/adapter-cosmwasm/devnet";
import { startDevnet as startEvm } from "@crosshold/adapter-evm/devnet";
import { startDevnet as startInk } from "@crosshold/adapter-ink/devnet";
import { startDevnet as startXrpl } from "@crosshold/adapter-xrpl/devnet";
import { type Currency, createEscrows, formatAmount } from "@crosshold/core";
import Table from "cli-table3";
import { pay } from "./program.js";

const AMOUNT = "25";

const show = (amount: bigint, { decimals, symbol }: Currency) =>
  `${formatAmount(amount, decimals)} ${symbol}`;
const sum = (amounts: bigint[]) => amounts.reduce((total, amount) => total + amount, 0n);

const table = new Table({
  head: ["Chain", "Step", "State", "Quoted fee", "Paid fee", "Deposits"],
  style: { head: [], border: [], compact: true },
});

console.log(`The same program pays a seller ${AMOUNT} coins on four chains.\n`);

for (const start of [startEvm, startXrpl, startInk, startCosmWasm]) {
  const devnet = await start();
  const { adapter, accounts } = devnet;
  // The config and the adapter are all that differ from chain to chain.
  const config = { backends: { buyer: devnet.config(accounts[0]), seller: devnet.config(accounts[1]) } };
  const escrows = await createEscrows(config, { adapters: [adapter] });
  try {
    const buyer = await escrows.backend("buyer");
    const seller = await escrows.backend("seller");

    const before = await seller.balance();
    const steps = await pay(buyer, seller, AMOUNT);
    const after = await seller.balance();
    console.log(
      `${adapter.name}: the seller gained ${show(after.amount - before.amount, after)}, after costs.`,
    );

    for (const { name, quote, result } of steps) {
      const paid = sum(result.transactions.map(({ fee }) => fee));
      const deposits = sum(quote.deposits.map(({ amount }) => amount));
      table.push([
        adapter.name,
        name,
        result.escrow.state,
        show(quote.fee, quote.currency),
        show(paid, quote.currency),
        deposits === 0n ? "" : show(deposits, quote.currency),
      ]);
    }
  } finally {
    await escrows.close();
    await devnet.stop();
  }
}

console.log(`\n${table}`);
console.log(
  "Deposits are storage or reserves, as quoted. They are held, not spent, until what they pay for is freed.",
);
console.log("These are the devnets' prices, and say nothing of what a public network charges.");
