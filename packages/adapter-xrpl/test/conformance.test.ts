import { describeConformance } from "@crosshold/conformance";
import { attachDevnet, startDevnet } from "../devnet/index.js";

/** A standalone rippled to run against, in place of the embedded ledger. */
const url = process.env.CROSSHOLD_XRPL_URL;

describeConformance({
  name: "xrpl",
  start: () => (url ? attachDevnet(url) : startDevnet({ clock: "manual" })),
  // Enough for a finish with a fulfillment.
  forcedCost: (highest) => ({ ...highest, fee: 1_000n, maxFee: 1_000n }),
  estimateTolerance: 0,
  exactClock: !url,
});
