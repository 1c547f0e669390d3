import type { Coin } from "../call.js";

// The execute messages as Fuzion publishes them, with every field that its samples have, nulls included.

/** All or nothing; taken in parts; or given away to a whitelist. */
export type DealType = "Standard" | "PartialFill" | "AirDrop";

/** How what a taker gets is locked up, in a Cosmos vesting account. */
export interface Vesting {
  /** Unix seconds. */
  readonly endsAt: number;
  /** All of it unlocks at the end, rather than evenly until then. */
  readonly delayed: boolean;
  readonly account?: string;
}

export interface Creation {
  readonly type: DealType;
  readonly price: Coin;
  readonly taker?: string;
  readonly title?: string;
  readonly description?: string;
  readonly startsAt?: number;
  readonly expiresAt?: number;
  readonly vesting?: Vesting;
  readonly minimum?: bigint;
  readonly maximum?: bigint;
}

export interface Limits {
  readonly address: string;
  readonly minimum?: bigint;
  readonly maximum?: bigint;
}

export function create({ type, price, vesting, ...deal }: Creation) {
  const limit = (amount = 0n) => (type === "AirDrop" ? String(amount) : null);
  return {
    create: {
      otc_type: type,
      taker: deal.taker ?? null,
      asking_price: { amount: String(price.amount), denom: price.denom },
      description: deal.description ?? null,
      title: deal.title ?? null,
      start_time: deal.startsAt ?? null,
      end_time: deal.expiresAt ?? null,
      vesting_enabled: vesting !== undefined,
      vesting_account: vesting?.account ?? null,
      vesting_end_time: vesting?.endsAt ?? null,
      vesting_delayed: vesting?.delayed ?? null,
      partial_fills_enabled: type === "Standard" ? null : true,
      partial_fill_minimum: limit(deal.minimum),
      partial_fill_maximum: limit(deal.maximum),
      whitelist_enabled: type === "AirDrop",
    },
  };
}

export const takerDeposit = (id: number, vestingAccount?: string) => ({
  taker_deposit: { id, vesting_account: vestingAccount ?? null },
});

export const refund = (id: number) => ({ refund: { id } });

export const whitelistAction = (id: number, entries: readonly Limits[], remove: boolean) => ({
  whitelist_action: {
    id,
    whitelist: entries.map(({ address, minimum = 0n, maximum = 0n }) => ({
      address,
      minimum_amount: String(minimum),
      maximum_amount: String(maximum),
    })),
    remove,
  },
});
