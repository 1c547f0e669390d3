import type { Delivery, Signed } from "../adapter/connection.js";
import type { Pending } from "../model/transaction.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import { broadcast, statusOf } from "./follow.js";
import type { Journal } from "./journal.js";

/**
 * Sends the same bytes until a node answers. A refusal is believed only if it answers the first try:
 * after a lost reply, it may be refusing a transaction because it already has it. That is `doubtful`,
 * and only the chain can settle it.
 */
export async function deliver(
  job: Job,
  journal: Journal,
  pending: Pending,
  signed: Signed,
): Promise<Delivery | { readonly kind: "doubtful" }> {
  await journal.report({ stage: "signed", purpose: pending.purpose, pending });
  if (job.wait.reason) throw job.wait.reason;
  journal.launch(pending);

  let tries = 0;
  return poll(job, async () => {
    tries++;
    const delivery = await broadcast(job, journal, signed);
    if (delivery?.kind === "accepted") return delivery;
    const status = await statusOf(job, journal, pending);
    if (status?.kind === "included") return { kind: "accepted" } as const;
    if (delivery && tries === 1) return delivery;
    return delivery || status?.kind === "dead" ? ({ kind: "doubtful" } as const) : undefined;
  });
}
