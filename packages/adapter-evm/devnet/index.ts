import { blockTimeOf, type Devnet, type DevnetOptions } from "@crosshold/core/adapter";
import { computeAddress, getCreateAddress, Interface, id, toQuantity } from "ethers";
import { bytecode } from "../contract/artifacts/escrow.js";
import { TestNft, TestToken } from "../contract/artifacts/fixtures.js";
import { parseAddress } from "../src/address.js";
import { evm } from "../src/index.js";
import { type Anvil, startAnvil } from "./anvil.js";
import { control } from "./control.js";

const CHAIN_ID = 31_337;
const ACCOUNTS = 10;
const COINS = 10_000n * 10n ** 18n;
const TOKENS = 1_000_000n * 10n ** 6n;
/** Small beside the 1 gwei tip. It falls by an eighth with each empty block, and quotes would chase it. */
const BASE_FEE = 1_000_000;
const IDLE_BLOCK_INTERVAL = 1_000;

/** The token and the NFT both mint with this. */
const mintable = new Interface(["function mint(address, uint256)"]);
const mint = (to: string, owner: string, value: bigint) => ({
  to,
  data: mintable.encodeFunctionData("mint", [owner, value]),
});

/** How an EVM devnet starts. */
export interface EvmDevnetOptions extends DevnetOptions {
  /** Keep every block's state, in memory. Default: only the last 128, as a full node does. */
  readonly archive?: boolean;
}

/** Starts anvil with the escrow contract, an ERC-20 and an ERC-721. It needs `@foundry-rs/anvil` installed. */
export async function startDevnet(options: EvmDevnetOptions = {}): Promise<Devnet> {
  const { port, clock = "live" } = options;
  const blockTime = blockTimeOf(options);
  const flags = `--accounts 1 --no-mining --chain-id ${CHAIN_ID} --block-base-fee-per-gas ${BASE_FEE}`;
  const history = options.archive ? ["--prune-history", String(2 ** 31)] : [];
  const anvil = await startAnvil({ port, args: [...flags.split(" "), ...history] });
  try {
    return await furnish(anvil, clock, blockTime);
  } catch (error) {
    await anvil.stop();
    throw error;
  }
}

async function furnish(
  { url, stop }: Anvil,
  clock: DevnetOptions["clock"],
  blockTime?: number,
): Promise<Devnet> {
  const { rpc, run, drain, time, setTime, close } = control(url);
  const accounts = Array.from({ length: ACCOUNTS }, (_, index) => {
    const key = id(`crosshold devnet account ${index}`);
    return { address: computeAddress(key), key };
  });
  const [[from = ""]] = await Promise.all([
    rpc<string[]>("eth_accounts"),
    clock === "manual" && rpc("anvil_setBlockTimestampInterval", 0),
    ...accounts.map(({ address }) => rpc("anvil_setBalance", address, toQuantity(COINS))),
  ]);
  const made = (nonce: number) => getCreateAddress({ from, nonce });
  const [contract, token, nft] = [made(0), made(1), made(2)];
  await run(from, [
    ...[bytecode, TestToken.bytecode, TestNft.bytecode].map((data) => ({ data })),
    ...accounts.map(({ address }) => mint(token, address, TOKENS)),
  ]);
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
  let lastTokenId = 0n;

  const chain = `eip155:${CHAIN_ID}`;
  return {
    adapter: evm,
    chain,
    url,
    accounts,
    token: { kind: "token", id: token },
    config: (account) => ({
      adapter: evm.name,
      chain,
      url,
      contract,
      confirmations: 1,
      pollInterval: "100ms",
      devnet: true,
      ...(account && { signer: { key: account.key } }),
    }),
    async mintNft(owner) {
      const tokenId = ++lastTokenId;
      await inTurn(() => run(from, [mint(nft, parseAddress(owner), tokenId)]));
      return { kind: "nft", id: nft, tokenId: String(tokenId) };
    },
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
