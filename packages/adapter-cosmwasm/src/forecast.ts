import type { Asset, Forecast } from "@crosshold/core";
import type { Fees } from "./fees.js";

/** Typical gas on wasmd. A bank denom is priced as a CW20, which costs more. */
const GAS = {
  coin: { lock: 190_000n, claim: 150_000n },
  token: { lock: 610_000n, claim: 420_000n },
};

/** `maxFee` allows twice the typical gas. */
export function forecast(fees: Fees, asset: Asset): Forecast {
  const { lock, claim } = asset.kind === "native" ? GAS.coin : GAS.token;
  const feeFor = (gas: bigint) => fees.feeFor(fees.limitFor(gas));
  const cost = (gas: bigint) => ({ fee: feeFor(gas), maxFee: feeFor(2n * gas) });
  return { lock: cost(lock), claim: cost(claim) };
}
