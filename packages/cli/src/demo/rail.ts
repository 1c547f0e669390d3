import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import type { Currency } from "@crosshold/core";
import { escaped } from "../terminal/escape.js";
import { paint, stdout, wrap } from "../terminal/screen.js";
import type { Spinner } from "../terminal/spinner.js";
import { figure } from "../views/money.js";

// A local chain is quicker than anyone can read.
const PAUSE_MS = 700;
const BAR = paint.gray("│");

export const prose = (text: string) => wrap(text, 3).map((line) => `  ${line}`);

/** Pads on the left, so that the points of a column line up. */
export const aligned = (text: string, digits = 6) =>
  " ".repeat(Math.max(0, digits - stripVTControlCharacters(text).search(/[. ]|$/))) + text;

/** By how much a balance moved, if it did. */
export function change(by: bigint, { decimals }: Currency): string {
  if (by === 0n) return "";
  const text = figure(by, decimals);
  return aligned(by > 0n ? paint.green(`+${text}`) : paint.red(text), 3);
}

/** The line down the left of a demo, and the entries that hang from it. */
export function createRail(spinner: Spinner, silent: boolean) {
  function print(lines: readonly string[]): void {
    spinner.hide();
    if (!silent) stdout.print(lines);
  }
  return {
    print,
    entry: (mark: string, title: string, body: readonly string[] = []) =>
      print([`${mark}  ${title}`, ...body.map((line) => BAR + line), BAR]),
    async begin(title: string): Promise<void> {
      spinner.show(escaped(title));
      if (process.stdout.isTTY && !silent) await sleep(PAUSE_MS);
    },
  };
}
