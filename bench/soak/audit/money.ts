import type { Coin } from "../plan/deal.js";
import { actionsByKey, type Evidence, LOCKED, type Violation } from "./evidence.js";

const COINS: readonly Coin[] = ["native", "token"];

/** Each balance has moved by exactly the fees, the storage deposits, and what the escrows' terms say. */
export function* auditMoney(evidence: Evidence): Generator<Violation> {
  const { deals, history, before, after } = evidence;
  const changes = new Map<string, bigint>();
  const add = (address: string, coin: Coin, amount: bigint) =>
    changes.set(`${address} ${coin}`, (changes.get(`${address} ${coin}`) ?? 0n) + amount);
  const pay = (from: string, to: string, coin: Coin, amount: bigint) => {
    add(from, coin, -amount);
    add(to, coin, amount);
  };

  for (const { from, fee, storage = 0n } of history) add(from, "native", -fee - storage);
  const actions = actionsByKey(evidence);
  for (const { key, buyer, terms, deposit, price } of deals) {
    const { coin, amount } = deposit;
    const funded = new Set<string>();
    for (const { type, ref, sellerShare = amount } of actions.get(key) ?? []) {
      if (type === "funded") {
        funded.add(ref);
        pay(buyer, LOCKED, coin, amount);
      }
      if (type === "cancelled" && funded.has(ref)) pay(LOCKED, buyer, coin, amount);
      if (type === "completed") {
        pay(LOCKED, terms.seller, coin, sellerShare);
        pay(LOCKED, buyer, coin, amount - sellerShare);
        if (price) pay(terms.seller, buyer, price.coin, price.amount);
      }
    }
  }

  for (const [address, opening] of before) {
    for (const coin of COINS) {
      const moved = (after.get(address)?.[coin] ?? 0n) - opening[coin];
      const explained = changes.get(`${address} ${coin}`) ?? 0n;
      if (moved === explained) continue;
      const detail = `The ${coin} balance of ${address} moved by ${moved}, and the run explains ${explained}.`;
      yield { rule: "conserved", detail };
    }
  }
}
