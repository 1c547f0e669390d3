import { type AmountInput, CrossholdError, formatAmount, parseAmount } from "@crosshold/core";
import type { VerbCall } from "./grammar/verbs.js";
import { checkMaxFee, type Request } from "./request.js";
import type { Session } from "./session.js";
import { escaped } from "./terminal/escape.js";
import { stderr } from "./terminal/screen.js";
import { proposalLines } from "./views/proposal.js";
import { quoteLines } from "./views/quote.js";
import { WrongCall } from "./wrong-call.js";

// Fees move while a person reads. Without some room, a "yes" would often end in FEE_TOO_HIGH.
const HEADROOM_PERCENT = 25n;

/** Shows a write and its quote, and asks. Returns the highest fee that was agreed to. */
export async function confirm(session: Session, call: VerbCall, request: Request): Promise<AmountInput> {
  const { backend, flags, signal, spinner, wait } = session;
  spinner.show("Asking the node for a quote");
  const quote = await request.estimate(backend, wait);
  checkMaxFee(quote, flags.maxFee);
  const proposal = await proposalLines(session, call, request.terms);
  spinner.hide();
  stderr.print([...proposal, "", ...quoteLines(quote), ""]);

  const { symbol, decimals } = quote.currency;
  const ceiling =
    flags.maxFee === undefined
      ? (quote.maxFee * (100n + HEADROOM_PERCENT)) / 100n
      : parseAmount(flags.maxFee, decimals);
  const question = `Send it? If fees rise, pay up to ${formatAmount(ceiling, decimals)} ${escaped(symbol)}.`;
  await ask(question, backend.chain, signal);
  return ceiling;
}

/** Returns only on a yes. `chain` is the one that is not a devnet. */
export async function ask(message: string, chain: string, signal: AbortSignal): Promise<void> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new WrongCall(
      `${chain} is not a devnet, and there is no terminal to ask on. Nothing was sent. Pass --yes to send it.`,
      "CONFIRMATION_REQUIRED",
    );
  }
  const prompts = await import("@clack/prompts");
  const answer = await prompts.confirm({
    message,
    initialValue: false,
    withGuide: false,
    output: process.stderr,
    signal,
  });
  stderr.print([""]);
  if (answer !== true) throw new CrossholdError("ABORTED", "Nothing was sent.");
}
