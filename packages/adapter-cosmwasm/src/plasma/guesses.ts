// All that this driver assumes of Plasma and that is neither published nor seen in the older client.
// Where a name has several spellings, today's likely one comes first, and the older client's last.

/** What the fields of a deal may be called. */
export const FIELDS = {
  maker: ["maker", "creator"],
  taker: ["taker", "recipient"],
  makerBalance: ["maker_balance", "creator_balance"],
  takerBalance: ["taker_balance", "recipient_balance"],
  // A reply may lack the rest. They are taken to repeat the fields of `create`.
  type: ["otc_type"],
  partial: ["partial_fills_enabled"],
  startsAt: ["start_time"],
  vests: ["vesting_enabled"],
  vestingAccount: ["vesting_account"],
  vestingEndsAt: ["vesting_end_time"],
  vestingDelayed: ["vesting_delayed"],
  /** What the maker put in, before any fill. Only Crosshold's contract is known to return it. */
  deposit: ["deposit"],
} as const;

/** What a party is called in `PARTY_escrow_list { PARTY }`. A list's `start_after` is taken to be a deal's id. */
export const PARTIES = { maker: FIELDS.maker, taker: FIELDS.taker } as const;

/** The fields of `config` that hold each side's fee. A value of "1.5" is taken to mean 1.5%. */
export const FEES = {
  maker: ["maker_fee", "maker_fee_percent", "creator_fee", "creator_fee_percent"],
  taker: ["taker_fee", "taker_fee_percent", "recipient_fee", "recipient_fee_percent"],
} as const;

/** The `action` of the events that end a deal. Each is taken to carry its `id`, as that of `create` does. */
export const ACTIONS = { take: "taker_deposit", refund: "refund" } as const;

/** How a query's failure says that there is no such deal, and that there is no such query. */
export const NO_SUCH_DEAL = /not ?found/i;
export const NO_SUCH_QUERY = /unknown variant/i;

/** The message is published, but not its fields. */
export const setTaker = (id: number, taker: string) => ({ set_taker: { id, taker } });
