import { gzipSync } from "node:zlib";
import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { fromHex, toUtf8 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet, type EncodeObject } from "@cosmjs/proto-signing";
import { assertIsDeliverTxSuccess, calculateFee } from "@cosmjs/stargate";
import type { Asset } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import {
  MsgExecuteContract,
  MsgInstantiateContract2,
  MsgStoreCode,
  MsgStoreCodeResponse,
} from "cosmjs-types/cosmwasm/wasm/v1/tx";
import { code as cw20 } from "../contract/artifacts/cw20-code.js";
import { code as cw721 } from "../contract/artifacts/cw721-code.js";
import { code as escrow } from "../contract/artifacts/escrow-code.js";
import { code as plasma } from "../contract/artifacts/plasma-code.js";
import { cosmwasm } from "../src/index.js";
import { accounts, deployer, ENDOWMENT, GAS_PRICE, PREFIX, STABLE } from "./accounts.js";
import { predictableAddress } from "./app/contract-address.js";

const CODES = { escrow, plasma, cw20, cw721 };

/** The addresses of the deployed contracts. */
export type Contracts = Readonly<Record<keyof typeof CODES, string>>;

/** How a chain is furnished. */
export interface FurnishOptions {
  /** Which escrow contract `config` points at. Both are deployed. Default: Crosshold's. */
  readonly dialect?: "crosshold" | "plasma" | undefined;
}

/** All of a devnet but the control of its node. */
export interface Furniture extends Pick<Devnet, "adapter" | "chain" | "accounts" | "config"> {
  readonly url: string;
  readonly contracts: Contracts;
  /** The CW20, or `uusd` under the `plasma` dialect. */
  readonly token: Asset;
  mintNft(owner: string): Promise<Asset>;
}

const mint = (contract: string, what: object): EncodeObject => ({
  typeUrl: MsgExecuteContract.typeUrl,
  value: { sender: deployer.address, contract, msg: toUtf8(JSON.stringify({ mint: what })), funds: [] },
});

/** Deploys the contracts and mints the CW20, in two transactions, on any node whose genesis has the devnet's balances. */
export async function furnish(url: string, { dialect }: FurnishOptions = {}): Promise<Furniture> {
  const sender = deployer.address;
  const wallet = await DirectSecp256k1Wallet.fromKey(fromHex(deployer.key), PREFIX);
  const client = await SigningCosmWasmClient.connectWithSigner(url, wallet, { broadcastPollIntervalMs: 20 });
  let queue: Promise<unknown> = Promise.resolve();
  const send = (messages: EncodeObject[], gas: number) => {
    const sent = queue.then(async () => {
      const result = await client.signAndBroadcast(sender, messages, calculateFee(gas, GAS_PRICE));
      assertIsDeliverTxSuccess(result);
      return result;
    });
    queue = sent.catch(() => {});
    return sent;
  };

  const uploads = Object.values(CODES).map((code) => ({
    typeUrl: MsgStoreCode.typeUrl,
    value: MsgStoreCode.fromPartial({ sender, wasmByteCode: gzipSync(Buffer.from(code, "base64")) }),
  }));
  const { msgResponses } = await send(uploads, 20_000_000);
  // Instantiate2 gives addresses that are known beforehand, so the same transaction can mint.
  const instances = msgResponses.map(({ value }, i) => {
    const { codeId, checksum } = MsgStoreCodeResponse.decode(value);
    const [label, salt] = [Object.keys(CODES)[i] as string, toUtf8(String(codeId))];
    const message = MsgInstantiateContract2.fromPartial({ sender, codeId, label, salt, msg: toUtf8("{}") });
    return { label, message, address: predictableAddress(checksum, sender, salt) };
  });
  const contracts = Object.fromEntries(instances.map(({ label, address }) => [label, address])) as Contracts;
  await send(
    [
      ...instances.map(({ message }) => ({ typeUrl: MsgInstantiateContract2.typeUrl, value: message })),
      ...accounts.map(({ address }) => mint(contracts.cw20, { recipient: address, amount: ENDOWMENT })),
    ],
    5_000_000,
  );

  const chain = `cosmos:${await client.getChainId()}`;
  let minted = 0;
  return {
    adapter: cosmwasm,
    chain,
    url,
    accounts,
    contracts,
    token: { kind: "token", id: dialect === "plasma" ? STABLE : contracts.cw20 },
    config: (account) => ({
      adapter: cosmwasm.name,
      chain,
      url,
      prefix: PREFIX,
      gasPrice: GAS_PRICE,
      ...(dialect === "plasma" ? { contract: contracts.plasma, dialect } : { contract: contracts.escrow }),
      devnet: true,
      ...(account && { signer: { key: account.key } }),
    }),
    async mintNft(owner) {
      const tokenId = String(++minted);
      await send([mint(contracts.cw721, { token_id: tokenId, owner })], 500_000);
      return { kind: "nft", id: contracts.cw721, tokenId };
    },
  };
}
