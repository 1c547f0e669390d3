import type { Capabilities } from "./capabilities.js";
import type { Escrow, EscrowRecord, EscrowVerb, Head } from "./escrow.js";
import { type Action, isExpired, roleOf, type Transition, transition } from "./machine.js";
import { unsupportedCancel } from "./unsupported.js";

const VERBS: EscrowVerb[] = ["deposit", "approve", "cancel", "dispute", "rule", "withdraw"];
/** No chain has this address, so it is a stranger to every escrow. */
const NOBODY = "";

/** The state machine's answer, narrowed to what a backend can do. */
export function attempt(can: Capabilities, escrow: EscrowRecord, action: Action, now: number): Transition {
  const result = transition(escrow, action, now);
  const reason =
    result.ok && action.verb === "cancel" && unsupportedCancel(can, escrow, roleOf(escrow, action.from), now);
  return reason ? { ok: false, code: "UNSUPPORTED", message: reason } : result;
}

/** What stops `from` from using `verb` whatever its arguments, if anything does. */
export function obstacle(
  can: Capabilities,
  escrow: EscrowRecord,
  verb: EscrowVerb,
  from: string,
  now: number,
) {
  // Arguments are checked last, so a refusal for these empty ones means that all else is in order.
  const result = attempt(can, escrow, { verb, from, sellerShare: -1n }, now);
  return result.ok || result.code === "BAD_SECRET" || result.code === "INVALID_AMOUNT" ? undefined : result;
}

/** A chain's record, with all that follows from it at the block `asOf`. */
export function toEscrow(can: Capabilities, id: string, record: EscrowRecord, asOf: Head): Escrow {
  const allowed = (from: string | undefined) =>
    from === undefined ? [] : VERBS.filter((verb) => !obstacle(can, record, verb, from, asOf.time));
  return {
    id,
    ...record,
    expired: isExpired(record, asOf.time),
    disputed: record.dispute !== undefined,
    next: {
      buyer: allowed(record.buyer),
      seller: allowed(record.seller),
      arbiter: allowed(record.arbitration?.arbiters[0]),
      stranger: allowed(NOBODY),
    },
    asOf,
  };
}
