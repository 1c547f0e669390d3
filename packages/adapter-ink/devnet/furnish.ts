// Puts on a chain what a devnet has, with ordinary extrinsics. It knows nothing of the node that it talks to.
import { type Asset, CrossholdError } from "@crosshold/core";
import type { ApiPromise } from "@polkadot/api";
import { Abi } from "@polkadot/api-contract";
import { Keyring } from "@polkadot/keyring";
import { compactAddLength } from "@polkadot/util";
import { base64Decode, randomAsHex } from "@polkadot/util-crypto";
import { metadata as classic } from "../contract/artifacts/classic.js";
import { code as classicCode } from "../contract/artifacts/classic-code.js";
import { metadata as escrow } from "../contract/artifacts/escrow.js";
import { code as escrowCode } from "../contract/artifacts/escrow-code.js";
import { metadata as psp22 } from "../contract/artifacts/psp22.js";
import { code as psp22Code } from "../contract/artifacts/psp22-code.js";
import { metadata as psp34 } from "../contract/artifacts/psp34.js";
import { code as psp34Code } from "../contract/artifacts/psp34-code.js";
import { devAccounts } from "./accounts.js";
import type { Contracts } from "./contracts.js";
import { sender } from "./sender.js";

const COINS = 10_000n;
const TOKENS = 1_000_000n * 10n ** 6n;
/** Ample for a constructor or a mint. What is not used is refunded. */
const WEIGHT = { refTime: 50_000_000_000n, proofSize: 500_000 };

/** A call of a pallet that polkadot.js knows only from the chain's metadata. */
function callOf(api: ApiPromise, pallet: string, name: string) {
  const call = api.tx[pallet]?.[name];
  if (call) return call;
  throw new CrossholdError(
    "UNSUPPORTED",
    `This chain has no ${pallet}.${name}. Use a substrate-contracts-node.`,
  );
}

/** Has `//Alice`, whom every development chain funds, top up the other accounts. */
export async function fund(api: ApiPromise): Promise<void> {
  const { accounts, deployer } = await devAccounts();
  const send = await sender(api, new Keyring({ type: "sr25519" }).createFromUri("//Alice"));
  const amount = COINS * 10n ** BigInt(api.registry.chainDecimals[0] ?? 12);
  const transfer = callOf(api, "balances", "transferKeepAlive");
  await Promise.all([...accounts.slice(1), deployer].map(({ address }) => send(transfer(address, amount))));
}

/** Deploys the four contracts, and gives each account some of the token. */
export async function furnish(api: ApiPromise) {
  const { accounts, deployer } = await devAccounts();
  const send = await sender(api, deployer);
  const [instantiate, call] = [
    callOf(api, "contracts", "instantiateWithCode"),
    callOf(api, "contracts", "call"),
  ];
  // A new chain always gives the same addresses. One that has been furnished before needs others.
  const isNew = (await api.rpc.system.accountNextIndex(deployer.address)).isZero();
  const salt = isNew ? "0x" : randomAsHex();

  async function deploy(metadata: Record<string, unknown>, code: string): Promise<string> {
    const { constructors } = metadata.spec as { constructors: [{ selector: string }] };
    const wasm = compactAddLength(base64Decode(code));
    const events = await send(instantiate(0, WEIGHT, null, wasm, constructors[0].selector, salt));
    return String(events.find(({ method }) => method === "Instantiated")?.data[1]);
  }
  const minter = (metadata: Record<string, unknown>, address: string) => {
    const mint = new Abi(metadata).findMessage("mint");
    return (owner: string, what: unknown) => send(call(address, 0, WEIGHT, null, mint.toU8a([owner, what])));
  };

  const addresses = await Promise.all([
    deploy(escrow, escrowCode),
    deploy(classic, classicCode),
    deploy(psp22, psp22Code),
    deploy(psp34, psp34Code),
  ]);
  const contracts: Contracts = {
    escrow: addresses[0],
    classic: addresses[1],
    psp22: addresses[2],
    psp34: addresses[3],
  };
  const [mintTokens, mintId] = [minter(psp22, contracts.psp22), minter(psp34, contracts.psp34)];
  await Promise.all(accounts.map(({ address }) => mintTokens(address, TOKENS)));

  let lastTokenId = 0;
  async function mintNft(owner: string): Promise<Asset> {
    const tokenId = ++lastTokenId;
    await mintId(owner, { U128: tokenId });
    return { kind: "nft", id: contracts.psp34, tokenId: String(tokenId) };
  }
  return { accounts, contracts, mintNft };
}
