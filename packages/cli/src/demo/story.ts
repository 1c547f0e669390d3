import {
  type Backend,
  CrossholdError,
  type ErrorCode,
  type Escrow,
  isCrossholdError,
  type Party,
  type Quote,
  type Result,
  type WaitOptions,
} from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { accountOf } from "../devnet-configs.js";
import type { VerbCall } from "../grammar/verbs.js";
import { toRequest } from "../request.js";
import type { Narrator } from "./narrator.js";

type Actor = Party | "stranger";

/** What the parties hold of the native coin, and what is locked in the escrow. */
export type Balances = Readonly<Record<Party | "escrow", bigint>>;

/** One write of the demo, as it happened. */
export interface Step extends Result {
  readonly title: string;
  readonly quote: Quote;
  readonly balances: Balances;
}

interface Stage {
  readonly devnet: Devnet;
  readonly cast: Readonly<Record<Actor, Backend>>;
  readonly narrator: Narrator;
  readonly wait: WaitOptions;
}

/** A sale that completes; then a second escrow that refuses two wrong moves, expires and is refunded. */
export async function playStory({ devnet, cast, narrator, wait }: Stage) {
  const { releases, expiry, revocable } = cast.buyer.capabilities;
  if (!releases.includes("mutual") || expiry === "never" || revocable === "always") {
    throw new CrossholdError(
      "UNSUPPORTED",
      "The demo needs mutual release and a deadline. Try another chain.",
    );
  }
  const steps: Step[] = [];
  const refusals: { title: string; code: ErrorCode; message: string }[] = [];

  async function readBalances(escrow?: Escrow): Promise<Balances> {
    const [buyer, seller] = await Promise.all([cast.buyer.balance(wait), cast.seller.balance(wait)]);
    return {
      buyer: buyer.amount,
      seller: seller.amount,
      escrow: escrow?.state === "funded" ? escrow.amount : 0n,
    };
  }

  async function act(title: string, actor: Actor, call: VerbCall): Promise<Escrow> {
    await narrator.begin(title);
    const request = await toRequest(call);
    const quote = await request.estimate(cast[actor], wait);
    const result = (await request.send(cast[actor], { ...wait, onProgress: narrator.progress })) as Result;
    const step = { title, ...result, quote, balances: await readBalances(result.escrow) };
    narrator.step(step, steps.at(-1)?.balances ?? opening);
    steps.push(step);
    return result.escrow;
  }

  async function refused(title: string, code: ErrorCode, attempt: () => Promise<Result>): Promise<void> {
    await narrator.begin(title);
    try {
      await attempt();
    } catch (error) {
      if (!isCrossholdError(error, code)) throw error;
      refusals.push({ title, code, message: error.message });
      return narrator.refusal(title, error);
    }
    throw new CrossholdError("INTERNAL", `This should have been refused: ${title}.`);
  }

  const seller = accountOf(devnet, "seller").address;
  const opening = await readBalances();
  narrator.open(devnet, { buyer: accountOf(devnet, "buyer").address, seller }, opening);

  narrator.chapter("A sale that goes well");
  const { id } = await act(`The buyer opens an escrow for 25.5 ${cast.buyer.feeCurrency.symbol}`, "buyer", {
    verb: "initiate",
    flags: { seller, amount: "25.5", expiresIn: "1d" },
  });
  await act("The buyer deposits", "buyer", { verb: "deposit", id, flags: {} });
  await act("The goods arrive, and the buyer approves", "buyer", { verb: "approve", id, flags: {} });
  const sale = await act("The seller approves, and is paid", "seller", { verb: "approve", id, flags: {} });

  narrator.chapter("A seller who never delivers");
  const second = await act(`The buyer locks 10 ${cast.buyer.feeCurrency.symbol} for an hour`, "buyer", {
    verb: "initiate",
    flags: { seller, amount: "10", expiresIn: "1h", fund: true },
  });
  await refused("A stranger tries to approve", "UNAUTHORIZED", () =>
    cast.stranger.approve(second.id, undefined, wait),
  );
  await refused("The buyer tries to cancel early", "TOO_EARLY", () => cast.buyer.cancel(second.id, wait));
  await narrator.begin("Moving the chain's clock");
  await devnet.setTime((await devnet.time()) + 2 * 3_600);
  narrator.aside("Two hours pass on the chain's clock");
  const refund = await act("The buyer cancels, and is refunded", "buyer", {
    verb: "cancel",
    id: second.id,
    flags: {},
  });

  narrator.close(steps);
  return { state: sale.state, chain: devnet.chain, escrow: sale, refund, steps, refusals };
}
