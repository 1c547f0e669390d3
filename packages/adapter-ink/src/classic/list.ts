import { checkCursor } from "@crosshold/core/adapter";
import type { Chain, Dialect } from "../dialect.js";
import { getEscrow, isParty } from "./stored.js";

/** How many ids one request tries. */
const BATCH = 32;

/** The contract has no index by party. Its ids count from 0 with no holes, so each is tried in turn. */
export async function list(
  chain: Chain,
  contract: string,
  { party, limit, cursor = "0" }: Parameters<Dialect["list"]>[0],
): ReturnType<Dialect["list"]> {
  checkCursor(cursor, /^\d{1,19}$/);
  const first = BigInt(cursor);
  const ids = Array.from({ length: BATCH }, (_, index) => first + BigInt(index));
  const escrows = await Promise.all(ids.map((id) => getEscrow(chain, contract, id)));

  const refs: string[] = [];
  for (const [index, escrow] of escrows.entries()) {
    if (!escrow) return { refs };
    if (!isParty(escrow, party)) continue;
    if (refs.length === limit) return { refs, cursor: String(ids[index]) };
    refs.push(String(ids[index]));
  }
  return { refs, cursor: String(first + BigInt(BATCH)) };
}
