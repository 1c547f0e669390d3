import { formatRef } from "./id.js";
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
