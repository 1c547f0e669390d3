import type { Asset, Forecast } from "@crosshold/core";
import { PAYOUT_OVERHEAD } from "./dry-run.js";
import { gasPrices } from "./fees.js";
import type { Node } from "./node.js";

/** Typical gas. A token's lock includes its allowance. A rollup's charge for data is not counted. */
const GAS = {
  coin: { lock: 60_000n, claim: 45_000n },
  token: { lock: 150_000n, claim: 90_000n },
};

/** `maxFee` allows twice the typical gas and what a claim reserves for its payee, at the capped price. */
export async function forecast(node: Node, payoutGas: bigint, asset: Asset): Promise<Forecast> {
  const { gasPrice, maxFeePerGas = gasPrice } = await gasPrices(node);
  const { lock, claim } = asset.kind === "native" ? GAS.coin : GAS.token;
  const cost = (gas: bigint, reserve = 0n) => ({
    fee: gas * gasPrice,
    maxFee: (2n * gas + reserve) * maxFeePerGas,
  });
  return { lock: cost(lock), claim: cost(claim, payoutGas + PAYOUT_OVERHEAD) };
}
