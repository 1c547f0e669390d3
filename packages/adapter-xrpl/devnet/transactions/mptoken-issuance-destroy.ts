import { indexOf } from "../ledger/indexes.js";
import { addOwned } from "../rules/accounts.js";
import { defineRules } from "../rules/transaction.js";

export const MPTokenIssuanceDestroy = defineRules({
  required: ["MPTokenIssuanceID"],

  apply({ Account, MPTokenIssuanceID }, { view }) {
    const index = indexOf.issuance(MPTokenIssuanceID);
    const issuance = view.read(index);
    if (!issuance) return "tecOBJECT_NOT_FOUND";
    if (issuance.Issuer !== Account) return "tecNO_PERMISSION";
    if (issuance.OutstandingAmount !== "0") return "tecHAS_OBLIGATIONS";
    view.erase(index);
    addOwned(view, Account, -1);
  },
});
