/** An amount of a trust-line token. */
export interface TokenAmount {
  readonly currency: string;
  readonly issuer: string;
  readonly value: string;
}
/** An amount of a multi-purpose token. */
export interface MptAmount {
  readonly mpt_issuance_id: string;
  readonly value: string;
}
/** A string is drops of XRP. */
export type Amount = string | TokenAmount | MptAmount;

export const isXrp = (amount: Amount): amount is string => typeof amount === "string";
export const isMpt = (amount: Amount): amount is MptAmount => !isXrp(amount) && "mpt_issuance_id" in amount;
export const isToken = (amount: Amount): amount is TokenAmount => !isXrp(amount) && "currency" in amount;

/** The transfer rate that charges nothing. */
export const PARITY = 1_000_000_000;

// A token's value is a decimal float of 16 digits, with an exponent no lower than -96. Here it is a whole
// number of 1e-96, so that sums are exact until `rounded` cuts them to what the ledger keeps.
const SCALE = 96;
const DIGITS = 16;
const ONE = 10n ** BigInt(SCALE);

const abs = (value: bigint) => (value < 0n ? -value : value);
export const min = (a: bigint, b: bigint) => (b < a ? b : a);
const spareDigits = (value: bigint) => String(abs(value)).length - DIGITS;

export function parseValue(text: string): bigint {
  const [number = "", exponent = "0"] = text.split("e");
  const [whole = "", fraction = ""] = number.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(SCALE + Number(exponent) - fraction.length);
}

/** Writes a value as rippled does, which is with an exponent from 1e11 up and below 1e-10. */
export function formatValue(value: bigint): string {
  if (value === 0n) return "0";
  if (value < 0n) return `-${formatValue(-value)}`;
  const exponent = spareDigits(value) - SCALE;
  if (exponent !== 0 && (exponent < -25 || exponent > -5))
    return `${String(value).slice(0, DIGITS)}e${exponent}`;
  return `${value / ONE}.${String(value % ONE).padStart(SCALE, "0")}`.replace(/\.?0*$/, "");
}

/** Drops, an MPT's units, or a token's value. */
export function quantity(amount: Amount): bigint {
  if (isXrp(amount)) return BigInt(amount);
  return isMpt(amount) ? BigInt(amount.value) : parseValue(amount.value);
}

/** Divides to the nearest whole number, with a tie going to the even one. */
export function divideNearest(value: bigint, by: bigint): bigint {
  const [whole, twiceRest] = [value / by, (value % by) * 2n];
  return twiceRest > by || (twiceRest === by && whole % 2n === 1n) ? whole + 1n : whole;
}

/** The nearest value that the ledger can keep. */
export function rounded(value: bigint): bigint {
  if (value < 0n) return -rounded(-value);
  if (spareDigits(value) < 0) return 0n;
  const unit = 10n ** BigInt(spareDigits(value));
  return divideNearest(value, unit) * unit;
}

/** rippled divides by a rate to two more places than the number has, and rounds that up. */
const hundredthsAfterFee = (digits: bigint, rate: number) =>
  (digits * 100n * BigInt(PARITY) + BigInt(rate - 1)) / BigInt(rate);

/** Drops a number's last `count` digits. Only the first of them is looked at, and any but zero rounds up. */
const cutUp = (value: bigint, count: number) => (value / 10n ** BigInt(count - 1) + 9n) / 10n;

/** What is left of a token's `value` after a transfer fee. */
export function afterFee(value: bigint, rate: number): bigint {
  if (rate === PARITY) return value;
  const unit = 10n ** BigInt(spareDigits(value));
  const hundredths = hundredthsAfterFee(value / unit, rate);
  const spare = spareDigits(hundredths);
  return rounded((cutUp(hundredths, spare) * 10n ** BigInt(spare) * unit) / 100n);
}

/** What is left of an MPT's `units` after a transfer fee. */
export function unitsAfterFee(units: bigint, rate: number): bigint {
  if (rate === PARITY) return units;
  const padding = -spareDigits(units);
  // From 16 digits up, rippled adds a unit even when the division is exact.
  if (padding <= 0) return hundredthsAfterFee(units, rate) / 100n + 1n;
  return cutUp(hundredthsAfterFee(units * 10n ** BigInt(padding), rate), padding + 2);
}

/** What must be sent for `value` to arrive, rounded up. */
export function withFee(value: bigint, rate: number): bigint {
  const exact = (value * BigInt(rate)) / BigInt(PARITY);
  const unit = 10n ** BigInt(Math.max(spareDigits(exact), 0));
  return ((exact + unit - 1n) / unit) * unit;
}

/** Whether two positive values are near enough in size that a sum loses under 0.01% of them. */
export function canAdd(a: bigint, b: bigint): boolean {
  const loss = (x: bigint, y: bigint) => abs((rounded(rounded(x - y) + y) * ONE) / x - ONE);
  return loss(a, b) + loss(b, a) <= ONE / 10_000n;
}
