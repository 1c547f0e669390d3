import type { Leg, NextAction, Swap, SwapState } from "@crosshold/desk";
import { escaped } from "../terminal/escape.js";
import { columns } from "../terminal/layout.js";
import { paint, wrap } from "../terminal/screen.js";
import { money } from "./money.js";
import { moment, span, wallClock } from "./time.js";

const STATES: Record<SwapState, (text: string) => string> = {
  offered: paint.yellow,
  open: paint.cyan,
  completed: paint.green,
  refunded: paint.magenta,
  abandoned: paint.dim,
  lost: paint.red,
};

const LEGS: Record<Leg["state"], string> = {
  unlocked: paint.dim("not locked"),
  locked: paint.cyan("locked"),
  claimed: paint.green("claimed"),
  refunded: paint.magenta("refunded"),
};

const NEXT: Record<NextAction, string> = {
  "await-acceptance": "await acceptance",
  "await-lock": "await their lock",
  lock: "lock",
  "await-secret": "await the secret",
  claim: "claim",
  refund: "refund",
  none: "",
};

const ID_LENGTH = 8;

export const shortId = ({ id }: Swap) => escaped(id.slice(0, ID_LENGTH));

export const isSettled = ({ state }: Swap) => state !== "offered" && state !== "open";

const amountOf = (leg?: Leg) => (leg ? `${money(leg.amount, leg)} on ${escaped(leg.backend)}` : "unknown");

/** This desk has been paid, and its own lock waits for the other side to claim it. */
export const isPaid = ({ give, get, next }: Swap) =>
  get?.state === "claimed" && give.state === "locked" && next === "refund";

const nextOf = (swap: Swap) => (isPaid(swap) ? "await their claim" : NEXT[swap.next]);

function timeLeft({ until, next }: Swap): string {
  if (until === undefined) return "";
  const left = until - wallClock();
  if (next === "refund" && left > 0) return `refund in ${span(left)}`;
  return left > 0 ? `${span(left)} left` : "due";
}

const problemLines = ({ problem }: Swap) =>
  problem
    ? wrap(escaped(problem), 4).map((line, index) => paint.yellow(`  ${index === 0 ? "!" : " "} ${line}`))
    : [];

/** Two lines for each swap, and its problem if it has one. Unsettled swaps come first, then the newest. */
export function swapTable(all: readonly Swap[]): string[] {
  if (all.length === 0) return ["No swaps."];
  const swaps = [...all.filter((swap) => !isSettled(swap)), ...all.filter(isSettled).reverse()];
  const [head = "", ...body] = columns([
    ["Swap", "You give", "You get", "State", "Next"].map(paint.bold),
    ...swaps.flatMap((swap) => {
      const { side, give, get, state } = swap;
      return [
        [shortId(swap), amountOf(give), amountOf(get), STATES[state](state), nextOf(swap)],
        [paint.dim(side), LEGS[give.state], get ? LEGS[get.state] : "", "", paint.dim(timeLeft(swap))],
      ];
    }),
  ]);
  return [
    head,
    ...swaps.flatMap((swap, index) => ["", ...body.slice(2 * index, 2 * index + 2), ...problemLines(swap)]),
  ];
}

/** One change of a swap, for a log. */
export function changeLines(swap: Swap): string[] {
  const { give, get, state, next } = swap;
  const legs = [give, get].map((leg) => amountOf(leg) + (leg ? ` ${LEGS[leg.state]}` : "")).join(", ");
  const then = next === "none" ? "" : `; next: ${nextOf(swap)}`;
  return [
    `${moment(wallClock())} ${shortId(swap)} ${STATES[state](state)}: ${legs}${then}`,
    ...problemLines(swap),
  ];
}
