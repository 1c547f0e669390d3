import { CrossholdError } from "../errors.js";
import { quoted } from "../model/quoted.js";
import type { AdapterContext } from "./adapter.js";

/** Runs `open`, the rest of a `connect`. Closes `node` if that fails, or if the backend closes first. */
export async function closingOnFailure<T>(
  node: { close(): void },
  { signal }: Pick<AdapterContext, "signal">,
  open: () => Promise<T>,
): Promise<T> {
  if (signal?.aborted) node.close();
  signal?.addEventListener("abort", () => node.close());
  try {
    return await open();
  } catch (error) {
    node.close();
    throw error;
  }
}

/**
 * Throws `WRONG_CHAIN` unless the node is on the backend's chain. Core checks that too, but only after `connect`:
 * call this before blaming the contract, which is missing on any other chain.
 */
export function checkChain({ chain }: Pick<AdapterContext, "chain">, reported: string): void {
  if (chain === undefined || chain === reported) return;
  throw new CrossholdError(
    "WRONG_CHAIN",
    `The node is on ${quoted(reported)}, and the config says ${chain}. Correct its url or its chain.`,
  );
}

/** The backend's contract. Throws `INVALID_CONFIG` where it has none yet, and only `deploy` works. */
export function deployed<Contract>(contract: Contract | undefined): Contract {
  if (contract) return contract;
  throw new CrossholdError(
    "INVALID_CONFIG",
    "This backend has no contract. Deploy one, and put it in the config.",
  );
}
