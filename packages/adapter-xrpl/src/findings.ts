import { formatRef, type Place } from "./id.js";
import { initiatedBy, noteIn } from "./memo.js";
import type { Story } from "./story.js";
import { type Applied, escrowMade, sequenceOf } from "./wire.js";

/** What has been found of one escrow. Validated ledgers never change, so none is searched for it twice. */
export interface Findings {
  origin?: Applied;
  /** The transaction that used the escrow's sequence or ticket. */
  deposit?: Applied;
  ending?: Applied;
  buyer?: { readonly preimage?: string };
  seller?: object;
  /** The last ledger that has been searched for its deposit and its ending. */
  searched?: number;
  /** The last ledger that has been searched for each party's approval. */
  buyerSearched?: number;
  sellerSearched?: number;
  /** It was met in a list or a watch, which may read many more: a page of history for each would be wasteful. */
  listed?: boolean;
  story?: Story;
}

/** The newest ledger that the findings draw on. */
export function heightOf(found: Findings): number {
  const { origin, deposit, ending, searched = 0, buyerSearched = 0, sellerSearched = 0 } = found;
  return Math.max((ending ?? deposit ?? origin)?.ledger_index ?? 0, searched, buyerSearched, sellerSearched);
}

/**
 * Whose history may hold a seller's approval that is not known yet, so that it can be asked for beside the
 * owner's. Whoever reads another's escrow for the first time is most likely its seller.
 */
export function sellerToAsk(
  { owner, since }: Place,
  found: Findings,
  reader?: string,
): { seller: string; from: number } | undefined {
  if (since === undefined || found.seller || found.ending) return undefined;
  if (!found.origin) return reader && reader !== owner ? { seller: reader, from: since } : undefined;
  const { escrow } = found.story ?? {};
  if (escrow?.release.kind !== "mutual" || escrow.state === "cancelled") return undefined;
  return { seller: escrow.seller, from: found.sellerSearched ?? found.searched ?? since };
}

/** Most of a transaction's metadata is about balances and directories, which no read looks at. */
function slim({ hash, ledger_index, tx_json, meta }: Applied): Applied {
  const AffectedNodes = meta.AffectedNodes.filter((node) => node.CreatedNode?.LedgerEntryType === "Escrow");
  return { hash, ledger_index, tx_json, meta: { ...meta, AffectedNodes } };
}

/** Adds a transaction to the findings of the escrow that it initiates or funds, if there is one. */
export function record(findings: Map<string, Findings>, whole: Applied): void {
  const applied = slim(whole);
  const deposit = escrowMade(applied) && { deposit: applied };
  const initiated = initiatedBy(applied);
  if (initiated) {
    const ref = formatRef(initiated.place);
    findings.set(ref, { ...findings.get(ref), origin: applied, ...deposit, listed: true });
    return;
  }
  const tx = applied.tx_json;
  const note = deposit && noteIn(tx);
  if (!note || note.op === "approve") return;
  const ref = formatRef({ owner: tx.Account, sequence: sequenceOf(tx), since: note.since });
  const found = findings.get(ref);
  if (found?.origin) findings.set(ref, { ...found, ...deposit, listed: true });
}
