import type { PrepareOptions } from "../backend.js";
import { CrossholdError } from "../errors.js";
import { idOf } from "../input/locate-id.js";
import { accountOrOwn } from "../input/parse-address.js";
import type { Request } from "../input/request.js";
import type { Quote } from "../model/quote.js";
import type { Prepared } from "../model/transaction.js";
import type { Job } from "../runtime/session.js";
import { capOf, checkCap } from "./cap.js";
import { check } from "./check.js";
import { dryRun, toQuote } from "./estimate.js";
import { plan } from "./plan.js";

export async function prepare(
  job: Job,
  request: Request,
  options: PrepareOptions,
): Promise<Prepared & { quote: Quote }> {
  const { connection, wait } = job;
  const from = accountOrOwn(job, options.from, "from");
  const cap = capOf(job, options.maxFee);
  const planned = await plan(job, await check(job, from, request));
  if (planned.steps.some((step) => step.provisional)) {
    throw new CrossholdError(
      "UNSUPPORTED",
      "On this backend a deposit needs the id that the chain gives the escrow. Prepare and submit initiate without fund, and then deposit.",
    );
  }
  const exposesSecret = planned.steps.some((step) => step.exposesSecret);
  if (exposesSecret && options.exposeSecret !== true) {
    throw new CrossholdError(
      "UNSUPPORTED",
      "This transaction holds a secret that is not yet public, and whoever sees it unsigned could use it. Approve from a backend with a signer, or pass exposeSecret if you trust the whole way to the key.",
    );
  }

  let [costed, nonce] = await Promise.all([
    dryRun(job, planned.steps),
    wait.ask(() => connection.nextNonce(from)),
  ]);
  const quote = toQuote(job, costed);
  checkCap(job, cap, quote.maxFee);
  let { ref } = planned;
  const transactions = [];
  for (const { step, cost } of costed) {
    const unsigned = await wait.ask(() => connection.build(step, cost, nonce, { prepared: true }));
    if (!step.unordered) nonce = unsigned.nextNonce ?? nonce + 1;
    ref ??= unsigned.ref;
    transactions.push({ purpose: step.purpose, unsigned: unsigned.payload });
  }
  return {
    version: 1,
    chain: connection.chain,
    verb: request.verb,
    from,
    ...(ref !== undefined && { id: idOf(job, ref) }),
    exposesSecret,
    transactions,
    quote,
  };
}
