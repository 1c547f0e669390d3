import { deriveAddress } from "xrpl";
import { ACCOUNT, has } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import type { Refusal, Transaction } from "./transaction.js";

export const isPublicKey = (key: string) => /^(02|03|ED)[0-9A-F]{64}$/.test(key);

export const signedByMaster = (tx: Transaction) =>
  isPublicKey(tx.SigningPubKey) && deriveAddress(tx.SigningPubKey) === tx.Account;

/** Whether the keys on a transaction may act for its account. Only a dry run gets here with an empty key. */
export function checkAuthority(tx: Transaction, view: View): Refusal {
  if (!tx.Signers) return checkKey(view, tx.Account, tx.SigningPubKey, "tefBAD_AUTH");
  const list = view.read(indexOf.signerList(tx.Account));
  if (!list) return "tefNOT_MULTI_SIGNING";
  let weight = 0;
  for (const { Signer } of tx.Signers) {
    const listed = list.SignerEntries.find(({ SignerEntry }) => SignerEntry.Account === Signer.Account);
    if (!listed) return "tefBAD_SIGNATURE";
    const refusal = checkKey(view, Signer.Account, Signer.SigningPubKey, "tefBAD_SIGNATURE");
    if (refusal) return refusal;
    weight += listed.SignerEntry.SignerWeight;
  }
  return weight < list.SignerQuorum ? "tefBAD_QUORUM" : undefined;
}

function checkKey(view: View, account: string, key: string, stranger: Refusal): Refusal {
  if (key === "") return;
  const [root, signer] = [view.account(account), deriveAddress(key)];
  if (signer === account) return has(root, ACCOUNT.disableMasterKey) ? "tefMASTER_DISABLED" : undefined;
  return signer === root?.RegularKey ? undefined : stranger;
}
