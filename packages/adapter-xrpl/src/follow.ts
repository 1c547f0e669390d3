import type { Head } from "@crosshold/core";
import { open } from "@crosshold/core/adapter";
import type { Findings } from "./findings.js";
import { FIRST_LEDGERS, type Search } from "./history.js";
import { formatRef, type Place } from "./id.js";
import { recordOf } from "./lock.js";
import { initiatedBy, termsOf } from "./memo.js";
import { type At, type Node, pruned } from "./node.js";
import { discrepancyOf, funded, type Story } from "./story.js";
import { type Applied, type EscrowEntry, escrowEnded, escrowMade, sequenceOf, succeeded } from "./wire.js";

/** An escrow that any software made, from its ledger entry or else from the transaction that ended it. */
export async function followBare(
  node: Node,
  place: Place,
  found: Findings,
  head: Head,
  begin: () => Promise<Search>,
): Promise<Story | undefined> {
  const live = await entryAt(node, place, head.height);
  if (live) return { escrow: funded(recordOf(live), live) };
  if (!found.ending) {
    const search = await begin();
    const deposit = await findDeposit(node, place, search);
    if (deposit && !escrowMade(deposit)) return undefined;
    // With no deposit in sight, it was either never made or made before the server's history begins.
    if (!deposit && !(await node.hasSpent(place.owner, place.sequence, head.height))) {
      const seenAll = search.whole && FIRST_LEDGERS.includes(search.earliest);
      if (seenAll || !(await isGone(node, place.owner, head))) return undefined;
    }
    found.ending = await findEnding(node, place, search, deposit?.ledger_index);
  }
  const entry = found.ending && escrowEnded(found.ending);
  if (!entry) throw pruned();
  return { escrow: funded(recordOf(entry), entry, found.ending) };
}

/** An escrow with our memos, from its origin to its ending. It adds what it comes upon to `found`. */
export async function followOurs(
  node: Node,
  place: Place,
  found: Findings,
  head: Head,
  search: Search,
): Promise<Story | undefined> {
  const { owner, sequence, since = 0 } = place;
  const ref = formatRef(place);
  const numbered = async (ledger: number) => ((await node.account(owner, ledger))?.Sequence ?? 0) > sequence;
  found.origin ??= await search.find((applied) => {
    const initiated = initiatedBy(applied);
    return initiated !== undefined && formatRef(initiated.place) === ref;
  }, numbered);
  const offer = found.origin && initiatedBy(found.origin)?.offer;
  if (!found.origin || !offer) {
    const trimmed = search.earliest > since;
    if (trimmed && (await numbered(search.earliest))) throw pruned();
    if ((trimmed || !search.whole) && (await isGone(node, owner, head))) throw pruned();
    return undefined;
  }
  // What was found earlier does not vouch for ledgers that the server has dropped since.
  const checked = found.searched ?? found.origin.ledger_index;
  if (!found.ending && search.earliest > checked + 1) throw pruned();

  const created = open(termsOf(owner, offer));
  found.deposit ??= await findDeposit(node, place, search, found.origin.ledger_index);
  const { deposit } = found;
  if (!deposit) {
    const untraced =
      !search.whole &&
      ((await isGone(node, owner, head)) || (await node.hasSpent(owner, sequence, head.height)));
    if (untraced) throw pruned();
    found.searched = head.height;
    return { escrow: created, offer };
  }
  const entry = escrowMade(deposit);
  const discrepancy = discrepancyOf(place, offer, deposit);
  if (!entry || discrepancy) {
    found.searched = head.height;
    return { escrow: { ...created, state: "cancelled", ...(discrepancy && { discrepancy }) }, offer };
  }

  let gone = false;
  found.ending ??= await findEnding(node, place, search, deposit.ledger_index, () => {
    gone = true;
  });
  if (!found.ending && gone) throw pruned();
  found.searched = head.height;
  return { escrow: funded(created, entry, found.ending), offer };
}

/** A deleted account's state no longer tells which sequence numbers it used. */
async function isGone(node: Node, owner: string, head: Head): Promise<boolean> {
  return !(await node.account(owner, head.height));
}

export function entryAt(
  node: Node,
  { owner, sequence }: Place,
  ledger: At,
): Promise<EscrowEntry | undefined> {
  return node.entry({ escrow: { owner, seq: sequence } }, ledger);
}

function findDeposit(
  node: Node,
  { owner, sequence }: Place,
  search: Search,
  from?: number,
): Promise<Applied | undefined> {
  return search.find(
    (applied) => {
      const { tx_json: tx, ledger_index: at } = applied;
      // Deleting an account deletes its tickets.
      const deletes =
        tx.TransactionType === "AccountDelete" && succeeded(applied) && at >= (from ?? Infinity);
      return tx.Account === owner && (sequenceOf(tx) === sequence || deletes);
    },
    (ledger) => node.hasSpent(owner, sequence, ledger),
    from,
  );
}

function findEnding(
  node: Node,
  place: Place,
  search: Search,
  from?: number,
  onGone?: () => void,
): Promise<Applied | undefined> {
  return search.find(
    (applied) =>
      applied.tx_json.Owner === place.owner &&
      applied.tx_json.OfferSequence === place.sequence &&
      escrowEnded(applied) !== undefined,
    async (ledger) => {
      if (await entryAt(node, place, ledger)) return false;
      onGone?.();
      return true;
    },
    from,
  );
}
