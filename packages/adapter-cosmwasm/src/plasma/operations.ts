import { type AmountInput, CrossholdError, formatAmount, parseAmount } from "@crosshold/core";
import {
  type EscrowRecord,
  Faults,
  isRecord,
  type Plan,
  refusal,
  type Scope,
  transition,
} from "@crosshold/core/adapter";
import type { Finder } from "./finder.js";
import { setTaker } from "./guesses.js";
import { create, type Limits, whitelistAction } from "./messages.js";
import { parseLimits, parseOffer } from "./offer.js";
import { checkTakeable, planOf, taking, unpaid } from "./plan.js";
import { toRecord } from "./record.js";
import type { Stored } from "./replies.js";

/** Addresses in one transaction. */
const MOST_ADDRESSES = 100;

/** What every operation is given before its own arguments, which are still unchecked. */
export interface Context {
  readonly finder: Finder;
  readonly scope: Scope;
  readonly from: string;
}

/** The writes that the model has no verb for. Each takes one argument for every parameter after the first. */
export const OPERATIONS = {
  async offer({ finder, scope, from }: Context, offer: unknown): Promise<Plan> {
    const { creation, deposit } = await parseOffer(finder.queries.chain, scope, from, offer);
    return planOf(finder, "initiate", from, [{ msg: create(creation), funds: [deposit] }]);
  },

  async take(context: Context, id: unknown, fill: unknown): Promise<Plan> {
    const { finder, scope, from } = context;
    const { ref, deal, record, now } = await lookUp(context, id);
    checkTakeable(deal);
    const allowed = transition(record, { verb: "approve", from }, now);
    if (!allowed.ok) throw new CrossholdError(allowed.code, allowed.message);

    const faults = new Faults("INVALID_INPUT");
    const input = fill ?? {};
    if (!isRecord(input)) throw new CrossholdError("INVALID_INPUT", "A fill is { pay, vestingAccount }.");
    faults.onlyFields("", input, ["pay", "vestingAccount"]);
    faults.throwIfAny("the fill");
    const amount = input.pay === undefined ? unpaid(deal) : await parsePayment(context, deal, input.pay);
    const account = input.vestingAccount === undefined ? undefined : scope.parseAddress(input.vestingAccount);
    if (deal.vesting && !account) {
      throw new CrossholdError(
        "INVALID_INPUT",
        "This deal vests. Give a vestingAccount: an address whose key you hold, and that the chain has never seen.",
      );
    }
    return { ...planOf(finder, "approve", from, taking(deal, from, amount, account)), ref };
  },

  async setTaker(context: Context, id: unknown, input: unknown): Promise<Plan> {
    const { finder, scope, from } = context;
    const taker = scope.parseAddress(input);
    const { ref, deal } = await lookUp(context, id);
    if (deal.type !== "Standard" || deal.taker) {
      throw new CrossholdError("INVALID_STATE", "Only a public Standard deal can be given a taker.");
    }
    checkMaker(deal, from, "name its taker. To take it, use take");
    return { ...planOf(finder, "setup", from, [{ msg: setTaker(deal.number, taker) }]), ref };
  },

  whitelist: (context: Context, id: unknown, entries: unknown) => changeList(context, id, entries, false),
  unlist: (context: Context, id: unknown, addresses: unknown) => changeList(context, id, addresses, true),
};

/** A deal that is still open. */
async function lookUp({ finder, scope }: Context, id: unknown) {
  const ref = scope.refOf(id);
  const found = await scope.ask(() => finder.find(ref));
  const { deal, head } = found;
  const record: EscrowRecord | undefined = toRecord(finder.queries.chain, found);
  if (!record) throw refusal("NOT_FOUND");
  if (deal?.status !== "Active") throw refusal("INVALID_STATE");
  return { ref, deal, record, now: head.time };
}

function checkMaker({ maker }: Stored, from: string, action: string): void {
  if (from !== maker)
    throw new CrossholdError("UNAUTHORIZED", `Only the deal's maker, ${maker}, can ${action}.`);
}

async function parsePayment({ finder, scope }: Context, deal: Stored, input: unknown): Promise<bigint> {
  const invalid = (message: string) => new CrossholdError("INVALID_AMOUNT", message);
  if (deal.type === "AirDrop") throw invalid('An AirDrop is free. Leave "pay" out.');
  const { decimals } = await scope.describe(finder.queries.chain.assetOf(deal.price.denom));
  const amount = parseAmount(input as AmountInput, decimals);
  const most = unpaid(deal);
  if (deal.type === "Standard" && amount !== most) {
    throw invalid(`A Standard deal is all or nothing. Pay ${formatAmount(most, decimals)}.`);
  }
  if (amount > 0n && amount <= most) return amount;
  throw invalid(
    `Pay more than nothing, and at most the ${formatAmount(most, decimals)} that is still unpaid.`,
  );
}

async function changeList(context: Context, id: unknown, input: unknown, remove: boolean): Promise<Plan> {
  const { finder, scope, from } = context;
  if (!Array.isArray(input) || input.length === 0 || input.length > MOST_ADDRESSES) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `Give 1 to ${MOST_ADDRESSES} addresses at a time, in an array.`,
    );
  }
  const { ref, deal, record } = await lookUp(context, id);
  if (deal.type !== "AirDrop") throw new CrossholdError("INVALID_STATE", "Only an AirDrop has a whitelist.");
  checkMaker(deal, from, "change its whitelist");

  const asset = await scope.describe(record.asset);
  const faults = new Faults("INVALID_INPUT");
  const entries = new Map<string, Limits>();
  for (const [index, each] of input.entries()) {
    const entry = isRecord(each) && !remove ? each : { address: each };
    faults.onlyFields(`${index}`, entry, ["address", "minimum", "maximum"]);
    const address = faults.check(`${index}.address`, () => scope.parseAddress(entry.address));
    const limits = parseLimits(entry, asset, `${index}.`, faults);
    if (address === undefined) continue;
    if (entries.has(address)) faults.add(`${index}.address`, "It is in the list twice. Keep one.");
    entries.set(address, { address, ...limits });
  }
  faults.throwIfAny("the whitelist");
  const msg = whitelistAction(deal.number, [...entries.values()], remove);
  return { ...planOf(finder, "setup", from, [{ msg }]), ref };
}
