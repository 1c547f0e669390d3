import { getAddress, Interface, JsonRpcProvider, MaxUint256, toQuantity } from "ethers";
import { afterAll, expect } from "vitest";
import { startAnvil } from "../../devnet/anvil.js";
import * as artifact from "../artifacts/escrow.js";
import * as fixtures from "../artifacts/fixtures.js";
import { DAY, idOf, NATIVE, pack, valueFor } from "./terms.js";

/** `Payee`'s modes. */
export const Mode = {
  Accept: 0,
  Revert: 1,
  Burn: 2,
  BurnAll: 3,
  Reenter: 4,
  ReturnHugeData: 5,
  DemandGas: 6,
};
export const STATES = ["none", "created", "funded", "completed", "cancelled"];
export const escrowAbi = new Interface(artifact.abi);
const payeeAbi = new Interface(fixtures.Payee.abi);
const TOKENS = { ...fixtures, ProxiedToken: { ...fixtures.ProxiedToken, abi: fixtures.TestToken.abi } };
const AMPLE_GAS = 5_000_000;

/** The contract on an anvil of this test file's own. Gas is free, and the clock moves only when told to. */
export async function startChain({ hardfork = "prague" } = {}) {
  const free = ["--base-fee", "0", "--gas-price", "0", "--disable-min-priority-fee"];
  const anvil = await startAnvil({ args: ["--hardfork", hardfork, "--accounts", "12", ...free] });
  const provider = new JsonRpcProvider(anvil.url, 31_337, { staticNetwork: true, batchMaxCount: 1 });
  afterAll(async () => {
    provider.destroy();
    await anvil.stop();
  });
  const rpc = (method, ...params) => provider.send(method, params);
  const [buyer, seller, stranger, ...arbiters] = (await rpc("eth_accounts")).map(getAddress);
  const payees = new Set();
  let now = 2_000_000_000;
  let keys = 0;

  async function setTime(time) {
    await rpc("evm_mine", time);
    now = time;
  }

  async function mine(transaction, gas = AMPLE_GAS) {
    const hash = await rpc("eth_sendTransaction", { ...transaction, gas: toQuantity(gas), gasPrice: "0x0" });
    for (;;) {
      const receipt = await rpc("eth_getTransactionReceipt", hash);
      if (receipt) return receipt;
    }
  }

  /** A call as `from`, which may be a `Payee`. */
  function transactionOf(from, to, data, value = 0n) {
    if (!payees.has(from)) return { from, to, data, value: toQuantity(value) };
    return transactionOf(stranger, from, payeeAbi.encodeFunctionData("execute", [to, data]), value);
  }

  function attach(address, abi) {
    const coder = new Interface(abi);
    const encode = (name, args) => coder.encodeFunctionData(name, args);
    return {
      address,
      read: async (name, ...args) =>
        coder.decodeFunctionResult(name, await rpc("eth_call", { to: address, data: encode(name, args) })),
      async write(from, name, ...args) {
        expect((await mine(transactionOf(from, address, encode(name, args)))).status, name).toBe("0x1");
      },
    };
  }

  async function deploy({ abi, bytecode }) {
    return attach(getAddress((await mine({ from: stranger, data: bytecode })).contractAddress), abi);
  }

  await setTime(now);
  await rpc("anvil_setBlockTimestampInterval", 0);
  const escrow = await deploy(artifact);

  const request = (from, name, args, { value = 0n, to = escrow.address } = {}) =>
    transactionOf(from, to, escrowAbi.encodeFunctionData(name, args), value);

  /** What `eth_call` reverts with, if it does. */
  async function refusalOf(transaction, gas = AMPLE_GAS) {
    try {
      await rpc("eth_call", { ...transaction, gas: toQuantity(gas) }, "latest");
    } catch ({ data }) {
      return (data?.length >= 10 && escrowAbi.parseError(data)) || { name: "unnamed" };
    }
  }

  /** Mines a call of the contract, unless it is `dry`. `outcome` is "ok" or the error's name. */
  async function send(from, name, args, options = {}) {
    const transaction = request(from, name, args, options);
    if (options.dry) return { outcome: (await refusalOf(transaction))?.name ?? "ok" };
    const receipt = await mine(transaction, options.gas);
    const outcome = receipt.status === "0x1" ? "ok" : (await refusalOf(transaction, options.gas))?.name;
    const logs = receipt.logs.filter(({ address }) => getAddress(address) === escrow.address);
    return { outcome, gasUsed: Number(receipt.gasUsed), events: logs.map((log) => escrowAbi.parseLog(log)) };
  }

  const verbs = {
    initiate: (terms, { from = terms.buyer, fund = true, ...options } = {}) =>
      send(from, "initiate", [pack(terms), fund], { value: fund ? valueFor(terms) : 0n, ...options }),
    deposit: (terms, { from = terms.buyer, ...options } = {}) =>
      send(from, "deposit", [pack(terms)], { value: valueFor(terms), ...options }),
    approve: (terms, { from, secret = "0x", ...options }) =>
      send(from, "approve", [pack(terms), secret], { value: valueFor(terms.release), ...options }),
    cancel: (terms, { from, ...options }) => send(from, "cancel", [pack(terms)], options),
    dispute: (terms, { from, dry }) => send(from, "dispute", [pack(terms)], { dry }),
    rule: (terms, { from, sellerShare, dry }) => send(from, "rule", [pack(terms), sellerShare], { dry }),
    withdraw: (terms, { from, to = from, dry }) => send(from, "withdraw", [pack(terms), to], { dry }),
  };

  /** Mutual terms in the coin, with a deadline and a new 32-character key. */
  const termsOf = (changes = {}) => ({
    buyer,
    seller,
    asset: NATIVE,
    amount: 100n,
    release: { kind: "mutual" },
    expiresAt: now + DAY,
    revocable: false,
    key: String(++keys).padStart(32, "k"),
    ...changes,
  });

  return {
    ...verbs,
    accounts: { buyer, seller, stranger, arbiters },
    now: () => now,
    escrow,
    rpc,
    setTime,
    deploy,
    request,
    refusalOf,
    send,
    termsOf,

    /** A funded escrow's terms. */
    async funded(changes) {
      const terms = termsOf(changes);
      expect((await verbs.initiate(terms)).outcome).toBe("ok");
      return terms;
    },

    query: async (terms) => (await escrow.read("query", idOf(terms)))[0],

    async payee(mode = Mode.Accept, gasToBurn = 0) {
      const payee = await deploy(fixtures.Payee);
      payees.add(payee.address);
      if (mode !== Mode.Accept) await payee.write(stranger, "setMode", mode, gasToBurn);
      return payee;
    },

    /** An ERC-20 fixture, which each of `holders` has and allows the contract to take. */
    async token(name, holders = [buyer]) {
      const token = await deploy(TOKENS[name]);
      for (const holder of holders) {
        await token.write(stranger, "mint", holder, 1_000_000n);
        await token.write(holder, "approve", escrow.address, MaxUint256);
      }
      return { ...token, asset: { kind: "token", id: token.address } };
    },

    /** An NFT that `owner` has and allows the contract to take. */
    async nft(owner = buyer) {
      const nft = await deploy(fixtures.TestNft);
      await nft.write(stranger, "mint", owner, 7);
      await nft.write(owner, "setApprovalForAll", escrow.address, true);
      return { kind: "nft", id: nft.address, tokenId: "7" };
    },

    async balance(account, asset = NATIVE) {
      if (asset.kind === "native") return BigInt(await rpc("eth_getBalance", account, "latest"));
      const data = `0x70a08231${account.slice(2).padStart(64, "0")}`; // balanceOf, in ERC-20 and ERC-721
      return BigInt(await rpc("eth_call", { to: asset.id, data }));
    },
  };
}
