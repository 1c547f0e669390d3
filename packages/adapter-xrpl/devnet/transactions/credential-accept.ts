import { has } from "../ledger/entries.js";
import { ACCOUNT_ZERO, indexOf } from "../ledger/indexes.js";
import { addOwned, senderCanOwn } from "../rules/accounts.js";
import { ACCEPTED, eraseCredential, isCredentialType, isExpired } from "../rules/credentials.js";
import { defineRules } from "../rules/transaction.js";

export const CredentialAccept = defineRules({
  required: ["Issuer", "CredentialType"],

  preflight({ Issuer, CredentialType }) {
    if (Issuer === ACCOUNT_ZERO) return "temINVALID_ACCOUNT_ID";
    if (!isCredentialType(CredentialType)) return "temMALFORMED";
  },

  apply({ Account, Issuer, CredentialType }, context) {
    const { view, now } = context;
    const index = indexOf.credential(Account, Issuer, CredentialType);
    const credential = view.read(index);
    if (!view.account(Issuer)) return "tecNO_ISSUER";
    if (!credential) return "tecNO_ENTRY";
    if (has(credential, ACCEPTED)) return "tecDUPLICATE";
    if (!senderCanOwn(context, Account)) return "tecINSUFFICIENT_RESERVE";
    if (isExpired(credential, now)) {
      eraseCredential(view, index);
      return "tecEXPIRED";
    }
    view.update(index, { Flags: ACCEPTED });
    addOwned(view, Issuer, -1);
    addOwned(view, Account, 1);
  },
});
