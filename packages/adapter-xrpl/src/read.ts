import type { Head } from "@crosshold/core";
import { type EscrowRecord, open, Recent } from "@crosshold/core/adapter";
import { afterFee } from "./amount.js";
import { findApproval } from "./approvals.js";
import { secretIn } from "./condition.js";
import { type HistoryPage, pageOf, Search, scan } from "./history.js";
import { formatRef, type Place, placeOf } from "./id.js";
import { differences, lockOf, recordOf } from "./lock.js";
import { initiatedBy, type Offer, termsOf } from "./memo.js";
import { historyUnavailable, type Node } from "./node.js";
import { type Applied, type EscrowEntry, escrowEnded, escrowMade, sequenceOf, succeeded } from "./wire.js";

/** An escrow, with what a transaction on it needs besides. */
export interface Story {
  readonly escrow: EscrowRecord;
  readonly offer?: Offer;
  /** The buyer's approval, once it is public. */
  readonly preimage?: string;
}

/** What has been found of one escrow. Validated ledgers never change, so none is searched for it twice. */
interface Findings {
  origin?: Applied;
  /** The transaction that used the escrow's sequence or ticket. */
  deposit?: Applied;
  ending?: Applied;
  buyer?: { readonly preimage?: string };
  seller?: object;
  /** The last ledger that has been searched for approvals. */
  searched?: number;
  story?: Story;
}

/** Reads escrows at the newest validated ledger, which is final. */
export class Reader {
  readonly #findings = new Recent<Findings>(1_000);

  constructor(private readonly node: Node) {}

  async read(ref: string): Promise<{ story?: Story; head: Head }> {
    const place = placeOf(ref);
    const found = this.#findings.get(ref) ?? {};
    const { escrow: last } = found.story ?? {};
    const awaited =
      last?.state === "funded" && last.release.kind === "mutual" && !found.seller && found.searched;
    const [head, page, sellerPage] = await Promise.all([
      this.node.head(),
      place.since === undefined ? undefined : pageOf(this.node, place.owner, { from: place.since }),
      awaited ? pageOf(this.node, last.seller, { from: awaited }) : undefined,
    ]);
    // A concurrent read may have seen a later ledger than this one's.
    const known = this.#heightOf(found) <= head.height ? { ...found } : {};
    const search = async () => {
      const first = page ?? (await pageOf(this.node, place.owner, {}));
      if (!first) throw historyUnavailable();
      return new Search(this.node, place.owner, first, head.height);
    };
    if (place.since === undefined) known.story = await this.#bare(place, known, head, search);
    else if (place.since <= head.height)
      known.story = await this.#ours(place, known, head, await search(), sellerPage);
    if (known.story) this.#findings.set(ref, known);
    return { story: known.story, head };
  }

  /** The story as it was last read. */
  async recall(ref: string): Promise<Story | undefined> {
    return this.#findings.get(ref)?.story ?? (await this.read(ref)).story;
  }

  #heightOf({ origin, deposit, ending, searched = 0 }: Findings): number {
    return Math.max((ending ?? deposit ?? origin)?.ledger_index ?? 0, searched);
  }

  async #bare(
    place: Place,
    found: Findings,
    head: Head,
    begin: () => Promise<Search>,
  ): Promise<Story | undefined> {
    const live = await this.#entry(place, head.height);
    if (live) return { escrow: funded(recordOf(live), live) };
    if (!found.ending) {
      const search = await begin();
      const deposit = await this.#findDeposit(place, search);
      if (deposit && !escrowMade(deposit)) return undefined;
      // With no deposit in sight, it was either never made or made before the server's history begins.
      if (!deposit && !(await this.node.hasSpent(place.owner, place.sequence, head.height))) return undefined;
      found.ending = await this.#findEnding(place, search, deposit?.ledger_index);
    }
    const entry = found.ending && escrowEnded(found.ending);
    if (!entry) throw historyUnavailable();
    return { escrow: funded(recordOf(entry), entry, found.ending) };
  }

  async #ours(
    place: Place,
    found: Findings,
    head: Head,
    search: Search,
    sellerPage?: HistoryPage,
  ): Promise<Story | undefined> {
    const { owner, sequence, since = 0 } = place;
    const ref = formatRef(place);
    const numbered = async (ledger: number) =>
      ((await this.node.account(owner, ledger))?.Sequence ?? 0) > sequence;
    found.origin ??= await search.find((applied) => {
      const initiated = initiatedBy(applied);
      return initiated !== undefined && formatRef(initiated.place) === ref;
    }, numbered);
    const offer = found.origin && initiatedBy(found.origin)?.offer;
    if (!found.origin || !offer) {
      if (search.earliest > since && (await numbered(search.earliest))) throw historyUnavailable();
      return undefined;
    }
    // What was found earlier does not vouch for ledgers that the server has dropped since.
    const checked = found.searched ?? found.origin.ledger_index;
    if (!found.ending && search.earliest > checked + 1) throw historyUnavailable();

    const created = open(termsOf(owner, offer));
    found.deposit ??= await this.#findDeposit(place, search, found.origin.ledger_index);
    const { deposit } = found;
    if (!deposit) return { escrow: created, offer };
    const entry = escrowMade(deposit);
    const discrepancy = discrepancyOf(place, offer, deposit);
    if (!entry || discrepancy) {
      return { escrow: { ...created, state: "cancelled", ...(discrepancy && { discrepancy }) }, offer };
    }

    found.ending ??= await this.#findEnding(place, search, deposit.ledger_index);
    const { ending } = found;
    const escrow = funded(created, entry, ending);
    if (offer.release.kind !== "mutual") return { escrow, offer };

    const [from, to] = [
      found.searched ? found.searched + 1 : deposit.ledger_index,
      ending?.ledger_index ?? head.height,
    ];
    const sellers =
      sellerPage && sellerPage.ledger_index_min <= from
        ? new Search(this.node, offer.seller, sellerPage, head.height).between(from, to)
        : scan(this.node, offer.seller, from, to);
    const rules = { ref, deposit, ending, expiresAt: offer.expiresAt };
    if (ending && escrow.state === "completed") {
      found.buyer ??= { preimage: secretIn(ending.tx_json.Fulfillment) };
      if (ending.tx_json.Account === offer.seller) found.seller = {};
    }
    [found.buyer, found.seller] = await Promise.all([
      found.buyer ??
        findApproval(this.node, search.between(from, to), {
          ...rules,
          party: owner,
          hash: offer.release.hash,
        }),
      found.seller ?? findApproval(this.node, sellers, { ...rules, party: offer.seller }),
    ]);
    found.searched = to;
    const approvals = { buyer: found.buyer !== undefined, seller: found.seller !== undefined };
    return { escrow: { ...escrow, approvals }, offer, preimage: found.buyer?.preimage };
  }

  #entry({ owner, sequence }: Place, ledger: number): Promise<EscrowEntry | undefined> {
    return this.node.entry({ escrow: { owner, seq: sequence } }, ledger);
  }

  #findDeposit({ owner, sequence }: Place, search: Search, from?: number): Promise<Applied | undefined> {
    return search.find(
      ({ tx_json: tx }) => tx.Account === owner && sequenceOf(tx) === sequence,
      (ledger) => this.node.hasSpent(owner, sequence, ledger),
      from,
    );
  }

  #findEnding(place: Place, search: Search, from?: number): Promise<Applied | undefined> {
    return search.find(
      (applied) =>
        applied.tx_json.Owner === place.owner &&
        applied.tx_json.OfferSequence === place.sequence &&
        escrowEnded(applied) !== undefined,
      async (ledger) => !(await this.#entry(place, ledger)),
      from,
    );
  }
}

/** Why the transaction that used an escrow's ticket, though it tried to lock funds, did not fund it. */
function discrepancyOf({ owner, sequence }: Place, offer: Offer, deposit: Applied): string | undefined {
  const entry = escrowMade(deposit);
  if (deposit.tx_json.TransactionType === "EscrowCreate" && !succeeded(deposit)) {
    return `Its deposit failed with ${deposit.meta.TransactionResult} and used up its ticket. Initiate a new one.`;
  }
  // Metadata leaves out a new entry's fields that are zero, as a tag may be, so the transaction is compared.
  const differing = entry ? differences(lockOf(owner, offer), { ...entry, ...deposit.tx_json }) : [];
  if (differing.length === 0) return undefined;
  return `It was never funded: the buyer locked a lookalike, with another ${differing.join(", ")}. That one's id ends in ${formatRef({ owner, sequence })}.`;
}

function funded(record: EscrowRecord, entry: EscrowEntry, ending?: Applied): EscrowRecord {
  const { amount, release } = record;
  const netAmount = afterFee(amount, entry.TransferRate);
  const escrow = { ...record, ...(netAmount !== undefined && { netAmount }) };
  if (!ending) return { ...escrow, state: "funded" };
  if (ending.tx_json.TransactionType !== "EscrowFinish") {
    return { ...escrow, state: "cancelled", payout: { buyer: amount, seller: 0n } };
  }
  const secret = release.kind === "hashlock" && secretIn(ending.tx_json.Fulfillment);
  return { ...escrow, state: "completed", payout: { buyer: 0n, seller: amount }, ...(secret && { secret }) };
}
