import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { fromHex } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { calculateFee } from "@cosmjs/stargate";
import { deployer, GAS_PRICE, PREFIX } from "../devnet/accounts.js";

export const FEE = calculateFee(1_000_000, GAS_PRICE);

/** CosmJS's own client, as other software would use the chain. */
export async function cosmjs({ url }, { key }) {
  const wallet = await DirectSecp256k1Wallet.fromKey(fromHex(key), PREFIX);
  return SigningCosmWasmClient.connectWithSigner(url, wallet, { broadcastPollIntervalMs: 20 });
}

/** Sends the test CW20 a message, from an account that no test counts. */
export async function tellToken(chain, msg) {
  await (await cosmjs(chain, deployer)).execute(deployer.address, chain.contracts.cw20, msg, FEE);
}
