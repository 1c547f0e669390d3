import { ACCOUNT_ZERO, indexOf } from "../ledger/indexes.js";
import { eraseCredential, isCredentialType, isExpired } from "../rules/credentials.js";
import { defineRules } from "../rules/transaction.js";

export const CredentialDelete = defineRules({
  required: ["CredentialType"],
  optional: ["Subject", "Issuer"],

  preflight({ Subject, Issuer, CredentialType }) {
    if (!Subject && !Issuer) return "temMALFORMED";
    if (Subject === ACCOUNT_ZERO || Issuer === ACCOUNT_ZERO) return "temINVALID_ACCOUNT_ID";
    if (!isCredentialType(CredentialType)) return "temMALFORMED";
  },

  apply({ Account, Subject = Account, Issuer = Account, CredentialType }, { view, now }) {
    const index = indexOf.credential(Subject, Issuer, CredentialType);
    const credential = view.read(index);
    if (!credential) return "tecNO_ENTRY";
    if (Account !== Subject && Account !== Issuer && !isExpired(credential, now)) return "tecNO_PERMISSION";
    eraseCredential(view, index);
  },
});
