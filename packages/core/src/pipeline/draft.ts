import type { Plan } from "../adapter/connection.js";
import type { Checked } from "./check.js";
import { type Costed, dryRun } from "./estimate.js";
import { maybeUnread } from "./head-start.js";
import { plan } from "./plan.js";
import { refreshNonce, type Write } from "./write-state.js";

/** A plan, with the dry run that its first step needs, where that and the nonce are in already. */
export type Draft = Plan & { readonly costed?: readonly Costed[] };

/**
 * Gives a function that plans, dry-runs and reads the nonce, all at once. An exclusive plan is dry-run only when
 * its turn has come. All of its drafts share one read of the nonce: a dropped draft's own could be answered after
 * the last look at the chain, and count a transaction that the look had missed.
 */
export function drafter(state: Write, nonceKnown: boolean): (checked: Checked) => Promise<Draft> {
  let nonceRead = nonceKnown ? Promise.resolve() : undefined;
  return async (checked) => {
    nonceRead ??= maybeUnread(refreshNonce(state));
    const planned = await plan(state.job, checked);
    const costed = planned.exclusive === undefined ? await dryRun(state.job, planned.steps) : undefined;
    await nonceRead;
    return { ...planned, costed };
  };
}
