import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import type { CrossholdError, Currency, Party, Progress, Transaction } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { escaped } from "../terminal/escape.js";
import { columns } from "../terminal/layout.js";
import { paint, stdout, wrap } from "../terminal/screen.js";
import type { Spinner } from "../terminal/spinner.js";
import { stateLabel } from "../views/escrow.js";
import { figure, money } from "../views/money.js";
import { commandLine, nextLines } from "../views/next-step.js";
import { waitingFor } from "../views/progress.js";
import { computedLabel, depositText } from "../views/quote.js";
import type { Balances, Step } from "./story.js";

// A local chain is quicker than anyone can read.
const PAUSE_MS = 700;
const BAR = paint.gray("│");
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
  function print(lines: readonly string[]): void {
    spinner.hide();
    if (!silent) stdout.print(lines);
  }
  const entry = (mark: string, title: string, body: readonly string[] = []) =>
    print([`${mark}  ${title}`, ...body.map((line) => BAR + line), BAR]);
  const prose = (text: string) => wrap(text, 3).map((line) => `  ${line}`);

  /** Pads on the left, so that the points of a column line up. */
  const aligned = (text: string, digits = 6) =>
    " ".repeat(Math.max(0, digits - stripVTControlCharacters(text).search(/[. ]|$/))) + text;
  const amount = (value: bigint) => aligned(money(value, currency));

  function change(by: bigint): string {
    if (by === 0n) return "";
    const text = figure(by, currency.decimals);
    return aligned(by > 0n ? paint.green(`+${text}`) : paint.red(text), 3);
  }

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

    async begin(title: string): Promise<void> {
      spinner.show(escaped(title));
      if (process.stdout.isTTY && !silent) await sleep(PAUSE_MS);
    },

    progress: (progress: Progress) => spinner.show(waitingFor(progress)),

    step({ title, escrow, quote, transactions, balances }: Step, before: Balances): void {
      entry(paint.green("✔"), `${paint.bold(escaped(title))} ${paint.dim("→")} ${stateLabel(escrow)}`, [
        `  ${paint.dim("quoted  ")}  ${amount(quote.fee)}${computedLabel(quote)}`,
        `  ${paint.dim("fee paid")}  ${amount(feesOf(transactions))}`,
        ...HOLDERS.map((holder) => {
          const held = amount(balances[holder]);
          const gap = " ".repeat(Math.max(1, 14 + currency.decimals - stripVTControlCharacters(held).length));
          const moved = change(balances[holder] - before[holder]);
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
