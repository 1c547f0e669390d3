import { isDeepStrictEqual } from "node:util";
import { type Entry, listedBy } from "./entries.js";
import { compare, indexOf, mptIssuer } from "./indexes.js";
import type { View } from "./view.js";

const THREAD = ["PreviousTxnID", "PreviousTxnLgrSeq"];
const ADDRESSES = [
  "Account",
  "Authorize",
  "Destination",
  "Issuer",
  "NFTokenMinter",
  "Owner",
  "RegularKey",
  "Subject",
];

type Field = [name: string, value: unknown];
const fieldsOf = (entry: Entry): Field[] =>
  Object.entries(entry).filter(([name]) => name !== "LedgerEntryType" && !THREAD.includes(name));
/** The root account at genesis has no transaction behind it. */
const threadOf = ({ PreviousTxnID, PreviousTxnLgrSeq }: Entry) =>
  PreviousTxnLgrSeq ? { PreviousTxnID, PreviousTxnLgrSeq } : {};
const addressesIn = (entry: Entry, names: string[]) =>
  fieldsOf(entry).flatMap(([name, value]) => (names.includes(name) ? [String(value)] : []));

/** The accounts that are threaded to a transaction that makes or erases an entry. */
const ownersOf = (entry: Entry) =>
  entry.LedgerEntryType === "RippleState" ? listedBy(entry) : addressesIn(entry, ["Account", "Destination"]);

/** The accounts in whose history a change to an entry shows. */
function mentionedBy(entry: Entry): string[] {
  if (entry.LedgerEntryType === "RippleState") return listedBy(entry);
  if (entry.LedgerEntryType === "MPToken") return [entry.Account, mptIssuer(entry.MPTokenIssuanceID)];
  return addressesIn(entry, ADDRESSES);
}

function modification(before: Entry, after: Entry) {
  const now = Object.fromEntries(fieldsOf(after));
  const previous = fieldsOf(before).filter(([name, value]) => !isDeepStrictEqual(value, now[name]));
  return { FinalFields: now, PreviousFields: Object.fromEntries(previous), ...threadOf(before) };
}

/**
 * Describes what one transaction changed in `view`, and threads the entries that it touched to it.
 * `accounts` are those whose history it belongs to.
 */
export function threadAndDescribe(view: View, hash: string, ledger: number) {
  const thread = { PreviousTxnID: hash, PreviousTxnLgrSeq: ledger };
  const nodes = new Map<string, object>();
  const accounts = new Set<string>();
  const owners = new Set<string>();

  for (const [index, after] of [...view.changes]) {
    const before = view.base.read(index);
    const entry = after ?? before;
    if (!entry || isDeepStrictEqual(before, after)) continue;
    const node = { LedgerEntryType: entry.LedgerEntryType, LedgerIndex: index };
    if (before && after) {
      nodes.set(index, { ModifiedNode: { ...node, ...modification(before, after) } });
    } else {
      const set = fieldsOf(entry).filter(([, value]) => value !== 0 && value !== "0");
      const final = { ...Object.fromEntries(fieldsOf(entry)), ...threadOf(entry) };
      nodes.set(
        index,
        after
          ? { CreatedNode: { ...node, NewFields: Object.fromEntries(set) } }
          : { DeletedNode: { ...node, FinalFields: final } },
      );
      for (const owner of ownersOf(entry)) owners.add(owner);
      for (const account of listedBy(entry)) accounts.add(account);
    }
    for (const account of mentionedBy(entry)) accounts.add(account);
    if (after) view.update(index, thread);
  }

  for (const owner of owners) {
    const index = indexOf.account(owner);
    const root = view.read(index);
    if (!root || nodes.has(index)) continue;
    nodes.set(index, {
      ModifiedNode: { LedgerEntryType: "AccountRoot", LedgerIndex: index, ...threadOf(root) },
    });
    view.update(index, thread);
  }
  return { nodes: [...nodes].sort(([a], [b]) => compare(a, b)).map(([, node]) => node), accounts };
}
