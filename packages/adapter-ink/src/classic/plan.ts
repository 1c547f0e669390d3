import { CrossholdError } from "@crosshold/core";
import type { Operation, Plan, Step } from "@crosshold/core/adapter";
import type { Call } from "../call.js";
import type { Chain } from "../dialect.js";
import { faultOf, initiateMessage, message, UNUSED_ID } from "./messages.js";

/** How many times its dry run's weight a message is given, where it may do more than its dry run did. */
const HEADROOM = 3n;

export function plan(chain: Chain, contract: string, operation: Operation): Plan<Call> {
  const step = (purpose: Step["purpose"], data: Uint8Array, value = 0n, rest?: Partial<Call>) => ({
    purpose,
    from: operation.from,
    call: { action: { to: contract, data, value }, ...rest },
  });

  switch (operation.verb) {
    case "initiate": {
      const { seller, amount } = operation.terms;
      // The plan has no ref: the id that a dry run returns goes to whoever's transaction lands first.
      const initiate = step("initiate", initiateMessage(chain.accountId(seller), amount));
      if (!operation.fund) return { steps: [initiate] };
      // A deposit into no escrow loads the code, moves the coin and reads storage, as the real one will.
      const data = message("deposit_assets", UNUSED_ID);
      const standIn = { data, succeeded: (output: Uint8Array) => faultOf(output) === "NotFound" };
      const deposit = step("deposit", data, amount, { standIn, headroom: HEADROOM });
      return { steps: [initiate, { ...deposit, provisional: true }] };
    }
    case "deposit": {
      const data = message("deposit_assets", BigInt(operation.ref));
      return { steps: [step("deposit", data, operation.escrow.amount)] };
    }
    case "approve": {
      // If the other party's approval lands first, this one pays the seller.
      const { buyer, seller } = operation.escrow.approvals;
      const data = message("complete_escrow", BigInt(operation.ref));
      return { steps: [step("approve", data, 0n, buyer || seller ? {} : { headroom: HEADROOM })] };
    }
    case "cancel": {
      // If a deposit lands first, this refunds it.
      const unfunded = operation.escrow.state === "created";
      const data = message("cancel_escrow", BigInt(operation.ref));
      return { steps: [step("cancel", data, 0n, unfunded ? { headroom: HEADROOM } : {})] };
    }
    default:
      throw new CrossholdError(
        "UNSUPPORTED",
        `The classic escrow has no ${operation.verb}. Use Crosshold's own contract for that.`,
      );
  }
}
