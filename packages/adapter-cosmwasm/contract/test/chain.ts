import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { fromHex, toUtf8 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { calculateFee } from "@cosmjs/stargate";
import { MsgExecuteContract } from "cosmjs-types/cosmwasm/wasm/v1/tx";
import { GAS_PRICE, PREFIX } from "../../devnet/accounts.js";
import { startChain } from "../../test/chain.js";

/** An account that speaks to contracts through CosmJS alone. */
async function connect(chain, { address, key }) {
  const wallet = await DirectSecp256k1Wallet.fromKey(fromHex(key), PREFIX);
  const client = await SigningCosmWasmClient.connectWithSigner(chain.url, wallet, {
    broadcastPollIntervalMs: 20,
  });
  const encode = (contract, msg, funds = []) => ({
    typeUrl: MsgExecuteContract.typeUrl,
    value: { sender: address, contract, msg: toUtf8(JSON.stringify(msg)), funds },
  });
  return {
    address,
    client,
    send: (msg, { to = chain.contracts.escrow, funds = [], gas = 4_000_000 } = {}) =>
      client.execute(address, to, msg, calculateFee(gas, GAS_PRICE), "", funds),
    /** The gas of a simulation, which a rehearsal reports in its error. */
    simulate: (msg) =>
      client.simulate(address, [encode(chain.contracts.escrow, msg)], "").catch((error) => {
        const [, gas] = error.message.match(/Rehearsed!.*gas used: '(\d+)'/s) ?? [];
        if (!gas) throw error;
        return Number(gas);
      }),
  };
}

/** The attributes of a transaction's escrow events. */
export const eventsOf = ({ events }) =>
  events
    .filter(({ type }) => type === "wasm-crosshold")
    .map(({ attributes }) => Object.fromEntries(attributes.map(({ key, value }) => [key, value])));

export async function startScene() {
  const chain = await startChain();
  const { escrow, cw20, cw721 } = chain.contracts;
  const [buyer, seller, stranger, other] = await Promise.all(
    chain.accounts.slice(0, 4).map((account) => connect(chain, account)),
  );
  const ask = (query, contract = escrow) => buyer.client.queryContractSmart(contract, query);
  let keys = 0;
  const terms = (changes = {}) => ({
    buyer: buyer.address,
    seller: seller.address,
    deposit: { asset: { bank: { denom: "uusd" } }, amount: "100" },
    release: { mutual: {} },
    revocable: false,
    key: String(++keys),
    ...changes,
  });
  /** Opens a funded escrow, and gives its id. */
  async function fund(changes = {}) {
    const agreed = terms(changes);
    const { asset, amount } = agreed.deposit;
    if (asset.cw20) await buyer.send({ increase_allowance: { spender: escrow, amount } }, { to: cw20 });
    if (asset.cw721)
      await buyer.send({ approve: { spender: escrow, token_id: asset.cw721.token_id } }, { to: cw721 });
    const funds = asset.bank ? [{ denom: asset.bank.denom, amount }] : [];
    return eventsOf(await buyer.send({ initiate: { terms: agreed, fund: true } }, { funds }))[0].id;
  }
  return {
    chain,
    buyer,
    seller,
    stranger,
    other,
    ask,
    terms,
    fund,
    tokens: { asset: { cw20: { contract: cw20 } }, amount: "100" },
    statusOf: async (id) => (await ask({ query: { id } })).escrow.status,
    balanceOf: async (address) => BigInt((await ask({ balance: { address } }, cw20)).balance),
    behave: (behaviour) => stranger.send({ behave: behaviour }, { to: cw20 }),
  };
}
