import { CrossholdError } from "@crosshold/core";
import { refusal } from "@crosshold/core/adapter";
import type { Runtime } from "../runtime.js";

export function requirePallet(runtime: Runtime): void {
  if (runtime.has("contracts")) return;
  const revive = runtime.has("revive") ? " Its pallet-revive is another pallet, and is not supported." : "";
  throw new CrossholdError(
    "UNSUPPORTED",
    `This chain has no pallet-contracts, so it cannot run ink! 5.${revive} Check the backend's url.`,
  );
}

/** The pallet's own errors, where they have a code of ours. */
export function palletError(section: string, name: string): CrossholdError | undefined {
  if (section !== "contracts") return undefined;
  switch (name) {
    case "OutOfGas":
      return new CrossholdError(
        "OUT_OF_GAS",
        "The call ran out of weight, and changed nothing. Try it again.",
      );
    case "StorageDepositNotEnoughFunds":
    case "TransferFailed":
      return refusal("INSUFFICIENT_FUNDS");
    case "StorageDepositLimitExhausted":
      return new CrossholdError(
        "INSUFFICIENT_FUNDS",
        "The storage deposit is more than the account can pay, or than was signed for. Check its funds, and try again.",
      );
    case "ContractReverted":
      return new CrossholdError(
        "REVERTED",
        "The contract refused the transaction, as the escrow had changed since its dry run. Query it to see what can be done next.",
      );
    case "CodeRejected":
      return new CrossholdError(
        "UNSUPPORTED",
        "This chain rejects the contract's code. The escrow needs a pallet-contracts with the host function call_v2. Use a chain whose runtime has it.",
      );
    case "ContractNotFound":
      return new CrossholdError(
        "WRONG_CONTRACT",
        "There is no contract at that address any more. Check the config.",
      );
    default:
      return undefined;
  }
}
