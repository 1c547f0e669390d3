import { blockTimeOf, type Devnet, type DevnetAccount, type DevnetOptions } from "@crosshold/core/adapter";
import { decodeAddress } from "@polkadot/util-crypto";
import { devAccounts } from "../accounts.js";
import { Author } from "./author.js";
import { Chain, genesisState } from "./chain.js";
import { PROPERTIES, rpcMethods } from "./methods.js";
import { loadRuntime } from "./runtime.js";
import { serve } from "./server.js";
import type { Overlay } from "./state.js";

const BALANCE = 1_000_000n * 10n ** BigInt(PROPERTIES.tokenDecimals);

/** What a test can do to the chain that no RPC can. */
export interface Controls extends Pick<Devnet, "time" | "setTime" | "pause" | "resume" | "stop"> {
  /** Makes `count` blocks now. While the chain is paused they are empty, which lets an era run out. */
  makeBlocks(count: number): Promise<void>;
  /** Blocks are still made, but none becomes final. */
  holdFinality(): Promise<void>;
  /** Makes every block final, and each later one as it is made. */
  releaseFinality(): Promise<void>;
}

/** A chain with `pallet-contracts` and funded accounts, but no contracts. */
export interface InkNode extends Controls {
  readonly url: string;
  readonly accounts: readonly DevnetAccount[];
}

/** The state that every devnet starts from. */
async function genesis(): Promise<Overlay> {
  const [runtime, { accounts, deployer }] = await Promise.all([loadRuntime(), devAccounts()]);
  const funded = [...accounts, deployer].map(({ address }) => decodeAddress(address));
  return genesisState(runtime, funded, BALANCE);
}

/** Runs the runtime in this process, behind Substrate's JSON-RPC on 127.0.0.1. */
export async function startNode(options: DevnetOptions = {}): Promise<InkNode> {
  const { port, clock = "live" } = options;
  const blockTime = blockTimeOf(options);
  const [runtime, state, { accounts }] = await Promise.all([loadRuntime(), genesis(), devAccounts()]);
  const chain = new Chain(runtime, state);
  const author = new Author(chain, clock, blockTime);
  const server = await serve(rpcMethods(chain, author), port).catch((error) => {
    author.stop();
    throw error;
  });
  return {
    url: server.url,
    accounts,
    time: async () => Math.floor(chain.head.time / 1_000),
    setTime: async (time) => author.setTime(time),
    makeBlocks: async (count) => author.makeBlocks(count),
    pause: async () => author.setPaused(true),
    resume: async () => author.setPaused(false),
    holdFinality: async () => author.setHoldsFinality(true),
    releaseFinality: async () => author.setHoldsFinality(false),
    async stop() {
      author.stop();
      await server.stop();
    },
  };
}
