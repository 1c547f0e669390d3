import { describeConformance } from "@crosshold/conformance";
import { startChain } from "./chain.js";

describeConformance({
  name: "cosmwasm (plasma)",
  start: () => startChain({ dialect: "plasma" }),
  // A quote and its write simulate apart, and a block's height or time may gain a digit in between.
  estimateTolerance: 0.01,
  forcedCost: (highest) => ({ ...highest, units: { gas: 1_000_000n, gasLimit: 1_000_000n } }),
});
