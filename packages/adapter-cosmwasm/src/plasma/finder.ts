import { ANYONE, type Head } from "@crosshold/core";
import { Recent } from "@crosshold/core/adapter";
import type { Coin } from "../call.js";
import { type Draft, formatDraft, parseDraft, TAG } from "./draft.js";
import { PAGE_SIZE, type Queries } from "./queries.js";
import type { Stored } from "./replies.js";

/** How many of its maker's newest deals are searched for a draft. */
export const WINDOW = 1_000;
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

type Entry = { readonly number: number; readonly tag?: string };

/** Goes between refs and deals. Anyone can copy a tag, so only the deals of a draft's own maker count. */
export class Finder {
  /** Each maker's deals, newest first. Numbers and descriptions never change, so this only grows at its front. */
  readonly #known = new Recent<readonly Entry[]>(MAKERS_KEPT);

  constructor(readonly queries: Queries) {}

  /** Where a draft was funded twice, it is the first deal. */
  async find(ref: string): Promise<Found> {
    const draft = parseDraft(this.queries.chain, ref);
    if (!draft) return this.queries.deal(Number(ref));
    const remembered = await this.#among(this.#known.get(draft.maker) ?? [], draft);
    if (remembered?.deal) return remembered;
    const { entries, head } = await this.#refresh(draft.maker);
    return (await this.#among(entries, draft)) ?? { draft, head };
  }

  /** The ref of the draft that a deal funds, or else its number. */
  async refOf(deal: Stored): Promise<string> {
    const ref = tagOf(deal)?.slice(TAG.length) ?? "";
    const draft = parseDraft(this.queries.chain, ref);
    const isFirst = draft && funds(deal, draft) && (await this.find(ref)).deal?.number === deal.number;
    return isFirst ? ref : String(deal.number);
  }

  /** One after another, so that the deals of one maker share one search. */
  async refsOf(deals: readonly Stored[]): Promise<string[]> {
    const refs: string[] = [];
    for (const deal of deals) refs.push(await this.refOf(deal));
    return refs;
  }

  async #among(entries: readonly Entry[], draft: Draft): Promise<Found | undefined> {
    const wanted = TAG + formatDraft(draft);
    const tagged = entries.filter(({ tag }) => tag === wanted).reverse();
    let found: Found | undefined;
    for (const { number } of tagged.slice(0, MOST_TAGGED)) {
      const { deal, head } = await this.queries.deal(number);
      if (deal && funds(deal, draft)) return { draft, deal, head };
      found = { draft, lookalike: deal, head };
    }
    return found;
  }

  async #refresh(maker: string): Promise<{ entries: readonly Entry[]; head: Head }> {
    const known = this.#known.get(maker) ?? [];
    const newest = known[0]?.number ?? -1;
    const fresh: Entry[] = [];
    const next = (limit: number) =>
      this.queries.dealsOf("maker", maker, { after: fresh.at(-1)?.number, limit, oldestFirst: false });

    const first = await next(known.length > 0 ? FIRST_LOOK : PAGE_SIZE);
    for (let page = first; ; page = await next(PAGE_SIZE)) {
      const unseen = page.deals.filter(({ number }) => number > newest);
      fresh.push(...unseen.map((deal) => ({ number: deal.number, tag: tagOf(deal) })));
      if (!page.more || unseen.length < page.deals.length || fresh.length >= WINDOW) break;
    }
    const entries = [...fresh, ...known].slice(0, WINDOW);
    this.#known.set(maker, entries);
    return { entries, head: first.head };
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
