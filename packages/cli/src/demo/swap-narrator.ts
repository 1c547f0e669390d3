import type { Leg, Side, Swap, SwapQuote } from "@crosshold/desk";
import type { ChainPair } from "../chains.js";
import { columns } from "../terminal/layout.js";
import { paint } from "../terminal/screen.js";
import type { Spinner } from "../terminal/spinner.js";
import { money } from "../views/money.js";
import { commandLine, nextLines } from "../views/next-step.js";
import { computedLabel } from "../views/quote.js";
import { span } from "../views/time.js";
import { aligned, change, createRail, prose } from "./rail.js";
import type { Holdings, Move } from "./swap-story.js";

const SIDES = ["maker", "taker"] as const;
const COLOURS = { maker: paint.cyan, taker: paint.magenta };
const EXCERPT = 44;

const WHY = {
  "maker lock": "Only the maker knows the secret, so it locks first, and for longer.",
  "taker lock":
    "It found the maker's lock, saw that it is final, and checked every term. Its own lock has the same hash.",
  "maker claim": "It checked the taker's lock in turn. To claim, it has to publish the secret.",
  "taker claim": "It read the secret from its own lock, with hours to spare.",
} as Partial<Record<string, string>>;

const who = (side: Side) => COLOURS[side](side);
const sum = (leg: Leg) => money(leg.amount, leg);
const excerpt = (text: string) =>
  `  ${paint.yellow(text.slice(0, EXCERPT))}${paint.dim(`… ${text.length} characters`)}`;

export type SwapNarrator = ReturnType<typeof createSwapNarrator>;

/** Shows the swap as it happens. */
export function createSwapNarrator(pair: ChainPair, spinner: Spinner, silent: boolean) {
  const { print, entry, begin } = createRail(spinner, silent);
  const done = (side: Side, deed: string, body: readonly string[]) =>
    entry(paint.green("✔"), paint.bold(`The ${who(side)} ${deed}`), body);

  return {
    begin,

    chapter: (title: string) => entry(paint.gray("├"), paint.inverse(paint.bold(` ${title} `))),

    open(held: Readonly<Record<string, Holdings>>): void {
      const holds = (side: Side) => Object.values(held).map((each) => money(each[side].amount, each[side]));
      entry(paint.gray("┌"), `${paint.bold("Crosshold")} swaps between local ${pair.join(" and ")} chains`, [
        ...prose(paint.dim("Two desks, each with its own key and store. Real transactions, play money.")),
        ...columns(SIDES.map((side) => [who(side), ...holds(side)])),
      ]);
    },

    offered({ give, get, createdAt }: Swap, offer: string): void {
      const lasts = ({ expiresAt }: Leg) => span(Math.round((expiresAt - createdAt) / 3_600) * 3_600);
      if (!get) return;
      done("maker", `offers ${sum(give)} for ${sum(get)}`, [
        excerpt(offer),
        ...prose(
          paint.dim(
            `If either walks away, the taker is refunded after ${lasts(get)}, and the maker after ${lasts(give)}.`,
          ),
        ),
      ]);
    },

    accepted({ fees }: SwapQuote, acceptance: string): void {
      done("taker", "gets a quote, and accepts", [
        ...columns(
          fees.map((each) => [
            who(each.side),
            paint.dim(`to ${each.action}`),
            money(each.fee, each.currency) + computedLabel(each),
          ]),
        ),
        excerpt(acceptance),
      ]);
    },

    move({ side, action, backend, before, after }: Move, { give, get = give }: Swap): void {
      const leg = action === "claim" ? get : give;
      const [was, is] = [before[side], after[side]];
      done(side, `${action}s ${sum(leg)} on ${backend}`, [
        ...prose(paint.dim(WHY[`${side} ${action}`] ?? "")),
        ...columns([
          [paint.dim("balance"), aligned(money(is.amount, is)), change(is.amount - was.amount, is)],
          [paint.dim("fee paid"), aligned(money(leg.fees, leg.feeCurrency)), ""],
        ]),
      ]);
    },

    close({ maker, taker }: Readonly<Record<Side, Swap>>): void {
      print([
        `${paint.gray("└")}  ${paint.bold("Both are paid, and neither had to trust the other.")}`,
        `   The ${who("maker")} has ${sum(taker.give)}, and the ${who("taker")} has ${sum(maker.give)}.`,
        ...nextLines(
          "To trade yourself, start both chains and see `crosshold desk --help`:",
          commandLine(["devnet", ...pair, "--out", "devnet"]),
        ),
      ]);
    },
  };
}
