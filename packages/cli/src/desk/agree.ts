import type { OfferInput, SwapQuote } from "@crosshold/desk";
import { ask } from "../confirm.js";
import { stderr } from "../terminal/screen.js";
import { warningLines } from "../views/quote.js";
import { swapQuoteLines } from "../views/swap-quote.js";
import type { DeskSession } from "./session.js";

export function quoteOf(
  { desk, spinner, wait }: DeskSession,
  subject: string | OfferInput,
): Promise<SwapQuote> {
  spinner.show("Asking both chains for a quote");
  return desk.quote(subject, wait);
}

/** Shows a trade and its fees, and asks unless both chains are devnets. */
export async function agree(session: DeskSession, quote: SwapQuote, question: string): Promise<void> {
  const { escrows, flags, json, signal, spinner, wait } = session;
  const backends = await Promise.all(
    [quote.give, quote.get].map((leg) => escrows.backend(leg.backend, wait)),
  );
  const real = flags.yes ? undefined : backends.find(({ devnet }) => !devnet);
  spinner.hide();
  stderr.print(json && !real ? warningLines(quote.warnings) : [...swapQuoteLines(quote), ""]);
  if (real) await ask(question, real.chain, signal);
}
