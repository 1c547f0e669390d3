import { ACCOUNT, has } from "../ledger/entries.js";
import { accountId, compare, indexOf } from "../ledger/indexes.js";
import { addOwned, rootOf, senderCanOwn } from "../rules/accounts.js";
import { defineRules } from "../rules/transaction.js";

export const MAX_SIGNERS = 32;
const ONE_OWNER_COUNT = 0x10000;

export const SignerListSet = defineRules({
  required: ["SignerQuorum"],
  optional: ["SignerEntries"],

  preflight({ Account, SignerQuorum, SignerEntries }) {
    if (!SignerEntries) return SignerQuorum === 0 ? undefined : "temMALFORMED";
    const signers = SignerEntries.map(({ SignerEntry }) => SignerEntry);
    if (SignerQuorum === 0 || signers.length === 0 || signers.length > MAX_SIGNERS) return "temMALFORMED";
    if (new Set(signers.map((signer) => signer.Account)).size < signers.length) return "temBAD_SIGNER";
    for (const signer of signers) {
      if (signer.SignerWeight === 0) return "temBAD_WEIGHT";
      if (signer.Account === Account) return "temBAD_SIGNER";
    }
    if (signers.reduce((sum, signer) => sum + signer.SignerWeight, 0) < SignerQuorum) return "temBAD_QUORUM";
  },

  apply({ Account, SignerQuorum, SignerEntries }, context) {
    const { view } = context;
    const index = indexOf.signerList(Account);
    const old = view.read(index);
    if (old) addOwned(view, Account, -1);
    if (!SignerEntries) {
      const root = rootOf(view, Account);
      if (has(root, ACCOUNT.disableMasterKey) && !root.RegularKey) return "tecNO_ALTERNATIVE_KEY";
      view.erase(index);
      return;
    }
    if (!senderCanOwn(context, Account)) return "tecINSUFFICIENT_RESERVE";
    view.put(index, {
      ...old,
      LedgerEntryType: "SignerList",
      Flags: ONE_OWNER_COUNT,
      Owner: Account,
      OwnerNode: "0",
      SignerListID: 0,
      SignerQuorum,
      SignerEntries: SignerEntries.toSorted((a, b) =>
        compare(accountId(a.SignerEntry.Account), accountId(b.SignerEntry.Account)),
      ),
    });
    addOwned(view, Account, 1);
  },
});
