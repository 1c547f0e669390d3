import { createMemoryChain } from "@crosshold/core/memory";
import { describeConformance } from "../src/index.js";

describeConformance({
  name: "memory",
  start: async () => createMemoryChain({ clock: "manual" }),
  async blockPayee(chain, { address }) {
    await chain.setReceiving(address, false);
    return { asset: "native", restore: () => chain.setReceiving(address, true) };
  },
  sequences: { runs: 40 },
});
