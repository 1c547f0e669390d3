import { CrossholdError, type Head, isCrossholdError } from "@crosshold/core";
import { type EscrowRecord, open, Recent } from "@crosshold/core/adapter";
import { ApprovalIndex } from "./approval-index.js";
import { findApproval } from "./approvals.js";
import { secretIn } from "./condition.js";
import { type Findings, heightOf, record, sellerToAsk } from "./findings.js";
import { FIRST_LEDGERS, type HistoryPage, pageFrom, pageOf, Search, scan } from "./history.js";
import { formatRef, type Place, placeOf } from "./id.js";
import { recordOf } from "./lock.js";
import { initiatedBy, termsOf } from "./memo.js";
import { type At, type Node, pruned } from "./node.js";
import { discrepancyOf, funded, type Story } from "./story.js";
import { type Applied, type EscrowEntry, escrowEnded, escrowMade, sequenceOf, succeeded } from "./wire.js";

/** Reads escrows at the newest validated ledger, which is final. */
export class Reader {
  readonly #findings = new Recent<Findings>(1_000);
  readonly #approvals = new ApprovalIndex();

  /** `own` is the account that the backend signs for. */
  constructor(
    private readonly node: Node,
    private readonly own?: string,
  ) {}

  async read(ref: string): Promise<{ story?: Story; head: Head }> {
    try {
      return await this.#read(ref, true);
    } catch (error) {
      const { owner, sequence, since } = placeOf(ref);
      const bare = { owner, sequence };
      if (
        !isCrossholdError(error, "HISTORY_UNAVAILABLE") ||
        since === undefined ||
        !(await this.#entry(bare, "validated"))
      )
        throw error;
      throw new CrossholdError(
        error.code,
        `${error.message} Its funds are still locked: the id that ends in ${formatRef(bare)} reads and settles it with no history.`,
      );
    }
  }

  /** An escrow without the search for its approvals, which alone grows with how busy the parties are. */
  async withoutApprovals(ref: string): Promise<EscrowRecord | undefined> {
    return (await this.#read(ref, false)).story?.escrow;
  }

  /** Takes note of a transaction that a list or a watch has come upon, so that no read searches for it. */
  meet(applied: Applied): void {
    record(this.#findings, applied);
  }

  /** An escrow whose deposit is known and whose entry is still there needs no history, but for approvals. */
  async #stillFunded(ref: string, found: Findings, approvals: boolean) {
    const place = placeOf(ref);
    const { origin, deposit, ending } = found;
    const offer = origin && initiatedBy(origin)?.offer;
    const entry = deposit && escrowMade(deposit);
    if (!offer || !entry || ending || discrepancyOf(place, offer, deposit)) return undefined;
    const head = await this.node.head();
    if (!(await this.#entry(place, head.height)) || heightOf(found) > head.height) return undefined;
    const story = { escrow: funded(open(termsOf(place.owner, offer)), entry), offer };
    const known = { ...found, searched: head.height };
    this.#findings.set(ref, known);
    if (!approvals) return { story, head };
    known.story = await this.#approved(ref, story, known, head);
    return { story: known.story, head };
  }

  async #read(ref: string, approvals: boolean): Promise<{ story?: Story; head: Head }> {
    const place = placeOf(ref);
    const found = this.#findings.get(ref) ?? {};
    const direct = found.listed && (await this.#stillFunded(ref, found, approvals));
    if (direct) return direct;
    const likely = approvals ? sellerToAsk(place, found, this.own) : undefined;
    const [head, page, sellerPage] = await Promise.all([
      this.node.head(),
      place.since === undefined ? undefined : pageFrom(this.node, place.owner, place.since),
      likely && pageFrom(this.node, likely.seller, likely.from),
    ]);
    // A concurrent read may have seen a later ledger than this one's.
    const known = heightOf(found) <= head.height ? { ...found } : {};
    const begin = async () =>
      new Search(this.node, place.owner, page ?? (await pageOf(this.node, place.owner, {})), head.height);
    if (place.since !== undefined && place.since > head.height) return { head };
    const search = place.since === undefined ? undefined : await begin();
    let story = await (search
      ? this.#ours(place, known, head, search)
      : this.#bare(place, known, head, begin));
    if (!story) return { head };
    // Kept before the search for approvals, whose progress then outlives a failure.
    this.#findings.set(ref, known);
    if (!approvals) return { story, head };
    const guessed = likely?.seller === story.escrow.seller ? sellerPage : undefined;
    if (search) story = await this.#approved(ref, story, known, head, search, guessed);
    known.story = story;
    return { story, head };
  }

  /** The story as it was last read. */
  async recall(ref: string): Promise<Story | undefined> {
    return this.#findings.get(ref)?.story ?? (await this.read(ref)).story;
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
      if (!deposit && !(await this.node.hasSpent(place.owner, place.sequence, head.height))) {
        const seenAll = search.whole && FIRST_LEDGERS.includes(search.earliest);
        if (seenAll || !(await this.#isGone(place.owner, head))) return undefined;
      }
      found.ending = await this.#findEnding(place, search, deposit?.ledger_index);
    }
    const entry = found.ending && escrowEnded(found.ending);
    if (!entry) throw pruned();
    return { escrow: funded(recordOf(entry), entry, found.ending) };
  }

  async #ours(place: Place, found: Findings, head: Head, search: Search): Promise<Story | undefined> {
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
      const trimmed = search.earliest > since;
      if (trimmed && (await numbered(search.earliest))) throw pruned();
      if ((trimmed || !search.whole) && (await this.#isGone(owner, head))) throw pruned();
      return undefined;
    }
    // What was found earlier does not vouch for ledgers that the server has dropped since.
    const checked = found.searched ?? found.origin.ledger_index;
    if (!found.ending && search.earliest > checked + 1) throw pruned();

    const created = open(termsOf(owner, offer));
    found.deposit ??= await this.#findDeposit(place, search, found.origin.ledger_index);
    const { deposit } = found;
    if (!deposit) {
      const untraced =
        !search.whole &&
        ((await this.#isGone(owner, head)) || (await this.node.hasSpent(owner, sequence, head.height)));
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
    found.ending ??= await this.#findEnding(place, search, deposit.ledger_index, () => {
      gone = true;
    });
    if (!found.ending && gone) throw pruned();
    found.searched = head.height;
    return { escrow: funded(created, entry, found.ending), offer };
  }

  /** Adds the approvals of a `mutual` escrow that has been funded. */
  async #approved(
    ref: string,
    story: Story,
    found: Findings,
    head: Head,
    search?: Search,
    sellerPage?: HistoryPage,
  ): Promise<Story> {
    const { escrow, offer } = story;
    const { deposit, ending } = found;
    if (offer?.release.kind !== "mutual" || !deposit || !(ending || escrow.state === "funded")) return story;
    if (ending && escrow.state === "completed") {
      found.buyer ??= { preimage: secretIn(ending.tx_json.Fulfillment) };
      if (ending.tx_json.Account === offer.seller) found.seller = {};
    }
    const to = ending?.ledger_index ?? head.height;
    const sellers = (from: number) =>
      sellerPage && sellerPage.ledger_index_min <= from
        ? new Search(this.node, offer.seller, sellerPage, head.height).between(from, to)
        : scan(this.node, offer.seller, from, to);
    const look = async (
      role: "buyer" | "seller",
      history: (from: number) => AsyncIterable<Applied>,
      hash?: string,
    ) => {
      const progress = `${role}Searched` as const;
      const from = (found[progress] ?? deposit.ledger_index - 1) + 1;
      const rules = { ref, party: escrow[role], hash, deposit, ending, expiresAt: offer.expiresAt };
      const candidates = this.#approvals.between(escrow[role], from, to, history);
      found[role] ??= await findApproval(this.node, candidates, rules, (ledger) => {
        found[progress] = ledger;
      });
      found[progress] = to;
    };
    await Promise.all([
      look(
        "buyer",
        (from) => search?.between(from, to) ?? scan(this.node, escrow.buyer, from, to),
        offer.release.hash,
      ),
      look("seller", sellers),
    ]);
    const approvals = { buyer: found.buyer !== undefined, seller: found.seller !== undefined };
    return { escrow: { ...escrow, approvals }, offer, preimage: found.buyer?.preimage };
  }

  /** A deleted account's state no longer tells which sequence numbers it used. */
  async #isGone(owner: string, head: Head): Promise<boolean> {
    return !(await this.node.account(owner, head.height));
  }

  #entry({ owner, sequence }: Place, ledger: At): Promise<EscrowEntry | undefined> {
    return this.node.entry({ escrow: { owner, seq: sequence } }, ledger);
  }

  #findDeposit({ owner, sequence }: Place, search: Search, from?: number): Promise<Applied | undefined> {
    return search.find(
      (applied) => {
        const { tx_json: tx, ledger_index: at } = applied;
        // Deleting an account deletes its tickets.
        const deletes =
          tx.TransactionType === "AccountDelete" && succeeded(applied) && at >= (from ?? Infinity);
        return tx.Account === owner && (sequenceOf(tx) === sequence || deletes);
      },
      (ledger) => this.node.hasSpent(owner, sequence, ledger),
      from,
    );
  }

  #findEnding(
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
        if (await this.#entry(place, ledger)) return false;
        onGone?.();
        return true;
      },
      from,
    );
  }
}
