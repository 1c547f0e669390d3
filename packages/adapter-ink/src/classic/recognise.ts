import { isCrossholdError } from "@crosshold/core";
import type { Chain } from "../dialect.js";
import { wrongContract } from "./errors.js";
import { faultOf, initiateMessage, message, UNUSED_ID } from "./messages.js";
import { getEscrow } from "./stored.js";

const WRITES = ["deposit_assets", "complete_escrow", "cancel_escrow"] as const;

/** Every build has its own code hash, so the contract is known by how each of its messages answers. */
export async function recognise(chain: Chain, contract: string): Promise<void> {
  const [unused, , initiated, ...refusals] = await Promise.all([
    getEscrow(chain, contract, UNUSED_ID),
    // If there is a first escrow, it must decode.
    getEscrow(chain, contract, 0n),
    chain.view(contract, initiateMessage(chain.accountId(contract), 1n)).catch((error) => {
      // A view's caller may be unable to pay for storage, which does not count against the contract.
      if (isCrossholdError(error, "INSUFFICIENT_FUNDS")) return undefined;
      throw error;
    }),
    ...WRITES.map((name) => chain.view(contract, message(name, UNUSED_ID))),
  ]);
  const initiates = !initiated || initiated.data[0] === 0;
  const refuses = refusals.every((output) => output && faultOf(output.data) === "NotFound");
  if (unused || !initiates || !refuses) throw wrongContract(contract);
}
