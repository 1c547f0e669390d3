import { type AssetInfo, NATIVE } from "../model/asset.js";

const maxAmount = 2n ** 128n - 1n;

/** The native coin. */
export const COIN: AssetInfo = { asset: NATIVE, symbol: "MEM", decimals: 9, maxAmount };

/** The token. Its decimals differ from the coin's, so that code which mixes the two up fails its tests. */
export const TOKEN: AssetInfo = {
  asset: { kind: "token", id: "usd" },
  symbol: "USD",
  decimals: 6,
  maxAmount,
};

export function nft(tokenId: string): AssetInfo {
  return { asset: { kind: "nft", id: "art", tokenId }, symbol: "ART", decimals: 0, maxAmount: 1n };
}
