import { createHash } from "node:crypto";
import { CosmWasmClient, wasmTypes } from "@cosmjs/cosmwasm";
import { decodeTxRaw, Registry } from "@cosmjs/proto-signing";
import { Tendermint37Client, type tendermint37 } from "@cosmjs/tendermint-rpc";
import { cosmwasmAt } from "../faults/laggards.js";
import { type Action, addressesOf, type OpenWitness, typeOf } from "./witness.js";

const DENOM = "ustake";
const registry = new Registry(wasmTypes);

function actionOf({ attributes }: tendermint37.Event): Action {
  const { action = "", id = "", seller_share } = Object.fromEntries(attributes.map((a) => [a.key, a.value]));
  return { type: typeOf(action), ref: id, sellerShare: seller_share ? BigInt(seller_share) : undefined };
}

export const open: OpenWitness = async (node) => {
  const { contract, token } = addressesOf(node);
  const comet = await Tendermint37Client.connect(node.url);
  const client = await CosmWasmClient.create(comet);
  const holding = async (address: string) => ({
    native: BigInt((await client.getBalance(address, DENOM)).amount),
    token: BigInt((await client.queryContractSmart(token, { balance: { address } })).balance),
  });
  return {
    height: () => client.getHeight(),
    holding,
    locked: () => holding(contract),
    async block(height) {
      const { txs } = await client.getBlock(height);
      const results = txs.length > 0 ? (await comet.blockResults(height)).results : [];
      return results.map(({ code, events }, index) => {
        const bytes = txs[index] as Uint8Array;
        const { body, authInfo } = decodeTxRaw(bytes);
        return {
          hash: createHash("sha256").update(bytes).digest("hex").toUpperCase(),
          from: body.messages.map((message) => registry.decode(message).sender)[0],
          height,
          ok: code === 0,
          // One that fails before its fee is taken has no events.
          fee: events.length > 0 ? BigInt(authInfo.fee?.amount[0]?.amount ?? 0) : 0n,
          actions: events.filter(({ type }) => type === "wasm-crosshold").map(actionOf),
        };
      });
    },
    laggard: async (height) => cosmwasmAt(height, (await client.getBlock(height)).header.time),
    close: () => client.disconnect(),
  };
};
