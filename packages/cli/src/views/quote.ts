import type { Cost, Currency, Deposit, Quote, Transaction } from "@crosshold/core";
import { escaped } from "../terminal/escape.js";
import { type Field, fields, note } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { money } from "./money.js";

const RETURNS = { payer: "comes back to the payer", "whoever-frees-it": "goes to whoever frees it" };

export const computedLabel = ({ simulated }: Pick<Cost, "simulated">) =>
  simulated ? "" : paint.yellow(" (computed, not simulated)");

export function depositText({ kind, amount, returnsTo }: Deposit, currency: Currency): string {
  return amount < 0n
    ? `${money(-amount, currency)} of ${kind} comes back`
    : `${money(amount, currency)} for ${kind}, which ${RETURNS[returnsTo]}`;
}

export const warningLines = (warnings: readonly string[]) =>
  warnings.flatMap((warning) => note(paint.yellow("!"), paint.yellow(escaped(warning))));

export function quoteLines(quote: Quote): string[] {
  const { currency, transactions } = quote;
  const steps = transactions.flatMap((cost, index): Field[] => [
    [`Step ${index + 1}`, `${cost.purpose}, ${money(cost.fee, currency)}${computedLabel(cost)}`],
    ["", units(cost)],
  ]);
  const [only] = transactions.length === 1 ? transactions : [];
  return [
    ...fields([
      ["Fee", paint.bold(money(quote.fee, currency)) + computedLabel(quote)],
      ["At most", money(quote.maxFee, currency)],
      ...quote.deposits.map((deposit): Field => ["Deposit", depositText(deposit, currency)]),
      ...(only ? [["Units", units(only)] as const] : steps),
      ["Steps", transactions.length === 0 && "none: there is nothing to send"],
    ]),
    ...warningLines(quote.warnings),
  ];
}

function units(cost: Cost): string {
  return Object.entries(cost.units)
    .map(([name, value]) => `${escaped(name)}=${value}`)
    .join(" ");
}

/** What was sent and paid. Without `currency`, fees are in base units. */
export function transactionLines(transactions: readonly Transaction[], currency?: Currency): string[] {
  return fields(
    transactions.flatMap(({ purpose, hash, fee, height }): Field[] => [
      [
        "Sent",
        `${purpose}, in block ${height}, for ${currency ? money(fee, currency) : `${fee} base units`}`,
      ],
      ["", paint.dim(escaped(hash))],
    ]),
  );
}
