import type { Asset, Release, Terms } from "@crosshold/core";
import { type Funds, NATIVE } from "@crosshold/core/adapter";
import { hexToU8a, stringToHex } from "@polkadot/util";
import { blake2AsHex } from "@polkadot/util-crypto";
import type { Chain } from "../dialect.js";
import { formatTokenId, parseTokenId } from "../tokens.js";
import { encode } from "./abi.js";

/** In JSON, a large integer is hex. */
export type Integer = number | string;

interface StoredFunds {
  readonly asset: { readonly token?: string; readonly nft?: [string, Record<string, Integer>] };
  readonly amount: Integer;
}

/** The contract's `Terms`, as JSON. */
export interface StoredTerms {
  readonly buyer: string;
  readonly seller: string;
  readonly deposit: StoredFunds;
  readonly release: { readonly hashlock?: string; readonly time?: Integer; readonly payment?: StoredFunds };
  readonly arbitration: { arbiters: string[]; threshold: number; rulingPeriod: number } | null;
  readonly expiresAt: Integer | null;
  readonly revocable: boolean;
  readonly key: string;
}

/** The `initiate` message, and the ref of the escrow that it makes: the BLAKE2-256 of the terms within it. */
export function initiation(terms: Terms, fund: boolean): { data: Uint8Array; ref: string } {
  const { buyer, seller, arbitration = null, expiresAt = null, revocable } = terms;
  const deposit = encodeFunds(terms);
  const release = encodeRelease(terms.release);
  const key = stringToHex(terms.key);
  const data = encode(
    "initiate",
    { buyer, seller, deposit, release, arbitration, expiresAt, revocable, key },
    fund,
  );
  return { data, ref: blake2AsHex(data.subarray(4, -1)) };
}

function encodeFunds({ asset, amount }: Funds) {
  if (asset.kind === "native") return { asset: "Native", amount };
  if (asset.kind === "token") return { asset: { Token: asset.id }, amount };
  return { asset: { Nft: [asset.id, parseTokenId(asset.tokenId).bytes] }, amount };
}

function encodeRelease(release: Release) {
  switch (release.kind) {
    case "mutual":
      return "Mutual";
    case "hashlock":
      return { Hashlock: release.hash };
    case "time":
      return { Time: release.after };
    case "payment":
      return { Payment: encodeFunds(release) };
  }
}

/** The metadata knows no chain, so it writes every address with the generic prefix. */
export const onChain = (chain: Pick<Chain, "address" | "accountId">, address: string) =>
  chain.address(chain.accountId(address));

export function decodeTerms(chain: Chain, stored: StoredTerms): Terms {
  const { arbitration, expiresAt } = stored;
  return {
    buyer: onChain(chain, stored.buyer),
    seller: onChain(chain, stored.seller),
    ...decodeFunds(chain, stored.deposit),
    release: decodeRelease(chain, stored.release),
    ...(expiresAt !== null && { expiresAt: Number(expiresAt) }),
    revocable: stored.revocable,
    ...(arbitration && {
      arbitration: { ...arbitration, arbiters: arbitration.arbiters.map((each) => onChain(chain, each)) },
    }),
    // Other software can use a key that is not UTF-8.
    key: new TextDecoder("utf-8", { ignoreBOM: true }).decode(hexToU8a(stored.key)),
  };
}

function decodeFunds(chain: Chain, { asset: { token, nft }, amount }: StoredFunds): Funds {
  let asset: Asset = token ? { kind: "token", id: onChain(chain, token) } : NATIVE;
  if (nft) {
    const [variant = "", value = ""] = Object.entries(nft[1])[0] ?? [];
    asset = { kind: "nft", id: onChain(chain, nft[0]), tokenId: formatTokenId(variant, value) };
  }
  return { asset, amount: BigInt(amount) };
}

function decodeRelease(chain: Chain, { hashlock, time, payment }: StoredTerms["release"]): Release {
  if (hashlock !== undefined) return { kind: "hashlock", hash: hashlock };
  if (time !== undefined) return { kind: "time", after: Number(time) };
  return payment ? { kind: "payment", ...decodeFunds(chain, payment) } : { kind: "mutual" };
}
