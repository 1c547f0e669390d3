import { ACCOUNT_ZERO, indexOf, kindId, sortedKinds } from "../ledger/indexes.js";
import { addOwned, senderCanOwn } from "../rules/accounts.js";
import { isCredentialType, MAX_CREDENTIALS } from "../rules/credentials.js";
import { defineRules, type Transaction } from "../rules/transaction.js";

const targetsOf = (tx: Transaction) =>
  [tx.Authorize, tx.Unauthorize, tx.AuthorizeCredentials, tx.UnauthorizeCredentials].filter(
    (target) => target !== undefined,
  );

export const DepositPreauth = defineRules({
  required: [],
  optional: ["Authorize", "Unauthorize", "AuthorizeCredentials", "UnauthorizeCredentials"],

  preflight(tx) {
    const [target, ...others] = targetsOf(tx);
    if (target === undefined || others.length > 0) return "temMALFORMED";
    if (target === ACCOUNT_ZERO) return "temINVALID_ACCOUNT_ID";
    if (typeof target === "string") return tx.Authorize === tx.Account ? "temCANNOT_PREAUTH_SELF" : undefined;
    if (target.length === 0) return "temARRAY_EMPTY";
    if (target.length > MAX_CREDENTIALS) return "temARRAY_TOO_LARGE";
    for (const { Credential } of target) {
      if (Credential.Issuer === ACCOUNT_ZERO) return "temINVALID_ACCOUNT_ID";
      if (!isCredentialType(Credential.CredentialType)) return "temMALFORMED";
    }
    if (new Set(target.map(kindId)).size < target.length) return "temMALFORMED";
  },

  apply(tx, context) {
    const { view } = context;
    const { Account, Authorize, AuthorizeCredentials: kinds } = tx;
    const index = indexOf.preauth(Account, targetsOf(tx)[0] ?? []);
    if (!Authorize && !kinds) {
      if (!view.read(index)) return "tecNO_ENTRY";
      view.erase(index);
      addOwned(view, Account, -1);
      return;
    }
    if (Authorize && !view.account(Authorize)) return "tecNO_TARGET";
    if (kinds?.some(({ Credential }) => !view.account(Credential.Issuer))) return "tecNO_ISSUER";
    if (view.read(index)) return "tecDUPLICATE";
    if (!senderCanOwn(context, Account)) return "tecINSUFFICIENT_RESERVE";
    view.put(index, {
      LedgerEntryType: "DepositPreauth",
      Flags: 0,
      Account,
      Authorize,
      AuthorizeCredentials: kinds && sortedKinds(kinds),
      OwnerNode: "0",
    });
    addOwned(view, Account, 1);
  },
});
