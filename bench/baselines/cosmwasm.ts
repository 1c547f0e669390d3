import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { type Coin, DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { calculateFee, GasPrice } from "@cosmjs/stargate";
import { type Connect, POLL_MS } from "./baseline.js";

const amount = "1000000";

export const connect: Connect = async ({ url, config, buyer, seller }) => {
  const contract = String(config.contract);
  const gasPrice = GasPrice.fromString(String(config.gasPrice));
  const { denom } = gasPrice;
  async function open({ address, key }: typeof buyer) {
    const wallet = await DirectSecp256k1Wallet.fromKey(Buffer.from(key, "hex"), String(config.prefix));
    const options = { gasPrice, broadcastPollIntervalMs: POLL_MS };
    return { address, client: await SigningCosmWasmClient.connectWithSigner(url, wallet, options) };
  }
  const [asBuyer, asSeller] = await Promise.all([open(buyer), open(seller)]);
  const balance = async () => BigInt((await asSeller.client.getBalance(seller.address, denom)).amount);
  const send = ({ address, client }: typeof asBuyer, message: object, funds: Coin[] = []) =>
    client.execute(address, contract, message, "auto", "", funds);

  return {
    async lifecycle(expiresAt, step) {
      const before = await balance();
      const terms = {
        buyer: buyer.address,
        seller: seller.address,
        deposit: { asset: { bank: { denom } }, amount },
        release: { mutual: {} },
        expires_at: `${expiresAt}000000000`,
        revocable: false,
        key: randomUUID(),
      };

      const { events } = await step("initiate", () => send(asBuyer, { initiate: { terms, fund: false } }));
      const initiated = events.find(({ type }) => type === "wasm-crosshold");
      const id = initiated?.attributes.find(({ key }) => key === "id")?.value;
      await step("deposit", () => send(asBuyer, { deposit: { id } }, [{ denom, amount }]));
      await step("buyer approves", () => send(asBuyer, { approve: { id } }));
      const { gasWanted } = await step("seller approves", () => send(asSeller, { approve: { id } }));
      const { escrow } = await step("query", () =>
        asBuyer.client.queryContractSmart(contract, { query: { id } }),
      );

      assert.equal(escrow.status.state, "completed");
      const fee = BigInt(calculateFee(Number(gasWanted), gasPrice).amount[0]?.amount ?? 0);
      assert.equal(await balance(), before + BigInt(amount) - fee);
    },
    async close() {
      for (const { client } of [asBuyer, asSeller]) client.disconnect();
    },
  };
};
