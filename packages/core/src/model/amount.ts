import { CrossholdError } from "../errors.js";
import { LIMITS } from "./limits.js";
import { quoted } from "./quoted.js";

/** Base units as a `bigint`, or whole coins as a decimal string such as `"25.5"`. Never a `number`. */
export type AmountInput = bigint | string;

const invalid = (message: string) => new CrossholdError("INVALID_AMOUNT", message);

/** An amount in base units, zero included. It is converted exactly or refused: never rounded. */
export function parseAmount(input: AmountInput, decimals: number): bigint {
  checkDecimals(decimals);
  if (typeof input === "bigint") {
    if (input < 0n) throw invalid("An amount cannot be negative.");
    return input;
  }
  if (typeof input === "number") {
    throw invalid(
      `A number cannot hold money exactly. Pass the string "${input}", or base units as a bigint.`,
    );
  }
  if (typeof input !== "string")
    throw invalid('Give an amount: a string such as "25.5", or base units as a bigint.');
  if (input.length > LIMITS.textLength)
    throw invalid(`An amount has at most ${LIMITS.textLength} characters.`);

  const text = input.trim();
  const [, whole = "", written = ""] = /^\+?(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (!whole && !written) throw invalid(whyNotAnAmount(text));
  const fraction = withoutTrailingZeros(written);
  if (fraction.length > decimals) {
    throw invalid(
      `${quoted(text)} has more than this asset's ${decimals} decimal places. Round it yourself.`,
    );
  }
  return BigInt(whole + fraction.padEnd(decimals, "0"));
}

/** Left out, they would make "1.5" fifteen base units. */
function checkDecimals(decimals: number): void {
  if (Number.isInteger(decimals) && decimals >= 0 && decimals <= LIMITS.textLength) return;
  throw new CrossholdError(
    "INVALID_INPUT",
    `Give the asset's decimals, as a whole number from 0 to ${LIMITS.textLength}.`,
  );
}

const withoutTrailingZeros = (digits: string) => /^\d*[1-9]/.exec(digits)?.[0] ?? "";

function whyNotAnAmount(text: string): string {
  if (/^[-−]/.test(text)) return "An amount cannot be negative.";
  if (/^[\d.]*,[\d.,]*$/.test(text)) {
    return `${quoted(text)} is ambiguous: a comma marks thousands in some countries and decimals in others. Use a point for decimals and nothing for thousands, as in 1500 or 1.5.`;
  }
  return `${quoted(text)} is not an amount. Write plain digits with at most one point, such as 25.5, and no symbol, exponent or separator.`;
}

/** Base units as an exact decimal string, with no trailing zeros. */
export function formatAmount(amount: bigint, decimals: number): string {
  checkDecimals(decimals);
  if (amount < 0n) return `-${formatAmount(-amount, decimals)}`;
  const digits = amount.toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = withoutTrailingZeros(digits.slice(point));
  return digits.slice(0, point) + (fraction && `.${fraction}`);
}
