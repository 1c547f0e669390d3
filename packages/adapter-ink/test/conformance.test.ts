import { describeConformance } from "@crosshold/conformance";
import { attachDevnet, startDevnet } from "../devnet/index.js";
import { setBlocked } from "./tokens.js";

const url = process.env.CROSSHOLD_INK_URL;

describeConformance({
  name: "ink",
  start: () => (url ? attachDevnet(url) : startDevnet({ clock: "manual" })),
  exactClock: !url,
  canPause: !url,
  estimateTolerance: 0,
  forcedCost: (highest) => ({
    ...highest,
    units: { refTimeLimit: 200_000_000_000n, proofSizeLimit: 2_000_000n, storageDepositLimit: 10n ** 12n },
  }),
  async blockPayee(devnet, { address }) {
    await setBlocked(devnet, address, true);
    return { asset: "token", restore: () => setBlocked(devnet, address, false) };
  },
});
