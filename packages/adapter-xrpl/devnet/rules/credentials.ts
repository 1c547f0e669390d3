import { ACCOUNT, type Credential, has } from "../ledger/entries.js";
import { type Index, indexOf } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import { addOwned } from "./accounts.js";
import type { Context, Refusal, Transaction } from "./transaction.js";

export const ACCEPTED = 0x10000;
export const MAX_CREDENTIALS = 8;

export const isCredentialType = (type: string) => type.length > 0 && type.length <= 64 * 2;
export const isExpired = ({ Expiration }: { Expiration?: number }, now: number) => now > (Expiration ?? now);

/** The issuer bears the reserve until the subject accepts. */
export function eraseCredential(view: View, index: Index<Credential>): void {
  const credential = view.get(index);
  addOwned(view, has(credential, ACCEPTED) ? credential.Subject : credential.Issuer, -1);
  view.erase(index);
}

export function checkCredentialIds({ CredentialIDs: ids }: Transaction): Refusal {
  if (ids && (ids.length === 0 || ids.length > MAX_CREDENTIALS || new Set(ids).size < ids.length))
    return "temMALFORMED";
}

export function checkCredentialsHeld(view: View, account: string, ids: readonly string[] = []): Refusal {
  for (const id of ids) {
    const entry = view.read(id);
    const held = entry?.LedgerEntryType === "Credential" && entry.Subject === account && has(entry, ACCEPTED);
    if (!held) return "tecBAD_CREDENTIALS";
  }
}

/** Credentials count only as the very set that the destination named. */
export function mayDeposit(
  view: View,
  source: string,
  destination: string,
  ids: readonly string[] = [],
): boolean {
  if (source === destination || !has(view.account(destination), ACCOUNT.depositAuth)) return true;
  const shown = ids.map((id) => ({ Credential: view.get<Credential>(id) }));
  return [source, shown].some((authorized) => view.read(indexOf.preauth(destination, authorized)));
}

export function checkDeposit(tx: Transaction, { view, now }: Context, destination: string): Refusal {
  const expired = tx.CredentialIDs?.filter((id) => isExpired(view.get<Credential>(id), now)) ?? [];
  for (const id of expired) eraseCredential(view, id);
  if (expired.length > 0) return "tecEXPIRED";
  return mayDeposit(view, tx.Account, destination, tx.CredentialIDs) ? undefined : "tecNO_PERMISSION";
}
