import { type Asset, CrossholdError } from "@crosshold/core";
import type { Devnet, DevnetOptions } from "@crosshold/core/adapter";
import { ApiPromise, WsProvider } from "@polkadot/api";
import { type InkOptions, ink } from "../src/index.js";
import type { Contracts } from "./contracts.js";
import { fund, furnish } from "./furnish.js";
import { type Controls, startNode } from "./node/index.js";

/** How an ink! devnet starts. */
export interface InkDevnetOptions extends DevnetOptions {
  /** Which escrow contract `config` points at. Both are deployed. Default: Crosshold's. */
  readonly dialect?: InkOptions["dialect"];
}

/** A chain with `pallet-contracts`, both escrow contracts, a PSP22 and a PSP34. */
export interface InkDevnet extends Devnet, Controls {
  readonly url: string;
  readonly contracts: Contracts;
  /** The PSP22. */
  readonly token: Asset;
  mintNft(owner: string): Promise<Asset>;
}

/** Runs a FRAME runtime in this process, and furnishes it. */
export async function startDevnet({ dialect, ...options }: InkDevnetOptions = {}): Promise<InkDevnet> {
  const node = await startNode(options);
  try {
    const devnet = await furnished(await connect(node.url), node.url, dialect);
    return { ...devnet, ...node, stop: () => devnet.stop().finally(node.stop) };
  } catch (error) {
    await node.stop();
    throw error;
  }
}

/**
 * Furnishes a `substrate-contracts-node` that you started, and leaves it running after `stop`.
 * No RPC moves its clock or holds its blocks or finality back, so those methods throw `UNSUPPORTED`.
 */
export async function attachDevnet(
  url: string,
  { dialect }: Pick<InkDevnetOptions, "dialect"> = {},
): Promise<InkDevnet> {
  const api = await connect(url);
  const cannot = (what: string) => async () => {
    throw new CrossholdError("UNSUPPORTED", `An attached node cannot ${what}. Use startDevnet.`);
  };
  return {
    ...(await furnished(api, url, dialect, fund)),
    time: async () => Math.floor(Number(await api.query.timestamp?.now?.()) / 1_000),
    setTime: cannot("move its clock"),
    makeBlocks: cannot("make empty blocks"),
    pause: cannot("hold blocks back"),
    resume: async () => {},
    holdFinality: cannot("hold finality back"),
    releaseFinality: async () => {},
  };
}

async function connect(url: string): Promise<ApiPromise> {
  const api = new ApiPromise({ provider: new WsProvider(url), noInitWarn: true });
  return api.isReadyOrError.catch(async (cause) => {
    await api.disconnect();
    throw new CrossholdError("NETWORK", "The node does not answer. Start it, and check its URL.", { cause });
  });
}

async function furnished(
  api: ApiPromise,
  url: string,
  dialect: InkDevnetOptions["dialect"],
  first?: typeof fund,
) {
  const stop = () => api.disconnect();
  try {
    await first?.(api);
    const furniture = await furnish(api);
    const { escrow, classic, psp22 } = furniture.contracts;
    const chain = `polkadot:${api.genesisHash.toHex().slice(2, 34)}`;
    const config: Devnet["config"] = (account) => ({
      adapter: ink.name,
      chain,
      url,
      ...(dialect === "classic" ? { contract: classic, dialect } : { contract: escrow }),
      devnet: true,
      ...(account && { signer: { key: account.key } }),
    });
    const token: Asset = { kind: "token", id: psp22 };
    return { ...furniture, adapter: ink, chain, url, token, config, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
