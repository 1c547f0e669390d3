import { actionsByKey, type Evidence, signaturesIn, stateAfter, type Violation } from "./evidence.js";

/** Each escrow was made, funded and settled at most once, and ended as planned. */
export function* auditEscrows(evidence: Evidence): Generator<Violation> {
  const { deals, journal, history } = evidence;
  const signatures = signaturesIn(journal);
  for (const { hash, from } of history) {
    if (!signatures.has(hash))
      yield { rule: "truthful", detail: `${from} sent ${hash}, and no "signed" event told of it.` };
  }

  const actions = actionsByKey(evidence);
  for (const [key, own] of actions) {
    for (const types of [["initiated"], ["funded"], ["completed", "cancelled"]]) {
      const count = own.filter(({ type }) => types.includes(type)).length;
      if (count > 1) yield { rule: "once", detail: `${key} was ${types.join(" or ")} ${count} times.` };
    }
  }

  for (const { key, end, sellerShare, deposit } of deals) {
    const own = actions.get(key) ?? [];
    const state = stateAfter(own);
    const completion = own.find(({ type }) => type === "completed");
    const paid = completion ? (completion.sellerShare ?? deposit.amount) : 0n;
    if (state === end && paid === sellerShare) continue;
    const last = journal.findLast((entry) => entry.key === key);
    const why = last?.kind === "failed" ? ` Step ${last.step} failed with ${last.code}: ${last.message}` : "";
    const detail = `${key} should be ${end} with ${sellerShare} to the seller, and is ${state} with ${paid}.${why}`;
    yield { rule: "finished", detail };
  }
}
