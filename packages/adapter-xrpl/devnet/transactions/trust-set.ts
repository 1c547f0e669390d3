import { isToken, isXrp, quantity } from "../ledger/amount.js";
import { ACCOUNT, has } from "../ledger/entries.js";
import { ACCOUNT_ZERO } from "../ledger/indexes.js";
import { senderCanHold } from "../rules/accounts.js";
import { defineRules, type Transaction } from "../rules/transaction.js";
import { isBadCurrency, lineOf } from "../rules/trust-line.js";

const AUTHORIZE = 0x10000;
// Each of these sets a flag on the sender's side of the line, and the next bit up clears it.
const NO_RIPPLE = 0x20000;
const FREEZE = 0x100000;
const DEEP_FREEZE = 0x400000;

/** What a flag becomes. To both set and clear it does neither. */
const next = (tx: Transaction, bit: number, now: boolean) =>
  has(tx, bit) === has(tx, bit * 2) ? now : has(tx, bit);

export const TrustSet = defineRules({
  required: [],
  optional: ["LimitAmount"],
  flags: 0xf70000,

  preflight({ LimitAmount: limit = "0" }) {
    if (isXrp(limit) || !isToken(limit)) return "temBAD_LIMIT";
    if (isBadCurrency(limit.currency)) return "temBAD_CURRENCY";
    if (quantity(limit) < 0n) return "temBAD_LIMIT";
    if (limit.issuer === ACCOUNT_ZERO) return "temDST_NEEDED";
  },

  apply(tx, context) {
    const { view } = context;
    const { Account, LimitAmount: limit = "0" } = tx;
    if (!isToken(limit)) return "temBAD_LIMIT";
    const [root, peer] = [view.account(Account), view.account(limit.issuer)];
    if (has(tx, AUTHORIZE) && !has(root, ACCOUNT.requireAuthorization)) return "tefNO_AUTH_REQUIRED";
    if (limit.issuer === Account) return "temDST_IS_SRC";
    if (!peer) return "tecNO_DST";
    const line = lineOf(view, Account, limit);
    if (has(peer, ACCOUNT.disallowIncomingTrustline) && !line.exists) return "tecNO_PERMISSION";

    const freezes = has(tx, FREEZE | DEEP_FREEZE);
    if (freezes && (has(root, ACCOUNT.noFreeze) || has(tx, (FREEZE | DEEP_FREEZE) * 2)))
      return "tecNO_PERMISSION";
    const frozen = next(tx, FREEZE, line.has("freeze"));
    const deepFrozen = next(tx, DEEP_FREEZE, line.has("deepFreeze"));
    if (deepFrozen && !frozen) return "tecNO_PERMISSION";

    const canAfford = senderCanHold(context, Account);
    const isNew = !line.exists;
    if (isNew) {
      if (quantity(limit) === 0n && !has(tx, AUTHORIZE)) return "tecNO_LINE_REDUNDANT";
      if (!canAfford) return "tecNO_LINE_INSUF_RESERVE";
      line.create(false);
    }
    if (next(tx, NO_RIPPLE, false) && line.balance < 0n) return "tecNO_PERMISSION";
    line.limit = quantity(limit);
    line.set("noRipple", next(tx, NO_RIPPLE, line.has("noRipple")));
    line.set("freeze", frozen);
    line.set("deepFreeze", deepFrozen);
    if (has(tx, AUTHORIZE)) line.set("auth", true);
    if (isNew) return;

    if (!line.isDefault && !line.has("reserve") && !canAfford) return "tecINSUF_RESERVE_LINE";
    for (const side of [line, line.peer]) side.setReserve(!side.isDefault);
    line.eraseIfUnused();
  },
});
