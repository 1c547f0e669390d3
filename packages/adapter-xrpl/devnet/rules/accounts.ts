import { indexOf } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import type { Context } from "./transaction.js";

/** In drops. */
export const FEES = { base: 10, reserveBase: 1_000_000, reserveIncrement: 200_000 } as const;

export const rootOf = (view: View, account: string) => view.get(indexOf.account(account));

/** What an account must hold once it owns `added` more entries. */
export const reserveOf = (view: View, account: string, added = 0) =>
  BigInt(FEES.reserveBase + FEES.reserveIncrement * (rootOf(view, account).OwnerCount + added));

export const senderCanOwn = ({ view, priorBalance }: Context, sender: string, added = 1) =>
  priorBalance >= reserveOf(view, sender, added);

/** An account that owns fewer than two entries may take on a token without the reserve for it. */
export const senderCanHold = (context: Context, sender: string) =>
  rootOf(context.view, sender).OwnerCount < 2 || senderCanOwn(context, sender);

export function addDrops(view: View, account: string, drops: bigint): void {
  view.update(indexOf.account(account), { Balance: String(BigInt(rootOf(view, account).Balance) + drops) });
}

export function addOwned(view: View, account: string, count: number): void {
  view.update(indexOf.account(account), { OwnerCount: rootOf(view, account).OwnerCount + count });
}
