import type { Logger, Terms } from "@crosshold/core";
import { checkCursor } from "@crosshold/core/adapter";
import { openings } from "./events.js";
import { beginning, pageOf, predates, scan } from "./history.js";
import { formatRef } from "./id.js";
import { differences, lockOf } from "./lock.js";
import { initiatedBy, offerOf } from "./memo.js";
import { lagging, type Node } from "./node.js";
import type { Reader } from "./read.js";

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
  if (cursor !== undefined) checkCursor(cursor, /^\d{1,10}\.\d{1,10}$/);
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

/**
 * The newest escrow with these terms and key, within the last `window` ledgers. A search that is cut short
 * only warns: an error would leave a busy buyer, or one on a young server, unable to use keys at all.
 */
export async function locate(
  node: Node,
  terms: Terms,
  window: number,
  logger: Logger,
): Promise<string | undefined> {
  const { buyer } = terms;
  const { height } = node;
  let marker: unknown;
  let earliest = 0;
  for (let pages = 0; pages === 0 || (marker && pages < KEY_PAGES); pages++) {
    const page = await pageOf(node, buyer, { forward: false, marker });
    if (page.ledger_index_max < height) throw lagging();
    earliest = page.ledger_index_min;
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
  if (marker || (earliest > height - window && (await predates(node, buyer, earliest)))) {
    const reach = marker ? "the buyer's newest 2,000 transactions" : "the server's history";
    logger.warn(
      { buyer },
      `The key was looked for only in ${reach}, short of keyWindow. An older escrow with it is not seen.`,
    );
  }
  return undefined;
}
