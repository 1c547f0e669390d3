import { type BaseContract, ContractFactory, type InterfaceAbi, type Wallet, ZeroAddress } from "ethers";
import { fileOf, type Pin } from "./fetch-package.js";
import type { Hashlock, Stage } from "./hashlock.js";

const BOLTZ: Pin = {
  name: "boltz-core",
  version: "4.0.5",
  sha512: "hP1EMnPR9KwZJHyuaBhEKVauxGHCcb97rt6C/h0SXsh4/LAArI47kjxuTpIKFsTdCnrR6wkFa9JoHwoz1cTsXw==",
};
const CHAINIFY: Pin = {
  name: "@chainify/evm",
  version: "3.0.0",
  sha512: "Buq8wnqK19lAXdYoj8DXRScXkuyJfB8CthU+L/Ts3DpERwj0inO/UVg3hdd9xcH23XxbV1xb9qo04RdSFiPDAg==",
};

/** Its package has the ABI only as code, which is not run here. */
const CHAINIFY_ABI = [
  "function initiate((uint256, uint256, bytes32, address, address, address)) payable",
  "function claim(bytes32, bytes32)",
  "function refund(bytes32)",
];

async function deploy(abi: InterfaceAbi, bytecode: string, from: Wallet): Promise<BaseContract> {
  return (await new ContractFactory(abi, bytecode, from).deploy()).waitForDeployment();
}

/** Calls a function, and gives its receipt. */
export async function send(contract: BaseContract, from: Wallet, name: string, ...args: unknown[]) {
  const sent = await contract
    .connect(from)
    .getFunction(name)
    .send(...args);
  const receipt = await sent.wait();
  if (!receipt) throw new Error(`${name} has no receipt.`);
  return receipt;
}

/** Two contracts, called through their shortest overloads. The deadline is a block's height. */
export async function boltz({ provider, buyer, seller }: Stage): Promise<Hashlock> {
  const deployed = async (name: string) => {
    const { abi, bytecode } = JSON.parse(await fileOf(BOLTZ, `out/${name}.sol/${name}.json`));
    return deploy(abi, bytecode.object, buyer);
  };
  const [coins, tokens] = [await deployed("EtherSwap"), await deployed("ERC20Swap")];
  return {
    name: `Boltz ${BOLTZ.version}`,
    spender: await tokens.getAddress(),
    async lock({ token, amount, hash }) {
      // Its claim has no deadline, so one that the lock's own block reaches serves both endings.
      const height = (await provider.getBlockNumber()) + 1;
      const [contract, asset] = token ? [tokens, [amount, token]] : [coins, [amount]];
      const shape = `(bytes32,uint256,${token ? "address," : ""}address,uint256)`;
      const call = async (from: Wallet, verb: string, first: string, other: Wallet) =>
        (await send(contract, from, verb + shape, first, ...asset, other.address, height)).hash;
      const lockCoins = () =>
        send(coins, buyer, "lock(bytes32,address,uint256)", hash, seller.address, height, { value: amount });
      return {
        transaction: token ? await call(buyer, "lock", hash, seller) : (await lockCoins()).hash,
        claim: (secret) => call(seller, "claim", secret, buyer),
        refund: () => call(buyer, "refund", hash, seller),
      };
    },
  };
}

export async function chainify({ buyer, seller }: Stage): Promise<Hashlock> {
  const factory = await fileOf(CHAINIFY, "dist/lib/typechain/factories/LiqualityHTLC__factory.js");
  const [, bytecode = ""] = /_bytecode = "(0x[0-9a-f]+)"/.exec(factory) ?? [];
  const contract = await deploy(CHAINIFY_ABI, bytecode, buyer);
  const spender = await contract.getAddress();
  return {
    name: `Chainify ${CHAINIFY.version}`,
    spender,
    async lock({ token, amount, hash, expiresAt }) {
      const terms = [amount, expiresAt, hash, token ?? ZeroAddress, buyer.address, seller.address];
      const receipt = await send(contract, buyer, "initiate", terms, { value: token ? 0n : amount });
      // The id is the first word of its one event.
      const id = receipt.logs.find(({ address }) => address === spender)?.data.slice(0, 66);
      return {
        transaction: receipt.hash,
        claim: async (secret) => (await send(contract, seller, "claim", id, secret)).hash,
        refund: async () => (await send(contract, buyer, "refund", id)).hash,
      };
    },
  };
}
