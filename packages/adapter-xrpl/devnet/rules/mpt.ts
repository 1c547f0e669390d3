import { PARITY } from "../ledger/amount.js";
import { has } from "../ledger/entries.js";
import { indexOf, mptIssuer } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import { addOwned } from "./accounts.js";
import type { Refusal } from "./transaction.js";

export const ISSUANCE = { locked: 1, canLock: 2, requireAuth: 4, canEscrow: 8, canTransfer: 32 } as const;
export const HOLDING = { locked: 1, authorized: 2 } as const;
export const MAX_MPT = 2n ** 63n - 1n;

/** A zero is left out of the entry. */
const plus = (field: string | undefined, change: bigint) => {
  const sum = BigInt(field ?? 0) + change;
  return sum === 0n ? undefined : String(sum);
};

/** One multi-purpose token, which need not exist, and its holders. */
export class Mpt {
  readonly issuer: string;

  constructor(
    readonly view: View,
    readonly id: string,
  ) {
    this.issuer = mptIssuer(id);
  }

  get issuance() {
    return this.view.read(indexOf.issuance(this.id));
  }

  get rate(): number {
    return PARITY + 10_000 * (this.issuance?.TransferFee ?? 0);
  }

  holding(account: string) {
    return this.view.read(indexOf.mptoken(this.id, account));
  }

  balance(account: string): bigint {
    return BigInt(this.holding(account)?.MPTAmount ?? 0);
  }

  isLocked(account: string): boolean {
    return has(this.issuance, ISSUANCE.locked) || has(this.holding(account), HOLDING.locked);
  }

  /** An account that has not opted in passes, unless the issuer must approve each holder. */
  checkAuthorized(account: string): Refusal {
    if (!this.issuance) return "tecOBJECT_NOT_FOUND";
    if (account === this.issuer || !has(this.issuance, ISSUANCE.requireAuth)) return;
    return has(this.holding(account), HOLDING.authorized) ? undefined : "tecNO_AUTH";
  }

  checkTransferable(from: string, to: string): Refusal {
    return has(this.issuance, ISSUANCE.canTransfer) || [from, to].includes(this.issuer)
      ? undefined
      : "tecNO_AUTH";
  }

  optIn(account: string): void {
    this.view.put(indexOf.mptoken(this.id, account), {
      LedgerEntryType: "MPToken",
      Flags: 0,
      Account: account,
      MPTokenIssuanceID: this.id,
      OwnerNode: "0",
    });
    addOwned(this.view, account, 1);
  }

  /** What the issuer gains is no longer outstanding. */
  add(account: string, units: bigint): void {
    if (account === this.issuer) {
      const OutstandingAmount = plus(this.issuance?.OutstandingAmount, -units) ?? "0";
      this.view.update(indexOf.issuance(this.id), { OutstandingAmount });
    } else {
      this.view.update(indexOf.mptoken(this.id, account), {
        MPTAmount: plus(this.holding(account)?.MPTAmount, units),
      });
    }
  }

  addEscrowed(owner: string, units: bigint): void {
    this.view.update(indexOf.issuance(this.id), { LockedAmount: plus(this.issuance?.LockedAmount, units) });
    this.view.update(indexOf.mptoken(this.id, owner), {
      LockedAmount: plus(this.holding(owner)?.LockedAmount, units),
    });
  }
}
