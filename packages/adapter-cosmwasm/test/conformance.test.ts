import { describeConformance } from "@crosshold/conformance";
import { startChain } from "./chain.js";
import { tellToken } from "./tokens.js";

describeConformance({
  name: "cosmwasm",
  start: () => startChain(),
  // A quote and its write simulate apart, and a block's height or time may gain a digit in between.
  estimateTolerance: 0.01,
  forcedCost: (highest) => ({ ...highest, units: { gas: 1_000_000n, gasLimit: 1_000_000n } }),
  async blockPayee(chain, { address: account }) {
    await tellToken(chain, { block: { account, blocked: true } });
    return { asset: "token", restore: () => tellToken(chain, { block: { account, blocked: false } }) };
  },
});
