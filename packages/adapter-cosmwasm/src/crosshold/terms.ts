import { sha256 } from "@cosmjs/crypto";
import { toHex, toUtf8 } from "@cosmjs/encoding";
import type { Asset, Release, Terms } from "@crosshold/core";
import type { Funds } from "@crosshold/core/adapter";
import type { Chain } from "../dialect.js";

type StoredAsset =
  | { bank: { denom: string } }
  | { cw20: { contract: string } }
  | { cw721: { contract: string; token_id: string } };

interface StoredFunds {
  readonly asset: StoredAsset;
  readonly amount: string;
}

type StoredRelease =
  | { mutual: object }
  | { hashlock: { hash: string } }
  | { time: { after: string } }
  | { payment: StoredFunds };

/** The contract's `Terms`. */
export interface StoredTerms {
  readonly buyer: string;
  readonly seller: string;
  readonly deposit: StoredFunds;
  readonly release: StoredRelease;
  readonly arbitration?: { arbiters: readonly string[]; threshold: number; ruling_period: number } | null;
  readonly expires_at?: string | null;
  readonly revocable: boolean;
  readonly key: string;
}

type Denoms = Pick<Chain, "denomOf" | "assetOf">;

const SECOND = 1_000_000_000n;

/** CosmWasm's `Timestamp` is a string of nanoseconds. */
const toTimestamp = (seconds: number) => String(BigInt(seconds) * SECOND);
export const toSeconds = (timestamp: string) => Number(BigInt(timestamp) / SECOND);

/** The contract writes hex without `0x`. */
export const bare = (hex: string) => hex.replace(/^0x/, "");

export function encodeTerms(chain: Denoms, terms: Terms): StoredTerms {
  const { buyer, seller, arbitration, expiresAt, revocable, key } = terms;
  return {
    buyer,
    seller,
    deposit: encodeFunds(chain, terms),
    release: encodeRelease(chain, terms.release),
    arbitration: arbitration && {
      arbiters: arbitration.arbiters,
      threshold: arbitration.threshold,
      ruling_period: arbitration.rulingPeriod,
    },
    expires_at: expiresAt === undefined ? undefined : toTimestamp(expiresAt),
    revocable,
    key,
  };
}

function encodeFunds(chain: Denoms, { asset, amount }: Funds): StoredFunds {
  const denom = chain.denomOf(asset);
  const of = (stored: StoredAsset) => ({ asset: stored, amount: String(amount) });
  if (asset.kind === "nft") return of({ cw721: { contract: asset.id, token_id: asset.tokenId } });
  if (asset.kind === "token" && denom === undefined) return of({ cw20: { contract: asset.id } });
  return of({ bank: { denom: String(denom) } });
}

function encodeRelease(chain: Denoms, release: Release): StoredRelease {
  switch (release.kind) {
    case "mutual":
      return { mutual: {} };
    case "hashlock":
      return { hashlock: { hash: bare(release.hash) } };
    case "time":
      return { time: { after: toTimestamp(release.after) } };
    case "payment":
      return { payment: encodeFunds(chain, release) };
  }
}

export function decodeTerms(chain: Denoms, stored: StoredTerms): Terms {
  const { buyer, seller, arbitration, expires_at: expiresAt, revocable, key } = stored;
  return {
    buyer,
    seller,
    ...decodeFunds(chain, stored.deposit),
    release: decodeRelease(chain, stored.release),
    ...(expiresAt && { expiresAt: toSeconds(expiresAt) }),
    revocable,
    ...(arbitration && {
      arbitration: {
        arbiters: arbitration.arbiters,
        threshold: arbitration.threshold,
        rulingPeriod: arbitration.ruling_period,
      },
    }),
    key,
  };
}

function decodeFunds(chain: Denoms, { asset, amount }: StoredFunds): Funds {
  const of = (decoded: Asset) => ({ asset: decoded, amount: BigInt(amount) });
  if ("bank" in asset) return of(chain.assetOf(asset.bank.denom));
  if ("cw20" in asset) return of({ kind: "token", id: asset.cw20.contract });
  return of({ kind: "nft", id: asset.cw721.contract, tokenId: asset.cw721.token_id });
}

function decodeRelease(chain: Denoms, release: StoredRelease): Release {
  if ("hashlock" in release) return { kind: "hashlock", hash: `0x${release.hashlock.hash}` };
  if ("time" in release) return { kind: "time", after: toSeconds(release.time.after) };
  if ("payment" in release) return { kind: "payment", ...decodeFunds(chain, release.payment) };
  return { kind: "mutual" };
}

/** The id that the contract gives these terms. contract/escrow/src/id.rs defines it. */
export function refOf({
  buyer,
  seller,
  deposit,
  release,
  arbitration,
  expires_at,
  revocable,
  key,
}: StoredTerms) {
  const fields = [
    ...["crosshold-escrow/1", buyer, seller, ...fundsFields(deposit), ...releaseFields(release)],
    ...(arbitration
      ? [
          arbitration.arbiters.length,
          ...arbitration.arbiters,
          arbitration.threshold,
          arbitration.ruling_period,
        ]
      : [0]),
    ...[expires_at ? toSeconds(expires_at) : "", revocable, key],
  ];
  const bytes = fields.flatMap((field) => {
    const text = toUtf8(String(field));
    const count = new Uint8Array(4);
    new DataView(count.buffer).setUint32(0, text.length);
    return [...count, ...text];
  });
  return toHex(sha256(Uint8Array.from(bytes)));
}

function fundsFields({ asset, amount }: StoredFunds): string[] {
  if ("bank" in asset) return ["bank", asset.bank.denom, amount];
  if ("cw20" in asset) return ["cw20", asset.cw20.contract, amount];
  return ["cw721", asset.cw721.contract, asset.cw721.token_id, amount];
}

function releaseFields(release: StoredRelease): (string | number)[] {
  if ("hashlock" in release) return ["hashlock", release.hashlock.hash];
  if ("time" in release) return ["time", toSeconds(release.time.after)];
  return "payment" in release ? ["payment", ...fundsFields(release.payment)] : ["mutual"];
}
