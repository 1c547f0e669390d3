import { CrossholdError } from "@crosshold/core";
import { isRecord } from "@crosshold/core/adapter";
import * as v from "valibot";
import type { Coin } from "../call.js";
import { FEES, FIELDS } from "./guesses.js";
import type { Vesting } from "./messages.js";

/** A deal as the contract keeps it. */
export interface Stored {
  readonly number: number;
  /** A `DealType`, unless other software made a kind whose rules are not published. */
  readonly type: string;
  readonly status: "Active" | "Completed";
  readonly maker: string;
  readonly taker?: string;
  readonly title?: string;
  readonly description?: string;
  readonly startsAt?: number;
  readonly expiresAt?: number;
  readonly vesting?: Vesting;
  readonly price: Coin;
  /** How much of the price has been paid. */
  readonly paid: bigint;
  /** The maker's side. In a deal that is taken in parts, what is left of it. */
  readonly held: readonly Coin[];
  readonly deposit?: Coin;
}

/** The percentage that the contract keeps of what each side receives, as a decimal string. */
export interface Fees {
  readonly maker: string;
  readonly taker: string;
}

const digits = v.pipe(v.string(), v.regex(/^\d{1,39}$/));
const whole = v.pipe(v.union([v.number(), digits]), v.transform(Number), v.minValue(0));
const id = v.pipe(whole, v.safeInteger());
const coin = v.object({
  denom: v.string(),
  amount: v.pipe(
    digits,
    v.transform((text) => BigInt(text)),
  ),
});
const percent = v.pipe(
  v.union([v.string(), v.number()]),
  v.transform(String),
  v.regex(/^\d{1,2}(\.\d{1,18})?$/),
);

/** Gives each field the value of its first spelling, and drops nulls. */
const spelt = (names: Readonly<Record<string, readonly string[]>>) =>
  v.pipe(
    v.custom<Record<string, unknown>>(isRecord),
    v.transform((reply): Record<string, unknown> => {
      const known = Object.entries(names).map(([name, spellings]) => [
        name,
        reply[spellings.find((spelling) => spelling in reply) ?? name],
      ]);
      return Object.fromEntries([...Object.entries(reply), ...known].filter(([, value]) => value !== null));
    }),
  );

const DEAL = v.pipe(
  spelt(FIELDS),
  v.object({
    id,
    status: v.picklist(["Active", "Completed"]),
    maker: v.string(),
    taker: v.optional(v.string()),
    title: v.optional(v.string()),
    description: v.optional(v.string()),
    end_time: v.optional(whole),
    asking_price: coin,
    makerBalance: v.array(coin),
    takerBalance: v.array(coin),
    deposit: v.optional(coin),
    type: v.optional(v.string()),
    partial: v.optional(v.boolean()),
    startsAt: v.optional(whole),
    vests: v.optional(v.boolean()),
    vestingAccount: v.optional(v.string()),
    vestingEndsAt: v.optional(whole, 0),
    vestingDelayed: v.optional(v.boolean(), false),
  }),
  v.transform(
    (reply): Stored => ({
      number: reply.id,
      type: reply.type ?? (reply.partial ? "PartialFill" : "Standard"),
      status: reply.status,
      maker: reply.maker,
      taker: reply.taker,
      title: reply.title,
      description: reply.description,
      startsAt: reply.startsAt,
      expiresAt: reply.end_time,
      vesting: reply.vests
        ? { endsAt: reply.vestingEndsAt, delayed: reply.vestingDelayed, account: reply.vestingAccount }
        : undefined,
      price: reply.asking_price,
      paid: reply.takerBalance.find(({ denom }) => denom === reply.asking_price.denom)?.amount ?? 0n,
      held: reply.makerBalance.filter(({ amount }) => amount > 0n),
      deposit: reply.deposit,
    }),
  ),
);

const PAGE = v.object({ data: v.array(DEAL), pagination: v.object({ next_key: v.nullish(v.unknown()) }) });
const CONFIG = v.pipe(spelt(FEES), v.object({ maker: percent, taker: percent }));

export const parseDeal = (reply: unknown): Stored => parse(DEAL, reply, "a deal");
export const parseFees = (reply: unknown): Fees => parse(CONFIG, reply, "its fees");

export function parsePage(reply: unknown): { deals: Stored[]; more: boolean } {
  const { data, pagination } = parse(PAGE, reply, "a list");
  return { deals: data, more: data.length > 0 && (pagination.next_key ?? undefined) !== undefined };
}

function parse<T>(schema: v.GenericSchema<unknown, T>, reply: unknown, what: string): T {
  const result = v.safeParse(schema, reply);
  if (result.success) return result.output;
  throw new CrossholdError(
    "WRONG_CONTRACT",
    `The contract describes ${what} in neither of Plasma's known spellings: "${v.getDotPath(result.issues[0]) ?? "the reply"}" is missing or malformed. Check the address. If it is Plasma's, please report the reply.`,
  );
}
