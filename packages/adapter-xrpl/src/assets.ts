import { type Asset, type AssetInfo, CrossholdError } from "@crosshold/core";
import { NATIVE, quoted, Recent } from "@crosshold/core/adapter";
import { encodeAccountID, isValidClassicAddress } from "xrpl";
import { GRAINS_PER_UNIT, grainsOf, LINE_DECIMALS, type Token, tokenOf } from "./amount.js";
import { bytesOf, textOf } from "./hex.js";
import type { Node } from "./node.js";

export const XRP = { symbol: "XRP", decimals: 6 } as const;

const CODE = /^[A-Za-z0-9?!@#$%^&*<>(){}[\]|]{3}$/;

/** A trust line's flags for each of its two accounts, which the ledger calls low and high. */
const LOW = { authorizes: 0x4_0000, freezes: 0x40_0000 };
const HIGH = { authorizes: 0x8_0000, freezes: 0x80_0000 };
/** By either of them. */
const DEEP_FROZEN = 0x600_0000;

export interface Issuance {
  readonly Flags: number;
  readonly AssetScale?: number;
  readonly TransferFee?: number;
}

/** An account's trust line or MPToken. A line's figures are in grains, and an MPToken's in base units. */
export interface Holding {
  readonly balance: bigint;
  readonly limit?: bigint;
  readonly frozen: boolean;
  /** It cannot even receive. */
  readonly deepFrozen: boolean;
  readonly authorized: boolean;
}

/** A token's id as the ledger spells its parts, if it is one. */
export function canonicalToken(id: string): string | undefined {
  if (/^[0-9a-f]{48}$/i.test(id)) return id.toUpperCase();
  const token = tokenOf(id);
  if ("mpt" in token || !isValidClassicAddress(token.issuer)) return undefined;
  const standard = /^0{24}([0-9a-f]{6})0{10}$/i.exec(token.currency)?.[1];
  const code = standard ? textOf(standard) : token.currency;
  if (CODE.test(code) && code !== "XRP") return `${code}.${token.issuer}`;
  const isHex = /^(?!0{40})[0-9a-f]{40}$/i.test(token.currency) && code !== "XRP";
  return isHex ? `${token.currency.toUpperCase()}.${token.issuer}` : undefined;
}

/** An issuance's id is its sequence and then its issuer. */
export const issuerOf = (token: Token) =>
  "mpt" in token ? encodeAccountID(bytesOf(token.mpt.slice(8))) : token.issuer;

export async function holdingOf(node: Node, account: string, token: Token): Promise<Holding | undefined> {
  if ("mpt" in token) {
    const selector = { mptoken: { mpt_issuance_id: token.mpt, account } };
    const held = await node.entry<{ Flags: number; MPTAmount?: string }>(selector);
    if (!held) return undefined;
    const frozen = (held.Flags & 1) !== 0;
    return {
      balance: BigInt(held.MPTAmount ?? 0),
      frozen,
      deepFrozen: frozen,
      authorized: (held.Flags & 2) !== 0,
    };
  }
  if (account === token.issuer) return undefined;
  type Line = Record<"Balance" | "LowLimit" | "HighLimit", { issuer: string; value: string }> & {
    Flags: number;
  };
  const line = await node.entry<Line>({
    ripple_state: { accounts: [account, token.issuer], currency: token.currency },
  });
  if (!line) return undefined;
  // The balance is the low account's.
  const [sign, limit, issuer] =
    line.LowLimit.issuer === account ? [1n, line.LowLimit, HIGH] : [-1n, line.HighLimit, LOW];
  return {
    balance: sign * grainsOf(line.Balance.value),
    limit: grainsOf(limit.value),
    frozen: (line.Flags & issuer.freezes) !== 0,
    deepFrozen: (line.Flags & DEEP_FROZEN) !== 0,
    authorized: (line.Flags & issuer.authorizes) !== 0,
  };
}

export async function balance(node: Node, account: string, asset: Asset): Promise<bigint> {
  if (asset.kind === "native") return BigInt((await node.account(account))?.Balance ?? 0);
  const token = tokenOf(asset.id);
  const held = (await holdingOf(node, account, token))?.balance ?? 0n;
  return "mpt" in token ? held : held / GRAINS_PER_UNIT;
}

/** Describes assets, and remembers them: a token's scale never changes. */
export function describer(node: Node): (asset: Asset) => Promise<AssetInfo> {
  const known = new Recent<AssetInfo>(256);
  return async (asset) => {
    if (asset.kind === "native") return { asset: NATIVE, ...XRP, maxAmount: 10n ** 17n };
    const id = canonicalToken(asset.id);
    const info = id && (known.get(id) ?? (await describeToken(node, id)));
    if (!id || !info) {
      throw new CrossholdError(
        "INVALID_ASSET",
        `This ledger has no token ${quoted(asset.id)}. Give CURRENCY.ISSUER, or an MPT's 48-digit issuance id.`,
      );
    }
    known.set(id, info);
    return info;
  };
}

async function describeToken(node: Node, id: string): Promise<AssetInfo | undefined> {
  const asset = { kind: "token", id } as const;
  const token = tokenOf(id);
  if ("mpt" in token) {
    const issuance = await node.entry<Issuance>({ mpt_issuance: id });
    return (
      issuance && { asset, symbol: "MPT", decimals: issuance.AssetScale ?? 0, maxAmount: 2n ** 63n - 1n }
    );
  }
  if (!(await node.account(token.issuer))) return undefined;
  const { currency } = token;
  const spelled = currency.length === 3 ? currency : textOf(currency.replace(/(00){1,20}$/, ""));
  const symbol = /^[ -~]+$/.test(spelled) ? spelled : currency;
  return {
    asset,
    symbol,
    decimals: LINE_DECIMALS,
    maxAmount: grainsOf("9999999999999999e80") / GRAINS_PER_UNIT,
  };
}
