import type { Step } from "../adapter/connection.js";
import type { EstimateOptions } from "../backend.js";
import { accountOrOwn } from "../input/parse-address.js";
import type { Request } from "../input/request.js";
import type { Cost, Quote } from "../model/quote.js";
import type { Job } from "../runtime/session.js";
import { check } from "./check.js";
import { allowingRetry } from "./crossing.js";
import { plan } from "./plan.js";

/** A step with what its dry run said. */
export interface Costed {
  readonly step: Step;
  readonly cost: Cost;
}

export async function estimate(job: Job, request: Request, options: EstimateOptions): Promise<Quote> {
  const checked = await check(job, accountOrOwn(job, options.from, "from"), request);
  const { steps } = await plan(job, allowingRetry(checked));
  return toQuote(job, await dryRun(job, steps));
}

/** Dry-runs every step. Where several fail, the error is the first one's, as it would be on chain. */
export async function dryRun({ connection, wait }: Job, steps: readonly Step[]): Promise<Costed[]> {
  const results = await Promise.allSettled(
    steps.map(async (step, index) => ({
      step,
      cost: await wait.ask(() => connection.dryRun(step, steps.slice(0, index))),
    })),
  );
  return results.map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  });
}

export function toQuote({ connection }: Job, costed: readonly Costed[]): Quote {
  const transactions = costed.map(({ step, cost }) => ({ purpose: step.purpose, ...cost }));
  return {
    fee: transactions.reduce((sum, { fee }) => sum + fee, 0n),
    maxFee: transactions.reduce((sum, { maxFee }) => sum + maxFee, 0n),
    currency: connection.feeCurrency,
    deposits: transactions.flatMap(({ deposits }) => deposits),
    simulated: transactions.every(({ simulated }) => simulated),
    warnings: transactions.flatMap(({ warnings }) => warnings),
    transactions,
  };
}
