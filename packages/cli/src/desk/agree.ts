import type { OfferInput, SwapQuote } from "@crosshold/desk";
import { ask } from "../confirm.js";
import { stderr } from "../terminal/screen.js";
import { warningLines } from "../views/quote.js";
import { swapQuoteLines } from "../views/swap-quote.js";
import type { DeskSession } from "./session.js";

/** Shows a trade and its fees, and asks unless both chains are devnets. */
export async function agree(
  session: DeskSession,
  subject: string | OfferInput,
  question: string,
): Promise<SwapQuote> {
  const { desk, escrows, flags, json, signal, spinner, wait } = session;
  spinner.show("Asking both chains for a quote");
  const quote = await desk.quote(subject, wait);
  const backends = await Promise.all(
    [quote.give, quote.get].map((leg) => escrows.backend(leg.backend, wait)),
  );
  const real = flags.yes ? undefined : backends.find(({ devnet }) => !devnet);
  spinner.hide();
  stderr.print(json && !real ? warningLines(quote.warnings) : [...swapQuoteLines(quote), ""]);
  if (real) await ask(question, real.chain, signal);
  return quote;
}
