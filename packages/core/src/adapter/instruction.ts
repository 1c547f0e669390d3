import { CrossholdError } from "../errors.js";
import { hashTerms, type Instruction } from "../model/execute.js";
import type { Operation, Plan } from "./connection.js";

/**
 * A `plan` for a ledger that runs `execute`: one step, whose call is the operation as an `Instruction`.
 * If the step `exposesSecret`, its call holds the secret as text, and `dryRun` must not send it.
 */
export async function planInstruction(operation: Operation): Promise<Plan<Instruction>> {
  const call = instructionOf(operation);
  const exposesSecret = call.verb === "approve" && call.secret !== undefined;
  return { ref: call.ref, steps: [{ purpose: call.verb, from: call.from, call, exposesSecret }] };
}

function instructionOf(operation: Operation): Instruction {
  const { verb, from } = operation;
  switch (verb) {
    case "initiate":
      return { verb, from, ref: hashTerms(operation.terms), terms: operation.terms, fund: operation.fund };
    case "approve":
      return {
        verb,
        from,
        ref: operation.ref,
        ...(operation.secret && { secret: operation.secret.reveal() }),
      };
    case "rule":
      return { verb, from, ref: operation.ref, sellerShare: operation.sellerShare };
    case "withdraw":
      return { verb, from, ref: operation.ref, to: operation.to };
    case "deploy":
      throw new CrossholdError("UNSUPPORTED", "This ledger has no contract to deploy. Use it as it is.");
    default:
      return { verb, from, ref: operation.ref };
  }
}
