import { CrossholdError } from "@crosshold/core";
import { type Funds, formatFunds } from "@crosshold/core/adapter";
import type { Assets } from "./assets.js";

/** The error for an account that holds too little. `maxFee` is the part of `amount` that is for the fee. */
export async function shortOf(
  assets: Assets,
  account: string,
  { asset, amount }: Funds,
  held: bigint,
  maxFee?: bigint,
) {
  const insufficient = (message: string) => new CrossholdError("INSUFFICIENT_FUNDS", message);
  if (asset.kind === "nft") {
    return insufficient(`${account} does not own NFT ${asset.tokenId} of ${asset.id}. Check the token id.`);
  }
  const currency = await assets.describe(asset);
  const figure = (value: bigint) => formatFunds(value, currency);
  const fee = maxFee === undefined ? "" : `, of which up to ${figure(maxFee)} is the fee`;
  return insufficient(
    `${account} has ${figure(held)} and needs ${figure(amount)}${fee}. Add funds, and try again.`,
  );
}
