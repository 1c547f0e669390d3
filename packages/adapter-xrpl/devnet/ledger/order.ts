import type { Submission } from "../rules/transaction.js";
import { accountId, ascii, compare, hash } from "./indexes.js";

export const ZERO_HASH = "0".repeat(64);

/** The root of the radix-16 tree that holds a set of transactions. */
export function setHash(hashes: readonly string[], depth = 0): string {
  const [first = ZERO_HASH] = hashes;
  if (hashes.length === 0 || (hashes.length === 1 && depth > 0)) return first;
  const branches = [..."0123456789ABCDEF"].map((digit) => hashes.filter((each) => each[depth] === digit));
  return hash(ascii("MIN\0"), ...branches.map((branch) => setHash(branch, depth + 1)));
}

/** The order a ledger runs transactions in: by account, shuffled by `salt`, then by sequence, then by ticket. */
export function canonicalOrder(submissions: Iterable<Submission>, salt: string): Submission[] {
  const mask = BigInt(`0x${salt.slice(0, 40)}`);
  const place = ({ tx }: Submission) =>
    ((BigInt(`0x${accountId(tx.Account)}`) ^ mask) << 33n) +
    BigInt(tx.Sequence || 2 ** 32 + (tx.TicketSequence ?? 0));
  return [...submissions].sort((a, b) => Number(place(a) - place(b)) || compare(a.hash, b.hash));
}
