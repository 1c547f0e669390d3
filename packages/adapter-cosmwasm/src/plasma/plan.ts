import { ANYONE, CrossholdError, type Purpose } from "@crosshold/core";
import { type Operation, type Plan, refusal } from "@crosshold/core/adapter";
import type { Call, Coin, Execute } from "../call.js";
import { type Draft, formatDraft, TAG, toDraft } from "./draft.js";
import type { Finder } from "./finder.js";
import { setTaker } from "./guesses.js";
import { create, refund, takerDeposit } from "./messages.js";
import type { Stored } from "./replies.js";

type Message = Omit<Execute, "contract">;

const unsupported = (message: string) => new CrossholdError("UNSUPPORTED", message);

/** One transaction to the contract. */
export function planOf({ queries }: Finder, purpose: Purpose, from: string, messages: Message[]): Plan<Call> {
  const contract = queries.contract();
  return { steps: [{ purpose, from, call: { messages: messages.map((each) => ({ contract, ...each })) } }] };
}

/** Plasma asks for `set_taker` on a public deal. In one transaction with the payment, nobody can come between. */
export function taking(deal: Stored, from: string, amount: bigint, vestingAccount?: string): Message[] {
  const funds: Coin[] = amount > 0n ? [{ denom: deal.price.denom, amount }] : [];
  const pay = { msg: takerDeposit(deal.number, vestingAccount), funds };
  return deal.type === "Standard" && !deal.taker ? [{ msg: setTaker(deal.number, from) }, pay] : [pay];
}

export const unpaid = ({ type, price, paid }: Stored) =>
  type === "Standard" ? price.amount : price.amount - paid;

export function checkTakeable({ type }: Stored): void {
  if (type === "Standard" || type === "PartialFill" || type === "AirDrop") return;
  throw unsupported("Plasma does not publish what taking this type of deal does, so it is not offered.");
}

export async function plan(finder: Finder, operation: Operation): Promise<Plan<Call>> {
  const { from } = operation;
  switch (operation.verb) {
    case "deploy": {
      const { code } = await import("../../contract/artifacts/plasma-code.js");
      return {
        steps: [{ purpose: "deploy", from, call: { messages: [{ code, label: "crosshold-plasma" }] } }],
      };
    }
    case "initiate": {
      const draft = toDraft(finder.queries.chain, operation.terms);
      const ref = formatDraft(draft);
      if (!operation.fund) return { steps: [], ref };
      if ((await finder.find(ref)).deal) throw refusal("INVALID_STATE");
      return funding(finder, "initiate", draft);
    }
    case "deposit": {
      const { draft, deal } = await finder.find(operation.ref);
      if (draft?.maker !== from) throw unsupported("Only a draft takes a deposit, and only from its maker.");
      // Another deposit landed while this one waited its turn, and the contract would take both.
      if (deal && operation.escrow.state === "created") throw refusal("INVALID_STATE");
      return funding(finder, "deposit", draft);
    }
    case "approve":
    case "cancel": {
      const { deal } = await finder.find(operation.ref);
      if (!deal) throw unsupported("Nothing is on chain until the deposit.");
      if (operation.verb === "cancel") return planOf(finder, "cancel", from, [{ msg: refund(deal.number) }]);
      checkTakeable(deal);
      if (deal.vesting) {
        throw unsupported("This deal vests. Take it with plasma(backend).take, and name a vesting account.");
      }
      return planOf(finder, "approve", from, taking(deal, from, unpaid(deal)));
    }
    default:
      throw unsupported(`Plasma has no ${operation.verb}. Use Crosshold's own contract for that.`);
  }
}

function funding(finder: Finder, purpose: Purpose, draft: Draft): Plan<Call> {
  const { maker, taker, price, expiresAt, deposit } = draft;
  const ref = formatDraft(draft);
  const msg = create({
    type: "Standard",
    price,
    taker: taker === ANYONE ? undefined : taker,
    description: TAG + ref,
    expiresAt,
  });
  return { ...planOf(finder, purpose, maker, [{ msg, funds: [deposit] }]), ref, exclusive: ref };
}
