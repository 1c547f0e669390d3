import { type Connection, checkCursor } from "@crosshold/core/adapter";
import type { Chain } from "../dialect.js";
import { answerOf, encode } from "./abi.js";

/** The escrows that `party` buys or sells in. A cursor is a position in the contract's list for that party. */
export async function list(
  chain: Chain,
  contract: string,
  { party, limit, cursor = "0" }: Parameters<Connection["list"]>[0],
): ReturnType<Connection["list"]> {
  checkCursor(cursor, /^\d{1,9}$/);
  const output = await chain.view(contract, encode("list", party, Number(cursor), limit));
  const { listings, total } = answerOf<{ listings: { id: string }[]; total: number }>("list", output);
  const next = Number(cursor) + listings.length;
  return { refs: listings.map(({ id }) => id), ...(next < total && { cursor: String(next) }) };
}
