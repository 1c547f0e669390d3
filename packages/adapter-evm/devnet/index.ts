import type { Asset } from "@crosshold/core";
import { blockTimeOf, type Devnet, type DevnetOptions } from "@crosshold/core/adapter";
import { evm } from "../src/index.js";
import { type Anvil, startAnvil } from "./anvil.js";
import { control } from "./control.js";
import { type Contracts, furnish } from "./furnish.js";

const CHAIN_ID = 31_337;
/** Small beside the 1 gwei tip. It falls by an eighth with each empty block, and quotes would chase it. */
const BASE_FEE = 1_000_000;
const IDLE_BLOCK_INTERVAL = 1_000;

/** How an EVM devnet starts. */
export interface EvmDevnetOptions extends DevnetOptions {
  /** Keep every block's state, in memory. Default: only the last 128, as a full node does. */
  readonly archive?: boolean;
}

/** An EVM chain with the escrow contract, an ERC-20 and an ERC-721. */
export interface EvmDevnet extends Devnet {
  readonly url: string;
  readonly contracts: Contracts;
  /** The ERC-20. */
  readonly token: Asset;
  mintNft(owner: string): Promise<Asset>;
}

/** Starts anvil, and furnishes it. It needs `@foundry-rs/anvil` installed. */
export async function startDevnet(options: EvmDevnetOptions = {}): Promise<EvmDevnet> {
  const { port, clock = "live" } = options;
  const blockTime = blockTimeOf(options);
  const flags = `--accounts 1 --no-mining --chain-id ${CHAIN_ID} --block-base-fee-per-gas ${BASE_FEE}`;
  const history = options.archive ? ["--prune-history", String(2 ** 31)] : [];
  const anvil = await startAnvil({ port, args: [...flags.split(" "), ...history] });
  try {
    return await furnished(anvil, clock, blockTime);
  } catch (error) {
    await anvil.stop();
    throw error;
  }
}

async function furnished(
  { url, stop }: Anvil,
  clock: DevnetOptions["clock"],
  blockTime?: number,
): Promise<EvmDevnet> {
  const controls = control(url);
  const { rpc, drain, time, setTime, close } = controls;
  if (clock === "manual") await rpc("anvil_setBlockTimestampInterval", 0);
  const { accounts, contracts, mintNft } = await furnish(controls);
  await rpc("evm_setAutomine", !blockTime);

  // Changes to the chain take turns, so that an idle block cannot slip in after `pause` or inside `setTime`.
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  };
  let paused = false;
  const timedBlock = () => inTurn(async () => paused || rpc("evm_mine")).catch(() => {});
  const ticker =
    blockTime || clock === "live" ? setInterval(timedBlock, blockTime ?? IDLE_BLOCK_INTERVAL) : undefined;

  const chain = `eip155:${CHAIN_ID}`;
  return {
    adapter: evm,
    chain,
    url,
    accounts,
    contracts,
    token: { kind: "token", id: contracts.erc20 },
    config: (account) => ({
      adapter: evm.name,
      chain,
      url,
      contract: contracts.escrow,
      confirmations: 1,
      pollInterval: "100ms",
      devnet: true,
      ...(account && { signer: { key: account.key } }),
    }),
    mintNft: (owner) => inTurn(() => mintNft(owner)),
    time,
    setTime: (next) => inTurn(() => setTime(next)),
    pause: () =>
      inTurn(async () => {
        paused = true;
        await rpc("evm_setAutomine", false);
      }),
    resume: () =>
      inTurn(async () => {
        paused = false;
        if (blockTime) return;
        await drain();
        await rpc("evm_setAutomine", true);
        await drain();
      }),
    async stop() {
      clearInterval(ticker);
      close();
      await stop();
    },
  };
}
