import { stripVTControlCharacters } from "node:util";
import type { CrossholdError, Currency, Party, Progress, Transaction } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { escaped } from "../terminal/escape.js";
import { columns } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import type { Spinner } from "../terminal/spinner.js";
import { stateLabel } from "../views/escrow.js";
import { money } from "../views/money.js";
import { commandLine, nextLines } from "../views/next-step.js";
import { waitingFor } from "../views/progress.js";
import { computedLabel, depositText } from "../views/quote.js";
import { aligned, change, createRail, prose } from "./rail.js";
import type { Balances, Step } from "./story.js";

const HOLDERS = ["buyer", "escrow", "seller"] as const;

const feesOf = (transactions: readonly Transaction[]) => transactions.reduce((sum, { fee }) => sum + fee, 0n);

interface Setting {
  readonly name: string;
  readonly spinner: Spinner;
  readonly currency: Currency;
  readonly silent: boolean;
}

export type Narrator = ReturnType<typeof createNarrator>;

/** Shows the demo as it happens. */
export function createNarrator({ name, spinner, currency, silent }: Setting) {
  const { print, entry, begin } = createRail(spinner, silent);
  const amount = (value: bigint) => aligned(money(value, currency));

  return {
    open({ chain, url }: Devnet, parties: Record<Party, string>, balances: Balances): void {
      entry(paint.gray("┌"), `${paint.bold("Crosshold")} on a local ${name} chain`, [
        ...prose(paint.dim(`${chain}${url ? ` at ${url}` : ""}. Real transactions, play money.`)),
        ...columns(
          (["buyer", "seller"] as const).map((party) => [
            paint.dim(party),
            parties[party],
            money(balances[party], currency),
          ]),
        ),
      ]);
    },

    chapter: (title: string) => entry(paint.gray("├"), paint.inverse(paint.bold(` ${title} `))),

    begin,

    progress: (progress: Progress) => spinner.show(waitingFor(progress)),

    step({ title, escrow, quote, transactions, balances }: Step, before: Balances): void {
      entry(paint.green("✔"), `${paint.bold(escaped(title))} ${paint.dim("→")} ${stateLabel(escrow)}`, [
        `  ${paint.dim("quoted  ")}  ${amount(quote.fee)}${computedLabel(quote)}`,
        `  ${paint.dim("fee paid")}  ${amount(feesOf(transactions))}`,
        ...HOLDERS.map((holder) => {
          const held = amount(balances[holder]);
          const gap = " ".repeat(Math.max(1, 14 + currency.decimals - stripVTControlCharacters(held).length));
          const moved = change(balances[holder] - before[holder], currency);
          return `  ${paint.dim(holder.padEnd(8))}  ${held}${moved && gap + moved}`;
        }),
        ...quote.deposits.flatMap((deposit) => prose(paint.dim(depositText(deposit, currency)))),
        ...quote.warnings.flatMap((warning) => prose(paint.yellow(escaped(warning)))),
      ]);
    },

    refusal(title: string, { code, message }: CrossholdError): void {
      entry(paint.red("✖"), `${paint.bold(title)} ${paint.dim("→")} ${paint.red(code)}`, [
        ...prose(escaped(message)),
        ...prose(paint.dim("Refused before signing, so it cost nothing.")),
      ]);
    },

    aside: (text: string) => entry(paint.yellow("○"), paint.italic(text)),

    close(steps: readonly Step[]): void {
      const sent = steps.flatMap(({ transactions }) => transactions);
      print([
        `${paint.gray("└")}  ${paint.bold("One escrow completed, one refunded.")}`,
        `   ${sent.length} transactions, and ${money(feesOf(sent), currency)} in fees.`,
        ...nextLines("To take the steps yourself:", commandLine(["devnet", name, "--out", "devnet"])),
      ]);
    },
  };
}
