import { setTimeout as sleep } from "node:timers/promises";
import { type Balance, CrossholdError, type Escrows, type WaitOptions } from "@crosshold/core";
import type { Broadcast, Desk, Side, Swap } from "@crosshold/desk";
import type { ChainPair } from "../chains.js";
import type { SwapNarrator } from "./swap-narrator.js";

const SIDES = ["maker", "taker"] as const;
const POLL_MS = 250;
const PATIENCE_MS = 180_000;

/** One party: a desk with its own key and store. */
export interface Trader {
  readonly desk: Desk;
  readonly escrows: Escrows;
  /** What its desk has broadcast, and the story has not yet told. */
  readonly sent: Broadcast[];
}

/** What each side holds of one chain's native coin. */
export type Holdings = Readonly<Record<Side, Balance>>;

/** One transaction of the swap, as it happened. */
export interface Move extends Pick<Broadcast, "action" | "hash"> {
  readonly side: Side;
  readonly backend: string;
  readonly before: Holdings;
  readonly after: Holdings;
}

interface Stage {
  readonly pair: ChainPair;
  readonly cast: Readonly<Record<Side, Trader>>;
  readonly narrator: SwapNarrator;
  readonly wait: WaitOptions;
}

/** Two desks exchange an offer and an acceptance, and then take turns until both are paid. */
export async function playSwap({ pair, cast, narrator, wait }: Stage) {
  const { maker, taker } = cast;
  async function holdings(name: string): Promise<Holdings> {
    const balance = async ({ escrows }: Trader) => (await escrows.backend(name, wait)).balance(wait);
    return { maker: await balance(maker), taker: await balance(taker) };
  }
  const held = { [pair[0]]: await holdings(pair[0]), [pair[1]]: await holdings(pair[1]) };
  narrator.open(held);

  narrator.chapter("Two messages, by any channel");
  await narrator.begin("The maker writes an offer");
  const trade = { give: { backend: pair[0], amount: "1.5" }, get: { backend: pair[1], amount: "250" } };
  const { swap: offered, offer } = await maker.desk.offer(trade, wait);
  narrator.offered(offered, offer);
  await narrator.begin("The taker checks it against its own config");
  const quote = await taker.desk.quote(offer, wait);
  const { swap: taken, acceptance } = await taker.desk.accept(offer, wait);
  const swaps: Record<Side, Swap> = {
    maker: (await maker.desk.confirm(acceptance, wait)).swap,
    taker: taken,
  };
  narrator.accepted(quote, acceptance);

  narrator.chapter("From here on, each desk believes only the chains");
  const moves: Move[] = [];
  const giveUpAt = performance.now() + PATIENCE_MS;
  while (SIDES.some((side) => swaps[side].state === "open") && performance.now() < giveUpAt) {
    for (const side of SIDES) {
      const { desk, sent } = cast[side];
      if (swaps[side].state !== "open") continue;
      await narrator.begin(`The ${side}'s desk reads the chains`);
      swaps[side] = (await desk.step(wait))[0] ?? swaps[side];
      for (const { action, hash } of sent.splice(0)) {
        const backend = pair[(side === "maker") === (action === "claim") ? 1 : 0];
        const after = await holdings(backend);
        const move = { side, action, hash, backend, before: held[backend] ?? after, after };
        held[backend] = after;
        moves.push(move);
        narrator.move(move, swaps[side]);
      }
    }
    await sleep(POLL_MS, undefined, { signal: wait.signal });
  }

  const unpaid = SIDES.map((side) => swaps[side]).find(({ state }) => state !== "completed");
  if (unpaid) {
    const { side, state, problem = "" } = unpaid;
    throw new CrossholdError("INTERNAL", `The ${side}'s swap is ${state}, not completed. ${problem}`.trim());
  }
  narrator.close(swaps);
  return { state: swaps.maker.state, ...swaps, offer, acceptance, moves };
}
