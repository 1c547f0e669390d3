import type { Progress } from "@crosshold/core";

/** What a write is waiting for once it has reached this stage. */
export function waitingFor(progress: Progress): string {
  switch (progress.stage) {
    case "checking":
      return "Checking, and asking the node for a dry run";
    case "quoted":
      return `Signing the ${progress.purpose} transaction`;
    case "signed":
      return `Sending the ${progress.purpose} transaction`;
    case "broadcast":
      return `Waiting for a block to include the ${progress.purpose} transaction`;
    case "replacing":
      return `Fees have risen: replacing the ${progress.purpose} transaction`;
    case "included":
      return `Waiting for the ${progress.purpose} transaction to become final`;
  }
}
