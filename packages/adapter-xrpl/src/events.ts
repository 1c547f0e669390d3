import { type ChainEvent, unlessPruned } from "@crosshold/core/adapter";
import { beginning, pageOf, scan } from "./history.js";
import { formatRef } from "./id.js";
import { initiatedBy, noteIn } from "./memo.js";
import { type Node, unless } from "./node.js";
import type { Reader } from "./read.js";
import { type Applied, escrowEnded, escrowMade, sequenceOf } from "./wire.js";

/** The ref that a transaction's memo claims for its sequence or ticket, if the ledger bears that out. */
async function claimed(reader: Reader, { tx_json: tx }: Applied) {
  const note = noteIn(tx);
  if (!note || note.op === "approve") return undefined;
  const ref = formatRef({ owner: tx.Account, sequence: sequenceOf(tx), since: note.since });
  // Anyone can claim a ledger that the server has dropped, and that must not stop a list or a watch.
  const escrow = await unlessPruned(reader.withoutApprovals(ref));
  return escrow && { ref, sound: !escrow.discrepancy };
}

async function refOfDeposit(reader: Reader, deposit: Applied): Promise<{ ref: string; ours: boolean }> {
  const claim = await claimed(reader, deposit);
  if (claim?.sound) return { ref: claim.ref, ours: true };
  return {
    ref: formatRef({ owner: deposit.tx_json.Account, sequence: sequenceOf(deposit.tx_json) }),
    ours: false,
  };
}

/** What one transaction did to `party`'s escrows. A seller's history shows an escrow only from its deposit. */
export async function openings(reader: Reader, party: string, applied: Applied): Promise<ChainEvent[]> {
  const { tx_json: tx, ledger_index: height } = applied;
  reader.meet(applied);
  const made = escrowMade(applied);
  if (!made) {
    const place = tx.Account === party && initiatedBy(applied)?.place;
    return place ? [{ type: "initiated", ref: formatRef(place), height }] : [];
  }
  // An issuer's history also holds the escrows of its token.
  if (made.Account !== party && made.Destination !== party) return [];
  const { ref, ours } = await refOfDeposit(reader, applied);
  const told = ours && tx.Account === party && !tx.Sequence;
  return (told ? (["funded"] as const) : (["initiated", "funded"] as const)).map((type) => ({
    type,
    ref,
    height,
  }));
}

async function endings(node: Node, reader: Reader, party: string, applied: Applied): Promise<ChainEvent[]> {
  const { tx_json: tx, ledger_index: height } = applied;
  const ended = escrowEnded(applied);
  if (!ended) {
    const discards = tx.Account === party && !tx.Sequence && !escrowMade(applied);
    const claim = discards && (await claimed(reader, applied));
    return claim ? [{ type: "cancelled", ref: claim.ref, height }] : [];
  }
  if (ended.Account !== party && ended.Destination !== party) return [];
  // Nothing changes an escrow's entry, so its last transaction is the one that made it.
  const deposit = await unless(
    node.request<Applied>("tx", { transaction: ended.PreviousTxnID }),
    "txnNotFound",
  );
  const ref = deposit
    ? (await refOfDeposit(reader, deposit)).ref
    : formatRef({ owner: ended.Account, sequence: Number(tx.OfferSequence) });
  return [{ type: tx.TransactionType === "EscrowFinish" ? "completed" : "cancelled", ref, height }];
}

export async function events(
  node: Node,
  reader: Reader,
  { party, from: first, to: last }: { party: string; from: number; to: number },
): Promise<{ events: ChainEvent[]; to: number }> {
  // A network's history may begin after ledger 1, and an account's after the server's.
  const from = first > 1 ? first : await beginning(node, party);
  if (from > last) return { events: [], to: last };
  const page = await pageOf(node, party, { from, to: last });
  const to = page.marker ? (page.transactions.at(-1)?.ledger_index ?? from) : last;
  const all = page.transactions.filter(({ ledger_index }) => !page.marker || ledger_index < to);
  if (page.marker) for await (const applied of scan(node, party, to, to)) all.push(applied);
  const found: ChainEvent[] = [];
  for (const applied of all) {
    found.push(...(await openings(reader, party, applied)), ...(await endings(node, reader, party, applied)));
  }
  return { events: found, to };
}
