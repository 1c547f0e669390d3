import { CrossholdError, type Terms } from "@crosshold/core";
import { openings } from "./events.js";
import { pageOf, scan } from "./history.js";
import { formatRef } from "./id.js";
import { differences, lockOf } from "./lock.js";
import { initiatedBy, offerOf } from "./memo.js";
import { historyUnavailable, type Node } from "./node.js";
import type { Reader } from "./read.js";

/** Where a whole history begins: a new network's, or mainnet's, whose earlier ledgers were lost. */
const FIRST_LEDGERS = [1, 2, 32_570];
/** Transactions that one page of a list looks through. */
const MOST_TRANSACTIONS = 1_000;
/** Pages of the buyer's newest transactions that a key is looked for in. */
const KEY_PAGES = 10;

/** The cursor is the ledger and the place in it of the next transaction, which hold on any server. */
export async function list(
  node: Node,
  reader: Reader,
  { party, limit, cursor }: { party: string; limit: number; cursor?: string },
): Promise<{ refs: string[]; cursor?: string }> {
  if (cursor !== undefined && !/^\d{1,10}\.\d{1,10}$/.test(cursor)) {
    throw new CrossholdError(
      "INVALID_INPUT",
      "That cursor is not one that list gave. Start again without it.",
    );
  }
  const [from = 0, index = 0] = cursor?.split(".").map(Number) ?? [await beginning(node, party)];
  const refs: string[] = [];
  let seen = 0;
  for await (const applied of scan(node, party, from, (await node.head()).height)) {
    const position = [applied.ledger_index, applied.meta.TransactionIndex] as const;
    if (position[0] === from && position[1] < index) continue;
    if (refs.length >= limit || seen++ >= MOST_TRANSACTIONS) return { refs, cursor: position.join(".") };
    const opened = (await openings(reader, party, applied)).find(({ type }) => type === "initiated");
    if (opened) refs.push(opened.ref);
  }
  return { refs };
}

/** The server's first ledger. A list from there would be short if the account is older. */
async function beginning(node: Node, party: string): Promise<number> {
  const earliest = (await pageOf(node, party, {}))?.ledger_index_min;
  if (earliest && (FIRST_LEDGERS.includes(earliest) || !(await node.account(party, earliest))))
    return earliest;
  throw historyUnavailable();
}

/** The newest escrow with these terms and key, within the last `window` ledgers. */
export async function locate(node: Node, terms: Terms, window: number): Promise<string | undefined> {
  const { buyer } = terms;
  let marker: unknown;
  for (let pages = 0; pages === 0 || (marker && pages < KEY_PAGES); pages++) {
    const page = await pageOf(node, buyer, { forward: false, marker });
    if (!page) throw historyUnavailable();
    for (const applied of page.transactions) {
      if (applied.ledger_index < page.ledger_index_max - window) return undefined;
      const { place, offer } = initiatedBy(applied) ?? {};
      if (place?.owner !== buyer || offer?.key !== terms.key || offer.release.kind !== terms.release.kind)
        continue;
      const wanted = offerOf(terms, offer.since, "hash" in offer.release ? offer.release.hash : "");
      if (differences(lockOf(buyer, wanted), lockOf(buyer, offer)).length === 0) return formatRef(place);
    }
    ({ marker } = page);
  }
  return undefined;
}
