import { ANYONE, CrossholdError, type Head } from "@crosshold/core";
import { Recent } from "@crosshold/core/adapter";
import type { Coin } from "../call.js";
import { type Draft, formatDraft, parseDraft, TAG } from "./draft.js";
import { behind, PAGE_SIZE, type Queries } from "./queries.js";
import type { Stored } from "./replies.js";

/** How many of its maker's newest deals one search reads. */
export const WINDOW = 50_000;
/** How many deals with one tag are read. Only the maker can make more than one. */
const MOST_TAGGED = 20;
/** A maker who has been searched before has seldom made many deals since. */
const FIRST_LOOK = 3;
const MAKERS_KEPT = 64;

/** What a ref names. A number has no draft, and a draft that nobody funded has no deal. */
export interface Found {
  readonly head: Head;
  readonly draft?: Draft;
  readonly deal?: Stored;
  /** A deal that has the draft's tag, but not its terms. */
  readonly lookalike?: Stored;
}

type Entry = { readonly number: number; readonly tag: string };

/** What has been read of one maker's deals. */
interface Searched {
  /** Those with a tag, newest first. */
  readonly entries: readonly Entry[];
  readonly newest: number;
  /** Whether it reaches back to the maker's first deal. */
  readonly whole: boolean;
}

/** Goes between refs and deals. Anyone can copy a tag, so only the deals of a draft's own maker count. */
export class Finder {
  /** Numbers and descriptions never change, so each maker's search only grows at its front. */
  readonly #known = new Recent<Searched>(MAKERS_KEPT);

  constructor(readonly queries: Queries) {}

  /** Where a draft was funded twice, it is the first deal. */
  async find(ref: string): Promise<Found> {
    const draft = parseDraft(this.queries.chain, ref);
    if (!draft) return this.queries.deal(Number(ref));
    const { whole, ...found } = await this.#search(draft);
    if (found.deal || whole) return found;
    throw new CrossholdError(
      "HISTORY_UNAVAILABLE",
      `This draft's maker has more than the ${WINDOW} deals that are searched, and an older one may have funded it. Use the deal's number, or another account for a new draft.`,
    );
  }

  /** The ref of the draft that a deal funds, or else its number. */
  async refOf(deal: Stored): Promise<string> {
    const ref = tagOf(deal)?.slice(TAG.length) ?? "";
    const draft = parseDraft(this.queries.chain, ref);
    const isFirst = draft && funds(deal, draft) && (await this.#search(draft)).deal?.number === deal.number;
    return isFirst ? ref : String(deal.number);
  }

  /** One after another, so that the deals of one maker share one search. */
  async refsOf(deals: readonly Stored[]): Promise<string[]> {
    const refs: string[] = [];
    for (const deal of deals) refs.push(await this.refOf(deal));
    return refs;
  }

  async #search(draft: Draft): Promise<Found & { whole?: boolean }> {
    const remembered = await this.#among(this.#known.get(draft.maker)?.entries ?? [], draft);
    if (remembered?.deal) return remembered;
    const { entries, whole, head } = await this.#refresh(draft.maker);
    return { draft, head, ...(await this.#among(entries, draft)), whole };
  }

  async #among(entries: readonly Entry[], draft: Draft): Promise<Found | undefined> {
    const wanted = TAG + formatDraft(draft);
    const tagged = entries.filter(({ tag }) => tag === wanted).reverse();
    let found: Found | undefined;
    for (const { number } of tagged.slice(0, MOST_TAGGED)) {
      const { deal, head } = await this.queries.deal(number);
      if (!deal) throw behind();
      if (funds(deal, draft)) return { draft, deal, head };
      found = { draft, lookalike: deal, head };
    }
    return found;
  }

  async #refresh(maker: string): Promise<Searched & { head: Head }> {
    const known = this.#known.get(maker);
    const { entries = [], newest = -1, whole = true } = known ?? {};
    const next = (limit: number, after?: number) =>
      this.queries.dealsOf("maker", maker, { after, limit, oldestFirst: false });

    const first = await next(newest < 0 ? PAGE_SIZE : FIRST_LOOK);
    const fresh: Entry[] = [];
    let joined = false;
    for (let page = first, count = 0; ; page = await next(PAGE_SIZE, page.deals.at(-1)?.number)) {
      const unseen = page.deals.filter(({ number }) => number > newest);
      for (const deal of unseen) {
        const tag = tagOf(deal);
        if (tag) fresh.push({ number: deal.number, tag });
      }
      count += unseen.length;
      joined = !page.more || unseen.length < page.deals.length;
      if (joined || unseen.length === 0 || count >= WINDOW) break;
    }
    const searched = {
      entries: [...fresh, ...entries],
      newest: Math.max(newest, first.deals[0]?.number ?? -1),
      whole: whole && joined,
    };
    this.#known.set(maker, searched);
    return { ...searched, head: first.head };
  }
}

const tagOf = ({ description }: Stored) => (description?.startsWith(TAG) ? description : undefined);
const same = (one: Coin, other: Coin) => one.denom === other.denom && one.amount === other.amount;

/** The deadline may be earlier than the draft's, since Plasma has been seen to cut it. */
function funds(deal: Stored, draft: Draft): boolean {
  const never = Number.POSITIVE_INFINITY;
  const [coin, ...others] = deal.held;
  return (
    deal.maker === draft.maker &&
    deal.type === "Standard" &&
    (draft.taker === ANYONE || deal.taker === draft.taker) &&
    (coin ? same(coin, draft.deposit) && others.length === 0 : deal.status === "Completed") &&
    same(deal.price, draft.price) &&
    (deal.expiresAt ?? never) <= (draft.expiresAt ?? never) &&
    (deal.startsAt ?? 0) === 0 &&
    deal.vesting === undefined
  );
}
