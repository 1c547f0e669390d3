import type { Leg, SwapQuote } from "@crosshold/desk";
import { escaped } from "../terminal/escape.js";
import { type Field, fields } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import { assetNote, money } from "./money.js";
import { computedLabel, warningLines } from "./quote.js";
import { moment, wallClock } from "./time.js";

/** A trade and its fees, for someone who must agree to it. */
export function swapQuoteLines({ side: mine, give, get, note, fees, warnings }: SwapQuote): string[] {
  const feeFields = (label: string, own: boolean) =>
    fees
      .filter(({ side }) => (side === mine) === own)
      .map(
        (each, index): Field => [
          index === 0 ? label : "",
          `${money(each.fee, each.currency)} to ${each.action}${computedLabel(each)}`,
        ],
      );
  return [
    ...fields([
      ...legFields("You give", give),
      ...legFields("You get", get),
      ...feeFields("Your fees", true),
      ...feeFields("Theirs", false),
      ["Note", note && escaped(note)],
    ]),
    ...warningLines(warnings),
  ];
}

function legFields(label: string, leg: Leg): Field[] {
  const where = `${escaped(leg.backend)} (${escaped(leg.chain)})`;
  return [
    [label, `${paint.bold(money(leg.amount, leg))}${assetNote(leg.asset)} on ${where}`],
    ["", leg.netAmount !== leg.amount && `of which at least ${money(leg.netAmount, leg)} arrives`],
    ["", leg.payee && `to ${escaped(leg.payee)}`],
    ["", `locked until ${moment(leg.expiresAt, wallClock())}`],
  ];
}
