import type { Asset } from "@crosshold/core";
import { computeAddress, getCreateAddress, Interface, id, toQuantity } from "ethers";
import { bytecode } from "../contract/artifacts/escrow.js";
import { TestNft, TestToken } from "../contract/artifacts/fixtures.js";
import { parseAddress } from "../src/address.js";
import type { control } from "./control.js";

const ACCOUNTS = 10;
const COINS = 10_000n * 10n ** 18n;
const TOKENS = 1_000_000n * 10n ** 6n;

/** The address of each contract on a devnet. */
export type Contracts = Readonly<Record<"escrow" | "erc20" | "erc721", string>>;

/** The token and the NFT both mint with this. */
const mintable = new Interface(["function mint(address, uint256)"]);
const mint = (to: string, owner: string, value: bigint) => ({
  to,
  data: mintable.encodeFunctionData("mint", [owner, value]),
});

/** Funds the accounts, deploys the three contracts, and gives each account some of the token. */
export async function furnish({ rpc, run }: ReturnType<typeof control>) {
  const accounts = Array.from({ length: ACCOUNTS }, (_, index) => {
    const key = id(`crosshold devnet account ${index}`);
    return { address: computeAddress(key), key };
  });
  const [[from = ""]] = await Promise.all([
    rpc<string[]>("eth_accounts"),
    ...accounts.map(({ address }) => rpc("anvil_setBalance", address, toQuantity(COINS))),
  ]);
  const made = (nonce: number) => getCreateAddress({ from, nonce });
  const contracts: Contracts = { escrow: made(0), erc20: made(1), erc721: made(2) };
  await run(from, [
    ...[bytecode, TestToken.bytecode, TestNft.bytecode].map((data) => ({ data })),
    ...accounts.map(({ address }) => mint(contracts.erc20, address, TOKENS)),
  ]);

  let lastTokenId = 0n;
  async function mintNft(owner: string): Promise<Asset> {
    const tokenId = ++lastTokenId;
    await run(from, [mint(contracts.erc721, parseAddress(owner), tokenId)]);
    return { kind: "nft", id: contracts.erc721, tokenId: String(tokenId) };
  }
  return { accounts, contracts, mintNft };
}
