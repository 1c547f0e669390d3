import { ACCOUNT, has, withFlag } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import { rootOf } from "../rules/accounts.js";
import { signedByMaster } from "../rules/authority.js";
import { defineRules } from "../rules/transaction.js";

export const SetRegularKey = defineRules({
  required: [],
  optional: ["RegularKey"],

  preflight: (tx) => (tx.RegularKey === tx.Account ? "temBAD_REGKEY" : undefined),

  apply(tx, { view }) {
    const { Account, RegularKey } = tx;
    const root = rootOf(view, Account);
    if (!RegularKey && has(root, ACCOUNT.disableMasterKey) && !view.read(indexOf.signerList(Account)))
      return "tecNO_ALTERNATIVE_KEY";
    // The master key may do this once for no fee, and that chance is spent even if a fee was paid.
    const Flags = signedByMaster(tx) ? withFlag(root.Flags, ACCOUNT.passwordSpent, true) : root.Flags;
    view.update(indexOf.account(Account), { RegularKey, Flags });
  },
});
