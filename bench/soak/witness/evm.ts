import { Contract, Interface, JsonRpcProvider, type Log } from "ethers";
import { evmAt } from "../faults/laggards.js";
import { type Action, addressesOf, type OpenWitness, typeOf } from "./witness.js";

const EVENTS = new Interface([
  "event Initiated(bytes32 indexed id, address indexed buyer, address indexed seller, bool funded, bytes terms)",
  "event Funded(bytes32 indexed id)",
  "event Approved(bytes32 indexed id, address by, bool completed)",
  "event Completed(bytes32 indexed id, uint256 sellerShare, bytes32 secret)",
  "event Cancelled(bytes32 indexed id)",
]);

function actionsOf(log: Log): Action[] {
  const ref = String(log.topics[1]).slice(2);
  const event = EVENTS.parseLog(log);
  const { funded, completed, sellerShare } = event?.args.toObject() ?? {};
  const action: Action = { type: completed ? "completed" : typeOf(event?.name ?? ""), ref, sellerShare };
  return funded ? [action, { type: "funded", ref }] : [action];
}

export const open: OpenWitness = async (node) => {
  const { contract, token } = addressesOf(node);
  const provider = new JsonRpcProvider(node.url, undefined, { staticNetwork: true, cacheTimeout: -1 });
  const erc20 = new Contract(token, ["function balanceOf(address) view returns (uint256)"], provider);
  const holding = async (address: string) => ({
    native: await provider.getBalance(address),
    token: await erc20.getFunction("balanceOf")(address),
  });
  return {
    height: () => provider.getBlockNumber(),
    holding,
    locked: () => holding(contract),
    async block(height) {
      const hashes = (await provider.getBlock(height))?.transactions ?? [];
      const receipts = await Promise.all(hashes.map((hash) => provider.getTransactionReceipt(hash)));
      return receipts
        .filter((receipt) => receipt !== null)
        .map(({ hash, from, status, fee, logs }) => {
          const actions = logs.filter(({ address }) => address === contract).flatMap(actionsOf);
          return { hash, from, height, ok: status === 1, fee, actions };
        });
    },
    laggard: async (height) => evmAt(height),
    close: () => provider.destroy(),
  };
};
