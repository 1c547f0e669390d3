import { PARITY } from "../ledger/amount.js";
import { ACCOUNT, type AccountRoot, has, withFlag } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import { ZERO_HASH } from "../ledger/order.js";
import { rootOf } from "../rules/accounts.js";
import { isPublicKey, signedByMaster } from "../rules/authority.js";
import { defineRules, type Transaction } from "../rules/transaction.js";

/** The account's flag that each value of `SetFlag` and `ClearFlag` stands for. */
const SETTINGS: Record<number, number> = {
  1: ACCOUNT.requireDestinationTag,
  2: ACCOUNT.requireAuthorization,
  3: ACCOUNT.disallowIncomingXRP,
  4: ACCOUNT.disableMasterKey,
  6: ACCOUNT.noFreeze,
  7: ACCOUNT.globalFreeze,
  8: ACCOUNT.defaultRipple,
  9: ACCOUNT.depositAuth,
  12: ACCOUNT.disallowIncomingNFTokenOffer,
  13: ACCOUNT.disallowIncomingCheck,
  14: ACCOUNT.disallowIncomingPayChan,
  15: ACCOUNT.disallowIncomingTrustline,
  16: ACCOUNT.allowTrustLineClawback,
  17: ACCOUNT.allowTrustLineLocking,
};
const TRACK_TRANSACTIONS = 5;
const NFT_MINTER = 10;
const PERMANENT = ACCOUNT.noFreeze | ACCOUNT.allowTrustLineClawback;
/** Three settings also have a transaction flag that sets them, and the next bit up clears them. */
const BY_FLAG = [
  [0x10000, ACCOUNT.requireDestinationTag],
  [0x40000, ACCOUNT.requireAuthorization],
  [0x100000, ACCOUNT.disallowIncomingXRP],
] as const;

function changesIn(tx: Transaction) {
  let [set, clear] = [SETTINGS[tx.SetFlag ?? 0] ?? 0, SETTINGS[tx.ClearFlag ?? 0] ?? 0];
  for (const [bit, flag] of BY_FLAG) {
    if (has(tx, bit)) set |= flag;
    if (has(tx, bit * 2)) clear |= flag;
  }
  return { set, clear };
}

export const AccountSet = defineRules({
  required: [],
  optional: [
    "SetFlag",
    "ClearFlag",
    "Domain",
    "EmailHash",
    "MessageKey",
    "NFTokenMinter",
    "TickSize",
    "TransferRate",
    "WalletLocator",
  ],
  flags: 0x3f0000,

  preflight(tx) {
    const { set, clear } = changesIn(tx);
    if (set & clear || (tx.SetFlag && tx.SetFlag === tx.ClearFlag)) return "temINVALID_FLAG";
    if (tx.TransferRate && (tx.TransferRate < PARITY || tx.TransferRate > 2 * PARITY))
      return "temBAD_TRANSFER_RATE";
    if (tx.TickSize && (tx.TickSize < 3 || tx.TickSize > 16)) return "temBAD_TICK_SIZE";
    if (tx.MessageKey && !isPublicKey(tx.MessageKey)) return "telBAD_PUBLIC_KEY";
    if (tx.Domain && tx.Domain.length > 256 * 2) return "telBAD_DOMAIN";
    if (tx.NFTokenMinter ? tx.ClearFlag === NFT_MINTER : tx.SetFlag === NFT_MINTER) return "temMALFORMED";
  },

  preclaim(tx, view) {
    const { set } = changesIn(tx);
    const root = rootOf(view, tx.Account);
    const ownsAnything = () => view.directory(tx.Account).length > 0;
    if (set & ~root.Flags & ACCOUNT.requireAuthorization && ownsAnything()) return "tecOWNERS";
    if (set & ACCOUNT.allowTrustLineClawback) {
      if (has(root, ACCOUNT.noFreeze)) return "tecNO_PERMISSION";
      if (ownsAnything()) return "tecOWNERS";
    }
    if (set & ACCOUNT.noFreeze && has(root, ACCOUNT.allowTrustLineClawback)) return "tecNO_PERMISSION";
  },

  apply(tx, { view }) {
    const { set, clear } = changesIn(tx);
    const root = rootOf(view, tx.Account);
    if (!has(root, ACCOUNT.disableMasterKey)) {
      if (set & (ACCOUNT.disableMasterKey | ACCOUNT.noFreeze) && !signedByMaster(tx))
        return "tecNEED_MASTER_KEY";
      const hasOtherKey = root.RegularKey || view.read(indexOf.signerList(tx.Account));
      if (set & ACCOUNT.disableMasterKey && !hasOtherKey) return "tecNO_ALTERNATIVE_KEY";
    }
    const flags = withFlag(root.Flags, set, true);
    // An issuer that has given up freezing may still freeze everything, but never thaw it.
    const kept = PERMANENT | (flags & ACCOUNT.noFreeze ? ACCOUNT.globalFreeze : 0);
    const fields: Partial<AccountRoot> = {};
    for (const name of ["Domain", "MessageKey"] as const) {
      if (tx[name] !== undefined) fields[name] = tx[name] || undefined;
    }
    for (const name of ["EmailHash", "WalletLocator"] as const) {
      if (tx[name] !== undefined) fields[name] = /^0*$/.test(tx[name]) ? undefined : tx[name];
    }
    for (const [name, neutral] of [
      ["TransferRate", PARITY],
      ["TickSize", 16],
    ] as const) {
      if (tx[name] !== undefined) fields[name] = tx[name] === neutral ? undefined : tx[name] || undefined;
    }
    if (tx.SetFlag === TRACK_TRANSACTIONS) fields.AccountTxnID = root.AccountTxnID ?? ZERO_HASH;
    if (tx.ClearFlag === TRACK_TRANSACTIONS) fields.AccountTxnID = undefined;
    if (tx.SetFlag === NFT_MINTER || tx.ClearFlag === NFT_MINTER) fields.NFTokenMinter = tx.NFTokenMinter;
    view.update(indexOf.account(tx.Account), { ...fields, Flags: withFlag(flags, clear & ~kept, false) });
  },
});
