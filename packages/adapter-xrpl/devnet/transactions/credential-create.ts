import { ACCOUNT_ZERO, indexOf } from "../ledger/indexes.js";
import { addOwned, senderCanOwn } from "../rules/accounts.js";
import { ACCEPTED, isCredentialType, isExpired } from "../rules/credentials.js";
import { defineRules } from "../rules/transaction.js";

export const CredentialCreate = defineRules({
  required: ["Subject", "CredentialType"],
  optional: ["Expiration", "URI"],

  preflight({ Subject, CredentialType, URI }) {
    if (Subject === ACCOUNT_ZERO || !isCredentialType(CredentialType)) return "temMALFORMED";
    if (URI !== undefined && (URI === "" || URI.length > 256 * 2)) return "temMALFORMED";
  },

  apply(tx, context) {
    const { view, now } = context;
    const { Account: Issuer, Subject, CredentialType, Expiration, URI } = tx;
    const index = indexOf.credential(Subject, Issuer, CredentialType);
    if (!view.account(Subject)) return "tecNO_TARGET";
    if (view.read(index)) return "tecDUPLICATE";
    if (isExpired(tx, now)) return "tecEXPIRED";
    if (!senderCanOwn(context, Issuer)) return "tecINSUFFICIENT_RESERVE";
    const own = Subject === Issuer;
    view.put(index, {
      LedgerEntryType: "Credential",
      Flags: own ? ACCEPTED : 0,
      Issuer,
      Subject,
      CredentialType,
      Expiration,
      URI,
      IssuerNode: "0",
      SubjectNode: own ? undefined : "0",
    });
    addOwned(view, Issuer, 1);
  },
});
