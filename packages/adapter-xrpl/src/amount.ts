import { type Asset, CrossholdError, formatAmount } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import type { LedgerAmount } from "./wire.js";

/** A trust-line amount is a decimal float. Its base unit here is 10⁻¹⁵. */
export const LINE_DECIMALS = 15;
/** The significant digits that the ledger keeps of one. */
const PRECISION = 16;
/** The ledger's least exponent is -96, so at this scale every amount is a whole number. */
const FINEST = 96;
export const GRAINS_PER_UNIT = 10n ** BigInt(FINEST - LINE_DECIMALS);

const PAR = 1_000_000_000;

export type Token = { readonly mpt: string } | { readonly currency: string; readonly issuer: string };

/** For a canonical token id. */
export function tokenOf(id: string): Token {
  const dot = id.lastIndexOf(".");
  return dot < 0 ? { mpt: id } : { currency: id.slice(0, dot), issuer: id.slice(dot + 1) };
}

/** A trust-line value, such as `-1.5` or `1000000000000000e-30`, exactly, in units of 10⁻⁹⁶. */
export function grainsOf(value: string): bigint {
  const [, sign, whole, fraction = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(value) ?? [];
  if (!whole) throw new CrossholdError("NETWORK", "The server sent a malformed amount. Use another.");
  const digits = BigInt(`${sign}${whole}${fraction}`);
  const shift = BigInt(FINEST + Number(exponent) - fraction.length);
  return shift < 0n ? digits / 10n ** -shift : digits * 10n ** shift;
}

/** Whether a trust line holds this number, at any scale, without rounding. */
export const fits = (amount: bigint) => amount.toString().replace(/^-|(?<!0)0+$/g, "").length <= PRECISION;

export function toLedgerAmount(asset: Asset, amount: bigint): LedgerAmount {
  if (asset.kind === "native") return amount.toString();
  const token = tokenOf(asset.id);
  return "mpt" in token
    ? { mpt_issuance_id: token.mpt, value: amount.toString() }
    : { ...token, value: formatAmount(amount, LINE_DECIMALS) };
}

/** `inexact` is the ledger's own figure, where it is finer than a base unit and `amount` is rounded down. */
export function fromLedgerAmount(held: LedgerAmount): { asset: Asset; amount: bigint; inexact?: string } {
  if (typeof held === "string") return { asset: NATIVE, amount: BigInt(held) };
  if ("mpt_issuance_id" in held) {
    return { asset: { kind: "token", id: held.mpt_issuance_id }, amount: BigInt(held.value) };
  }
  const grains = grainsOf(held.value);
  return {
    asset: { kind: "token", id: `${held.currency}.${held.issuer}` },
    amount: grains / GRAINS_PER_UNIT,
    ...(grains % GRAINS_PER_UNIT !== 0n && { inexact: held.value }),
  };
}

/** The least that is delivered at an issuer's transfer rate, or `undefined` where there is no fee. */
export function afterFee(amount: bigint, rate = PAR): bigint | undefined {
  if (rate <= PAR) return undefined;
  const net = (amount * BigInt(PAR)) / BigInt(rate);
  // The ledger's division may round the last digit that it keeps either way.
  const doubtful = 10n ** BigInt(Math.max(amount.toString().length - PRECISION + 1, 0));
  return net * BigInt(rate) === amount * BigInt(PAR) && fits(net) ? net : net - (net % doubtful);
}
