import { formatValue, PARITY, parseValue, rounded, type TokenAmount } from "../ledger/amount.js";
import { ACCOUNT, has, withFlag } from "../ledger/entries.js";
import { accountId, indexOf } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import { addOwned } from "./accounts.js";
import type { Refusal } from "./transaction.js";

/** The issuer written on a line's balance, which has none. */
const NOBODY = "rrrrrrrrrrrrrrrrrrrrBZbvji";
/** The flags of the low side. The high side's are each one bit up. */
const LOW = { reserve: 0x10000, auth: 0x40000, noRipple: 0x100000, freeze: 0x400000, deepFreeze: 0x2000000 };
type LineFlag = keyof typeof LOW;

/** "XRP" spelled as a token's code, which no token may have. */
export const isBadCurrency = (code: string) =>
  code === "XRP" || code === "0000000000000000000000005852500000000000";

/** A trust line as one of its two accounts sees it. The line need not exist. */
export class Side {
  readonly #index;
  readonly #low;

  constructor(
    readonly view: View,
    readonly account: string,
    readonly other: string,
    readonly currency: string,
  ) {
    this.#index = indexOf.line(account, other, currency);
    this.#low = accountId(account) < accountId(other);
  }

  get exists(): boolean {
    return this.view.read(this.#index) !== undefined;
  }

  get peer(): Side {
    return new Side(this.view, this.other, this.account, this.currency);
  }

  /** What this account holds; negative when it owes. */
  get balance(): bigint {
    const value = parseValue(this.view.get(this.#index).Balance.value);
    return this.#low ? value : -value;
  }

  set balance(value: bigint) {
    this.view.update(this.#index, { Balance: this.#amount(NOBODY, rounded(this.#low ? value : -value)) });
  }

  get limit(): bigint {
    return parseValue(this.view.get(this.#index)[this.#low ? "LowLimit" : "HighLimit"].value);
  }

  set limit(value: bigint) {
    this.view.update(this.#index, {
      [this.#low ? "LowLimit" : "HighLimit"]: this.#amount(this.account, value),
    });
  }

  /** Whether this side is as it would be with no line, and so needs no reserve. */
  get isDefault(): boolean {
    const rippling = this.has("noRipple") !== has(this.view.account(this.account), ACCOUNT.defaultRipple);
    return rippling && !this.has("freeze") && this.limit === 0n && this.balance <= 0n;
  }

  get isDeepFrozen(): boolean {
    return this.has("deepFreeze") || this.peer.has("deepFreeze");
  }

  /** Whether the other account has frozen what this one holds. */
  get isFrozen(): boolean {
    if (has(this.view.account(this.other), ACCOUNT.globalFreeze)) return true;
    return this.account !== this.other && this.peer.has("freeze");
  }

  has(flag: LineFlag): boolean {
    return has(this.view.read(this.#index), this.#bit(flag));
  }

  set(flag: LineFlag, on: boolean): void {
    this.view.update(this.#index, { Flags: withFlag(this.view.get(this.#index).Flags, this.#bit(flag), on) });
  }

  setReserve(on: boolean): void {
    if (this.has("reserve") !== on) addOwned(this.view, this.account, on ? 1 : -1);
    this.set("reserve", on);
  }

  /** Makes an empty line, at this account's expense. */
  create(noRipple: boolean): void {
    const [low, high] = this.#low ? [this.account, this.other] : [this.other, this.account];
    this.view.put(this.#index, {
      LedgerEntryType: "RippleState",
      Flags: 0,
      Balance: this.#amount(NOBODY, 0n),
      LowLimit: this.#amount(low, 0n),
      HighLimit: this.#amount(high, 0n),
      LowNode: "0",
      HighNode: "0",
    });
    this.setReserve(true);
    this.set("noRipple", noRipple);
    this.peer.set("noRipple", !has(this.view.account(this.other), ACCOUNT.defaultRipple));
  }

  eraseIfUnused(): void {
    if (this.balance === 0n && !this.has("reserve") && !this.peer.has("reserve"))
      this.view.erase(this.#index);
  }

  /** Moves value to the other account. A line that this leaves with no purpose is erased. */
  pay(value: bigint): void {
    const before = this.balance;
    this.balance = before - value;
    if (before <= 0n || !this.has("reserve") || !this.isDefault) return;
    this.setReserve(false);
    this.eraseIfUnused();
  }

  /** Whether the other account, as an issuer, lets this one hold its token. */
  checkAuthorized(): Refusal {
    if (this.account === this.other || !has(this.view.account(this.other), ACCOUNT.requireAuthorization))
      return;
    if (!this.exists) return "tecNO_LINE";
    return this.peer.has("auth") ? undefined : "tecNO_AUTH";
  }

  #bit(flag: LineFlag): number {
    return this.#low ? LOW[flag] : LOW[flag] * 2;
  }

  #amount(issuer: string, value: bigint): TokenAmount {
    return { currency: this.currency, issuer, value: formatValue(value) };
  }
}

/** A holder's side of its line for a token. */
export const lineOf = (view: View, holder: string, { issuer, currency }: TokenAmount) =>
  new Side(view, holder, issuer, currency);

export const tokenRate = (view: View, issuer: string) => view.account(issuer)?.TransferRate ?? PARITY;
