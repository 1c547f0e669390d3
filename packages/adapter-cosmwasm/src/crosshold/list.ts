import { type Connection, checkCursor } from "@crosshold/core/adapter";
import type { Chain } from "../dialect.js";
import { unanswered } from "../node.js";

/** The escrows that `party` buys or sells in. A cursor is a position in the contract's list for that party. */
export async function list(
  chain: Chain,
  contract: string,
  { party, limit, cursor = "0" }: Parameters<Connection["list"]>[0],
): ReturnType<Connection["list"]> {
  checkCursor(cursor, /^\d{1,9}$/);
  const start = Number(cursor);
  const { data, failure } = await chain.smart(contract, { list: { party, start, limit } });
  if (failure !== undefined) throw unanswered(failure);
  const { listings, total } = data as { listings: { id: string }[]; total: number };
  const next = start + listings.length;
  return { refs: listings.map(({ id }) => id), ...(next < total && { cursor: String(next) }) };
}
