import type { VerbCall } from "../grammar/verbs.js";
import type { Invocation } from "../invocation.js";
import { checkMaxFee, toRequest } from "../request.js";
import { withSession } from "../session.js";
import { quoteLines } from "../views/quote.js";

export async function estimate(invocation: Invocation, call: VerbCall): Promise<void> {
  const request = await toRequest(call);
  await withSession(invocation, call.id, async ({ backend, flags, report, spinner, wait }) => {
    spinner.show("Asking the node for a quote");
    const quote = await request.estimate(backend, { ...wait, from: call.flags.from });
    checkMaxFee(quote, flags.maxFee);
    await report(quote, () => quoteLines(quote));
  });
}
