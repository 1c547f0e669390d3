import {
  type Asset,
  createSecret,
  type Release,
  type Secret,
  type Terms,
  type TermsInput,
} from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import type { Actor, Harness } from "./harness.js";

/** Seconds from an escrow's start to its release time, and again from there to its deadline. */
export const WINDOW = 1_800;
export const RULING_PERIOD = 86_400;

/** What a case needs of an escrow. Whatever it leaves out is chosen to suit the backend. */
export interface Wishes {
  readonly release?: Release["kind"];
  /** Seconds to the deadline, or `false` for none. */
  readonly lifetime?: number | false;
  readonly revocable?: boolean;
  readonly arbiters?: readonly Actor[];
  readonly threshold?: number;
  readonly asset?: Asset;
  readonly price?: Asset;
  readonly hash?: string;
  readonly key?: string;
  readonly buyer?: Actor;
  readonly seller?: Actor;
}

/** Terms that nobody has sent yet. */
export interface Draft {
  readonly buyer: Actor;
  readonly seller: Actor;
  readonly input: TermsInput;
  /** What `query` must give back. Its key is empty where the caller chose none. */
  readonly terms: Terms;
  readonly secret?: Secret;
}

export async function draft(harness: Harness, wishes: Wishes = {}): Promise<Draft> {
  const { capabilities } = harness;
  const { buyer = "buyer", seller = "seller", asset = harness.usualAsset, arbiters, key } = wishes;
  const { lifetime = capabilities.expiry !== "never" && 2 * WINDOW } = wishes;
  const kind = wishes.release ?? (arbiters ? "mutual" : usualRelease(harness));
  const lock = kind === "hashlock" ? createSecret() : undefined;
  const price = wishes.price ?? (capabilities.assets.includes("token") ? harness.token : NATIVE);
  const addressOf = (actor: Actor) => harness.client(actor).address;

  const releases: Record<Release["kind"], () => Release | Promise<Release>> = {
    mutual: () => ({ kind: "mutual" }),
    hashlock: () => ({ kind: "hashlock", hash: wishes.hash ?? lock?.hash ?? "" }),
    time: () => ({ kind: "time", after: harness.now + WINDOW }),
    payment: async () => ({ kind: "payment", asset: price, amount: await amountOf(harness, price, 3n) }),
  };
  const shared = {
    seller: addressOf(seller),
    asset,
    amount: await amountOf(harness, asset, 1n),
    release: await releases[kind](),
    revocable: wishes.revocable ?? capabilities.revocable === "always",
    ...(lifetime !== false && { expiresAt: harness.now + lifetime }),
  };
  const panel = arbiters && { arbiters: arbiters.map(addressOf), threshold: wishes.threshold ?? 1 };
  return {
    buyer,
    seller,
    secret: lock?.secret,
    input: {
      ...shared,
      ...(panel && { arbitration: { ...panel, rulingPeriod: `${RULING_PERIOD}s` } }),
      ...(key !== undefined && { key }),
    },
    terms: {
      ...shared,
      ...(panel && { arbitration: { ...panel, rulingPeriod: RULING_PERIOD } }),
      buyer: addressOf(buyer),
      key: key ?? "",
    },
  };
}

function usualRelease({ capabilities: { releases } }: Harness): Release["kind"] {
  return releases.includes("mutual") ? "mutual" : (releases[0] ?? "mutual");
}

export const RELEASES = ["mutual", "hashlock", "time", "payment"] as const;

/** Whether the backend's capabilities cover these terms. */
export function isSupported({ capabilities }: Harness, { terms }: Draft): boolean {
  const { release } = terms;
  const assets = [terms.asset, ...(release.kind === "payment" ? [release.asset] : [])];
  return (
    capabilities.releases.includes(release.kind) &&
    assets.every(({ kind }) => capabilities.assets.includes(kind)) &&
    capabilities.expiry !== (terms.expiresAt === undefined ? "required" : "never") &&
    capabilities.revocable !== (terms.revocable ? "never" : "always") &&
    (capabilities.arbiters || !terms.arbitration)
  );
}

/** `true` if the backend claims these terms. If it does not, they must be refused, and nothing sent. */
export async function claims(harness: Harness, wishes: Wishes): Promise<boolean> {
  const drafted = await draft(harness, wishes);
  if (isSupported(harness, drafted)) return true;
  const buyer = harness.client(drafted.buyer);
  await harness.refuses(buyer, "Initiating terms beyond the capabilities", "UNSUPPORTED", () =>
    buyer.backend.initiate({ ...drafted.input, fund: true }),
  );
  return false;
}

/**
 * Tenths of a coin, and a little more, so that rounding anywhere shows. For a token the little more is in the
 * sixth decimal place, since some ledgers keep only 15 significant digits of a balance.
 */
async function amountOf(harness: Harness, asset: Asset, tenths: bigint): Promise<bigint> {
  if (asset.kind === "nft") return 1n;
  if (!harness.capabilities.assets.includes(asset.kind)) return tenths;
  const { decimals } = await harness.reader.backend.describe(asset);
  const grain = asset.kind === "token" ? 10n ** BigInt(Math.max(decimals - 6, 0)) : 1n;
  return (tenths * 10n ** BigInt(decimals)) / 10n + 7n * grain;
}
