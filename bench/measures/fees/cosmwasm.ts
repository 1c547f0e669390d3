import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { calculateFee, type IndexedTx, parseCoins } from "@cosmjs/stargate";
import { deployer, GAS_PRICE, PREFIX } from "../../../packages/adapter-cosmwasm/devnet/accounts.js";
import { tokenOf, type Watched, type Witness } from "./witness.js";

export async function witness(
  devnet: Watched,
): Promise<Witness & { record(hash: string): Promise<IndexedTx> }> {
  const wallet = await DirectSecp256k1Wallet.fromKey(Buffer.from(deployer.key, "hex"), PREFIX);
  const client = await SigningCosmWasmClient.connectWithSigner(devnet.url, wallet, {
    broadcastPollIntervalMs: 20,
  });
  async function record(hash: string) {
    // The index is written a moment after the block.
    for (let tries = 0; tries < 100; tries++) {
      const found = await client.getTx(hash);
      if (found) return found;
      await sleep(50);
    }
    throw new Error(`${hash} is not in the node's index.`);
  }
  return {
    record,
    async paid({ hash }) {
      // The first transfer of any transaction is its fee's, to the collector.
      const transfer = (await record(hash)).events.find(({ type }) => type === "transfer");
      const [coin] = parseCoins(transfer?.attributes.find(({ key }) => key === "amount")?.value ?? "");
      assert.ok(coin, `${hash} paid no fee.`);
      return BigInt(coin.amount);
    },
    payee: {
      blocks: "token",
      setBlocked: (account, blocked) =>
        client.execute(
          deployer.address,
          tokenOf(devnet),
          { block: { account, blocked } },
          calculateFee(500_000, GAS_PRICE),
        ),
    },
    close: () => client.disconnect(),
  };
}
