/**
 * What an escrow holds, or what it costs. A token's `id` is whatever names it on its chain: a contract
 * address, a bank denom, a currency and its issuer. An NFT is an asset whose amount is 1.
 */
export type Asset =
  | { readonly kind: "native" }
  | { readonly kind: "token"; readonly id: string }
  | { readonly kind: "nft"; readonly id: string; readonly tokenId: string };

/** An asset, or its short form: `"native"`, `"token:ID"` or `"nft:ID:TOKEN_ID"`. */
export type AssetInput = Asset | string;

/** How an asset's amounts are written. */
export interface Currency {
  /** Comes from the chain, so anyone may have chosen it: escape it before you show it. */
  readonly symbol: string;
  readonly decimals: number;
}

/** An asset as its chain knows it. */
export interface AssetInfo extends Currency {
  /** The asset in its canonical spelling. */
  readonly asset: Asset;
  /** The most that one escrow can hold, in base units. */
  readonly maxAmount: bigint;
}

/** The chain's own coin. */
export const NATIVE: Asset = Object.freeze({ kind: "native" });

/** The short form of an asset. Two canonical assets are the same when their short forms are. */
export function formatAsset(asset: Asset): string {
  if (asset.kind === "native") return "native";
  return asset.kind === "token" ? `token:${asset.id}` : `nft:${asset.id}:${asset.tokenId}`;
}
