import { CrossholdError, type Head, isCrossholdError } from "@crosshold/core";
import { type EscrowRecord, open, Recent, type Target } from "@crosshold/core/adapter";
import { ApprovalIndex } from "./approval-index.js";
import { type Findings, heightOf, record, sellerToAsk } from "./findings.js";
import { entryAt, followBare, followOurs } from "./follow.js";
import { pageFrom, pageOf, Search } from "./history.js";
import { formatRef, placeOf } from "./id.js";
import { initiatedBy, termsOf } from "./memo.js";
import type { Node } from "./node.js";
import { withApprovals } from "./read-approvals.js";
import { discrepancyOf, funded, type Story } from "./story.js";
import { type Applied, escrowMade } from "./wire.js";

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
      if (!isCrossholdError(error, "HISTORY_UNAVAILABLE") || since === undefined) throw error;
      if (!(await entryAt(this.node, bare, "validated"))) throw error;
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
    if (!(await entryAt(this.node, place, head.height)) || heightOf(found) > head.height) return undefined;
    const story = { escrow: funded(open(termsOf(place.owner, offer)), entry), offer };
    const known = { ...found, searched: head.height };
    this.#findings.set(ref, known);
    if (!approvals) return { story, head };
    known.story = await withApprovals(this.node, this.#approvals, ref, story, known, head);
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
      ? followOurs(this.node, place, known, head, search)
      : followBare(this.node, place, known, head, begin));
    if (!story) return { head };
    // Kept before the search for approvals, whose progress then outlives a failure.
    this.#findings.set(ref, known);
    if (!approvals) return { story, head };
    const guessed = likely?.seller === story.escrow.seller ? sellerPage : undefined;
    if (search)
      story = await withApprovals(this.node, this.#approvals, ref, story, known, head, search, guessed);
    known.story = story;
    return { story, head };
  }

  /** The story as it was last read, unless another server has shown core the buyer's approval since. */
  async recall({ ref, escrow }: Target): Promise<Story | undefined> {
    const known = this.#findings.get(ref)?.story;
    if (known && (known.escrow.approvals.buyer || !escrow.approvals.buyer)) return known;
    return (await this.read(ref)).story;
  }
}
