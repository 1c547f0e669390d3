import { CrossholdError, hashSecret, type Terms } from "@crosshold/core";
import type { Operation, Plan } from "@crosshold/core/adapter";
import { type Acting, type Call, fixed, type Move } from "./call.js";
import { formatRef, placeOf } from "./id.js";
import { lockOf } from "./lock.js";
import { memosOf, offerOf } from "./memo.js";
import { planApprove } from "./plan-approve.js";
import type { Services } from "./services.js";
import { ANY_HASH } from "./terms.js";

export async function plan(services: Services, operation: Operation): Promise<Plan<Call>> {
  const { verb: purpose, from } = operation;
  return { steps: [{ purpose, from, ...(await move(services, operation)) }] };
}

function move(services: Services, operation: Operation): Move | Promise<Move> {
  switch (operation.verb) {
    case "initiate":
      return initiate(services, operation.terms, operation.fund);
    case "deposit":
      return deposit(services, operation);
    case "approve":
      return planApprove(services, operation, operation.secret?.reveal());
    case "cancel":
      return cancel(operation);
    default:
      throw new CrossholdError(
        "UNSUPPORTED",
        `The XRP Ledger has no ${operation.verb}. See the capabilities.`,
      );
  }
}

function initiate({ node, approver }: Services, terms: Terms, fund: boolean): Move {
  const { buyer: owner } = terms;
  const draft = (nonce?: number) => {
    // Not taken when the plan is made: on an idle backend, no recent ledger is known by then.
    const since = node.height;
    // A new ticket takes the number after that of the transaction that makes it.
    const place = { owner, sequence: (nonce ?? 0) + (fund ? 0 : 1), since };
    const derives = terms.release.kind === "mutual" && nonce !== undefined;
    const offer = offerOf(terms, since, derives ? hashSecret(approver(place)) : ANY_HASH);
    return { ref: formatRef(place), lock: lockOf(owner, offer), Memos: memosOf(offer) };
  };
  const at = (nonce?: number) => {
    const { ref, lock, Memos } = draft(nonce);
    const tx = fund
      ? { TransactionType: "EscrowCreate", ...lock, Memos }
      : { TransactionType: "TicketCreate", Account: owner, TicketCount: 1, Memos };
    return { ref, tx };
  };
  return { call: { at, objects: 1, lock: draft().lock } };
}

async function deposit({ reader }: Services, { from, ref, escrow }: Acting): Promise<Move> {
  const { owner, sequence, since } = placeOf(ref);
  const offer = (await reader.recall({ ref, escrow }))?.offer;
  if (from !== owner || !offer || since === undefined) {
    throw new CrossholdError(
      "UNSUPPORTED",
      "Only the owner of an escrow's ticket can fund it. Sign as the buyer.",
    );
  }
  const lock = lockOf(owner, offer);
  const Memos = memosOf({ op: "deposit", since });
  // The escrow takes over the ticket's reserve.
  const tx = { TransactionType: "EscrowCreate", ...lock, Sequence: 0, TicketSequence: sequence, Memos };
  return { call: fixed(tx, { lock }), unordered: true };
}

function cancel({ from: Account, ref, escrow }: Acting): Move {
  const { owner, sequence, since } = placeOf(ref);
  const objects = Account === owner ? -1 : 0;
  if (escrow.state === "created" && Account === owner && since !== undefined) {
    // An empty AccountSet does nothing but use the ticket up.
    const Memos = memosOf({ op: "cancel", since });
    const tx = { TransactionType: "AccountSet", Account, Sequence: 0, TicketSequence: sequence, Memos };
    return { call: fixed(tx, { objects }), unordered: true };
  }
  return {
    call: fixed(
      { TransactionType: "EscrowCancel", Account, Owner: owner, OfferSequence: sequence },
      { objects },
    ),
  };
}
