import { CrossholdError } from "../errors.js";
import { type Asset, type AssetInfo, formatAsset } from "../model/asset.js";
import { quoted } from "../model/quoted.js";
import type { Ledger } from "./ledger/ledger.js";
import { isAddress } from "./ledger/wire.js";

// What gets pasted in place of an address or an id is sometimes a key, so neither is repeated.

export function parseAddress(text: string): string {
  const address = String(text).trim().toLowerCase();
  if (isAddress(address)) return address;
  throw new CrossholdError(
    "INVALID_ADDRESS",
    'A memory chain\'s address is "mem" and 40 hex digits. Take one from its `accounts`.',
  );
}

export function parseRef(text: string): string {
  if (/^[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new CrossholdError("INVALID_ID", "On a memory chain an id ends in 64 hex digits. Copy all of it.");
}

export function describe(ledger: Ledger, asset: Asset): AssetInfo {
  const info = ledger.state.assets.get(formatAsset(asset));
  if (info) return structuredClone(info);
  throw new CrossholdError(
    "INVALID_ASSET",
    `This chain has no ${quoted(formatAsset(asset))}. Use its \`token\`, or an NFT from \`mintNft\`.`,
  );
}
