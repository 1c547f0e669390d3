import {
  type AmountInput,
  type AssetInput,
  CrossholdError,
  parseAmount,
  parseTime,
  type TimeInput,
} from "@crosshold/core";
import { Faults, formatTime, isRecord, type Scope } from "@crosshold/core/adapter";
import type { Coin } from "../call.js";
import type { Chain } from "../dialect.js";
import { TAG, toCoin } from "./draft.js";
import type { Creation, DealType, Vesting } from "./messages.js";

/** How what takers get is locked up. */
export interface VestingInput {
  readonly endsAt: TimeInput;
  /** Unlock all of it at the end. Default: evenly until then. */
  readonly delayed?: boolean;
  /** In a Standard deal, the one account that it may vest in. Default: the taker names one. */
  readonly account?: string;
}

/** A new deal of any type. */
export type Offer = {
  /** Default: the native coin. */
  readonly asset?: AssetInput;
  readonly amount: AmountInput;
  /** At most 256 bytes. */
  readonly title?: string;
  /** At most 2,048 bytes. */
  readonly description?: string;
  /** It can be taken only later than this. */
  readonly startsAt?: TimeInput;
  readonly expiresAt?: TimeInput;
  readonly vesting?: VestingInput;
} & (
  | { readonly type: "Standard"; readonly price: Price /** Default: anyone. */; readonly taker?: string }
  | { readonly type: "PartialFill"; readonly price: Price }
  /** The limits are for whitelisted addresses that have none of their own. */
  | { readonly type: "AirDrop"; readonly minimum?: AmountInput; readonly maximum?: AmountInput }
);

/** What the whole deposit costs. */
export interface Price {
  /** Default: the native coin. */
  readonly asset?: AssetInput;
  readonly amount: AmountInput;
}

const SHARED = ["type", "asset", "amount", "title", "description", "startsAt", "expiresAt", "vesting"];
/** The other fields: the types that take each, and why the rest do not. */
const PARTICULAR: Readonly<Record<string, [types: DealType[], reason: string]>> = {
  price: [["Standard", "PartialFill"], "An AirDrop is free. Leave the price out."],
  taker: [["Standard"], "Only a Standard deal can be private. Leave the taker out."],
  minimum: [["AirDrop"], "Plasma allows limits only on an AirDrop. Leave it out."],
  maximum: [["AirDrop"], "Plasma allows limits only on an AirDrop. Leave it out."],
};
const TEXT_BYTES = { title: 256, description: 2_048 };

/** The deal that a caller wrote, or every fault in it. */
export async function parseOffer(
  chain: Chain,
  scope: Scope,
  maker: string,
  input: unknown,
): Promise<{ creation: Creation; deposit: Coin }> {
  if (!isRecord(input))
    throw new CrossholdError("INVALID_TERMS", "An offer is an object: { type, amount, … }.");
  const type = parseType(input.type);
  const faults = new Faults("INVALID_TERMS");
  faults.onlyFields("", input, [...SHARED, ...Object.keys(PARTICULAR)]);
  for (const [field, [types, reason]] of Object.entries(PARTICULAR)) {
    if (input[field] !== undefined && !types.includes(type)) faults.add(field, reason);
  }

  const [{ time: now }, funds, price] = await Promise.all([
    scope.ask(() => chain.head()),
    scope.parseFunds(input, "", faults),
    type === "AirDrop" ? undefined : parsePrice(scope, input.price, faults),
  ]);
  const optional = <T>(field: string, parse: (value: unknown) => T) =>
    input[field] === undefined ? undefined : faults.check(field, () => parse(input[field]));

  const taker = optional("taker", scope.parseAddress);
  if (taker === maker) faults.add("taker", "The taker is the maker. Name the other side, or leave it out.");
  const startsAt = optional("startsAt", (time) => parseTime(time as TimeInput));
  const expiresAt = optional("expiresAt", (time) => parseFuture(time, now));
  if (startsAt !== undefined && expiresAt !== undefined && startsAt >= expiresAt) {
    faults.add("startsAt", "The start must come before the deadline.", "INVALID_DEADLINE");
  }
  const title = optional("title", (text) => parseText(text, TEXT_BYTES.title));
  const description = optional("description", (text) => parseText(text, TEXT_BYTES.description));
  if (description?.startsWith(TAG)) {
    faults.add("description", `"${TAG}" marks the deals that fund drafts. Start with something else.`);
  }
  const vesting = input.vesting === undefined ? undefined : parseVesting(scope, input.vesting, now, faults);
  if (vesting?.account && type !== "Standard") {
    faults.add("vesting.account", "Each taker needs an account of their own. Leave it out.");
  }
  const limits = funds && parseLimits(input, await scope.describe(funds.asset), "", faults);
  faults.throwIfAny("the offer");

  // Whatever failed to parse has been thrown by now.
  const deposit = toCoin(chain, funds as NonNullable<typeof funds>);
  const asking = price ? toCoin(chain, price) : { denom: deposit.denom, amount: 0n };
  return {
    creation: { type, price: asking, taker, title, description, startsAt, expiresAt, vesting, ...limits },
    deposit,
  };
}

/** The `minimum` and `maximum` of an AirDrop's claims. Zero means none. */
export function parseLimits(
  input: Record<string, unknown>,
  { decimals, maxAmount }: { decimals: number; maxAmount: bigint },
  prefix: string,
  faults: Faults,
): { minimum: bigint; maximum: bigint } {
  const [minimum = 0n, maximum = 0n] = ["minimum", "maximum"].map((field) => {
    const amount = faults.check(prefix + field, () =>
      parseAmount((input[field] ?? 0n) as AmountInput, decimals),
    );
    if (amount === undefined || amount <= maxAmount) return amount;
    return faults.add(prefix + field, "That is more than the chain can count.", "INVALID_AMOUNT");
  });
  if (maximum > 0n && minimum > maximum) {
    faults.add(`${prefix}minimum`, "The minimum is above the maximum.", "INVALID_AMOUNT");
  }
  return { minimum, maximum };
}

function parseType(type: unknown): DealType {
  if (type === "Standard" || type === "PartialFill" || type === "AirDrop") return type;
  if (type !== "Burn") {
    throw new CrossholdError("INVALID_TERMS", 'type: Give "Standard", "PartialFill" or "AirDrop".');
  }
  throw new CrossholdError(
    "UNSUPPORTED",
    "Plasma names a Burn deal but does not publish what it does, and it may destroy the deposit. Use another type.",
  );
}

async function parsePrice(scope: Scope, price: unknown, faults: Faults) {
  if (!isRecord(price)) return faults.add("price", "Give what the whole deposit costs: { asset, amount }.");
  faults.onlyFields("price", price, ["asset", "amount"]);
  return scope.parseFunds(price, "price.", faults);
}

function parseFuture(input: unknown, now: number): number {
  const time = parseTime(input as TimeInput);
  if (time > now) return time;
  throw new CrossholdError(
    "INVALID_DEADLINE",
    `${formatTime(time)} has passed: the chain's clock says ${formatTime(now)}. Give a later time.`,
  );
}

function parseText(text: unknown, bytes: number): string {
  // A lone surrogate has no UTF-8 form.
  const isText = typeof text === "string" && text.length <= bytes && !/\p{Cs}/u.test(text);
  if (isText && new TextEncoder().encode(text).length <= bytes) return text;
  throw new CrossholdError("INVALID_TERMS", `Give text of at most ${bytes} bytes in UTF-8.`);
}

function parseVesting(scope: Scope, input: unknown, now: number, faults: Faults): Vesting | undefined {
  if (!isRecord(input)) return faults.add("vesting", "Give { endsAt, delayed, account }.");
  faults.onlyFields("vesting", input, ["endsAt", "delayed", "account"]);
  const { delayed = false } = input;
  if (typeof delayed !== "boolean") faults.add("vesting.delayed", "Give true or false.");
  const endsAt = faults.check("vesting.endsAt", () => parseFuture(input.endsAt, now));
  const account =
    input.account === undefined
      ? undefined
      : faults.check("vesting.account", () => scope.parseAddress(input.account));
  return endsAt === undefined ? undefined : { endsAt, delayed: delayed === true, account };
}
