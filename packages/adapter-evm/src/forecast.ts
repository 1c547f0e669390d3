import type { Asset, Forecast } from "@crosshold/core";
import { gasPrices } from "./fees.js";
import type { Node } from "./node/node.js";

/** Typical gas. A token's lock includes its allowance. A rollup's charge for data is not counted. */
const GAS = {
  coin: { lock: 60_000n, claim: 45_000n },
  token: { lock: 150_000n, claim: 90_000n },
};

/** `maxFee` allows twice the typical gas, at the highest price that a transaction would be signed for. */
export async function forecast(node: Node, asset: Asset): Promise<Forecast> {
  const { gasPrice, maxFeePerGas = gasPrice } = await gasPrices(node);
  const { lock, claim } = asset.kind === "native" ? GAS.coin : GAS.token;
  const cost = (gas: bigint) => ({ fee: gas * gasPrice, maxFee: 2n * gas * maxFeePerGas });
  return { lock: cost(lock), claim: cost(claim) };
}
