import { checkCursor } from "@crosshold/core/adapter";
import type { Dialect } from "../dialect.js";
import type { Finder } from "./finder.js";
import { PAGE_SIZE } from "./queries.js";

/** A deal's number, in decimal. It travels as a JSON number, so it must be exact as one. */
export const NUMBER = /^\d{1,15}$/;

/** A cursor is the number of the last deal that was listed. */
export function parseCursor(cursor: unknown): number | undefined {
  if (cursor === undefined) return undefined;
  checkCursor(cursor, NUMBER);
  return Number(cursor);
}

/** Merges the deals that a party made with those that it is the taker of. */
export async function list(
  finder: Finder,
  { party, limit, cursor }: Parameters<Dialect["list"]>[0],
): ReturnType<Dialect["list"]> {
  const paging = { after: parseCursor(cursor), limit: Math.min(limit, PAGE_SIZE), oldestFirst: true };
  const pages = await Promise.all(
    (["maker", "taker"] as const).map((side) => finder.queries.dealsOf(side, party, paging)),
  );
  const byNumber = new Map(pages.flatMap(({ deals }) => deals.map((deal) => [deal.number, deal] as const)));
  const deals = [...byNumber.values()].sort((a, b) => a.number - b.number).slice(0, paging.limit);
  const more = byNumber.size > deals.length || pages.some((page) => page.more);
  return { refs: await finder.refsOf(deals), ...(more && { cursor: String(deals.at(-1)?.number) }) };
}
