import type { AddressInfo } from "node:net";
import { blockTimeOf, type Devnet, type DevnetOptions } from "@crosshold/core/adapter";
import { Chain, SECOND } from "./chain.js";
import { methods } from "./methods.js";
import { serve } from "./server.js";

/** A running chain with funded accounts and no contracts. */
export interface CosmWasmNode extends Pick<Devnet, "time" | "setTime" | "pause" | "resume" | "stop"> {
  readonly url: string;
  /** Makes blocks, even while paused. Then they are empty, and transactions that have timed out leave the mempool. */
  makeBlocks(count: number): Promise<void>;
}

const LIVE_BLOCK_MS = 500;

/** Runs a chain in this process, behind CometBFT's JSON-RPC. */
export async function startNode(options: DevnetOptions = {}): Promise<CosmWasmNode> {
  const { port = 0, clock = "live" } = options;
  const blockTime = blockTimeOf(options);
  const chain = new Chain(clock === "live", !blockTime);
  const server = await serve(methods(chain), port);
  const ticker =
    blockTime || clock === "live"
      ? setInterval(() => chain.paused || chain.makeBlock(), blockTime ?? LIVE_BLOCK_MS)
      : undefined;
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    time: async () => Number(chain.head.time / SECOND),
    setTime: async (time) => chain.setTime(time),
    async makeBlocks(count) {
      for (let made = 0; made < count; made++) chain.makeBlock();
    },
    async pause() {
      chain.paused = true;
    },
    async resume() {
      chain.paused = false;
      if (!blockTime && chain.mempool.length) chain.makeBlock();
    },
    stop: () =>
      new Promise((resolve) => {
        clearInterval(ticker);
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
