import * as v from "valibot";
import { refOf } from "../input/locate-id.js";
import type { Escrow, EscrowEvent, EventType } from "../model/escrow.js";
import { isSettled } from "../model/machine.js";
import { refusal } from "../model/refusal.js";
import type { Session } from "../runtime/session.js";
import { cursors } from "./cursor.js";
import { read } from "./query.js";
import type { Feed } from "./watch.js";

/** Something true of an escrow. One with no `type` is only remembered, to tell later that it has changed. */
interface Fact {
  readonly name: string;
  readonly value?: string;
  readonly type?: EventType;
  readonly by?: string;
}

/**
 * One escrow's events, worked out from its state alone, so that they need no index, log or archive node.
 * The cursor is the set of facts that have been told, with the height at which they held: to a node that
 * lags behind it, a credit would look collected and an old vote new.
 */
export function escrowFeed(session: Session, id: string, cursor: string | undefined): Feed {
  const ref = refOf(session, id);
  const positions = cursors(session, `escrow ${ref}`, v.record(v.string(), v.string()));
  const told = cursor === undefined ? {} : positions.read(cursor);

  return async (job) => {
    const { escrow, head } = await read(job, ref, true);
    if (head.height < Number(told.height ?? 0)) return undefined;
    told.height = String(head.height);
    if (!escrow) {
      if ((await read(job, ref)).escrow) return undefined;
      throw refusal("NOT_FOUND");
    }
    const events: EscrowEvent[] = [];
    for (const { name, value = "", type, by } of factsOf(escrow, told)) {
      if (told[name] === value) continue;
      told[name] = value;
      if (type) events.push({ type, ...(by && { by }), escrow, cursor: positions.write(told) });
    }
    if (events.length > 0) return events;
    return isSettled(escrow) && escrow.credits.length === 0 ? "end" : undefined;
  };
}

function* factsOf(escrow: Escrow, told: Readonly<Record<string, string>>): Generator<Fact> {
  const { state, arbitration, dispute, credits } = escrow;
  const parties = ["buyer", "seller"] as const;

  yield { name: "initiated", type: "initiated" };
  if (state === "funded" || escrow.payout) yield { name: "funded", type: "funded" };
  // Nothing follows the approval that pays, so where both have approved, a dispute came before the second.
  const disputed: Fact[] = dispute ? [{ name: "disputed", type: "disputed" }] : [];
  const approved = parties
    .filter((party) => escrow.approvals[party])
    .map((party): Fact => ({ name: party, type: "approved", by: escrow[party] }));
  const ruled = (dispute?.rulings ?? []).map(
    ({ arbiter, sellerShare }): Fact => ({
      name: `ruled${arbitration?.arbiters.indexOf(arbiter)}`,
      value: String(sellerShare),
      type: "ruled",
      by: arbiter,
    }),
  );
  yield* approved.length === 2 ? [...disputed, ...ruled, ...approved] : [...approved, ...disputed, ...ruled];

  for (const { party } of credits) yield { name: `${party}Credit` };
  if (state === "completed" || state === "cancelled") yield { name: "settled", type: state };
  for (const party of parties) {
    const collected = `${party}Credit` in told && !credits.some((credit) => credit.party === party);
    if (collected) yield { name: `${party}Withdrew`, type: "withdrawn", by: escrow[party] };
  }
}
