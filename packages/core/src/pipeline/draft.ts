import type { Plan } from "../adapter/connection.js";
import type { Checked } from "./check.js";
import { type Costed, dryRun } from "./estimate.js";
import { maybeUnread } from "./head-start.js";
import { plan } from "./plan.js";
import { refreshNonce, type Write } from "./write-state.js";

/** A plan, with the dry run that its first step needs, where that and the nonce are in already. */
export type Draft = Plan & { readonly costed?: readonly Costed[] };

/** Plans, dry-runs and reads the nonce, all at once. An exclusive plan is dry-run only when its turn has come. */
export async function draft(state: Write, checked: Checked, nonceKnown: boolean): Promise<Draft> {
  const nonceRead = nonceKnown || maybeUnread(refreshNonce(state));
  const planned = await plan(state.job, checked);
  const costed = planned.exclusive === undefined ? await dryRun(state.job, planned.steps) : undefined;
  await nonceRead;
  return { ...planned, costed };
}
