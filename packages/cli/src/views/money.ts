import {
  type Asset,
  type Backend,
  type Currency,
  formatAmount,
  formatAsset,
  type WaitOptions,
} from "@crosshold/core";
import { escaped } from "../terminal/escape.js";
import { paint } from "../terminal/screen.js";

const BRIGHT_DECIMALS = 6;
const SYMBOL_LENGTH = 24;
const BASE_UNITS: Currency = { symbol: "base units", decimals: 0 };

/** An exact amount. Its far decimals are dimmed, never dropped. */
export function figure(amount: bigint, decimals: number): string {
  const text = formatAmount(amount, decimals);
  const cut = text.includes(".") ? text.indexOf(".") + 1 + BRIGHT_DECIMALS : text.length;
  return cut < text.length ? text.slice(0, cut) + paint.dim(text.slice(cut)) : text;
}

export function money(amount: bigint, { symbol, decimals }: Currency): string {
  const short = symbol.length > SYMBOL_LENGTH ? `${symbol.slice(0, SYMBOL_LENGTH)}…` : symbol;
  return `${figure(amount, decimals)} ${escaped(short)}`.trimEnd();
}

/** Any token can call itself ETH, so one that is not the native coin is always shown with its id. */
export function assetNote(asset: Asset): string {
  return asset.kind === "native" ? "" : ` ${paint.dim(`(${escaped(formatAsset(asset))})`)}`;
}

/** Finds how an asset's amounts are written. */
export type Denominate = (asset: Asset) => Promise<Currency>;

/** Asks once for each asset. A token that will not say must not hide an escrow, or a write that is done. */
export function denominations(backend: Backend, wait: WaitOptions): Denominate {
  const known = new Map<string, Promise<Currency>>();
  return (asset) => {
    const name = formatAsset(asset);
    const currency = known.get(name) ?? backend.describe(asset, wait).catch(() => BASE_UNITS);
    known.set(name, currency);
    return currency;
  };
}
