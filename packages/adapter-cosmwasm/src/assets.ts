import { type Asset, type AssetInfo, CrossholdError, type Currency } from "@crosshold/core";
import { quoted, Recent } from "@crosshold/core/adapter";
import {
  QueryBalanceRequest,
  QueryBalanceResponse,
  QueryDenomMetadataRequest,
  QueryDenomMetadataResponse,
} from "cosmjs-types/cosmos/bank/v1beta1/query";
import * as v from "valibot";
import { splitAddress } from "./address.js";
import type { Cosmos } from "./chain.js";
import { unanswered } from "./node.js";
import { DENOM, decimals, type Options } from "./options.js";

const BALANCE = ["/cosmos.bank.v1beta1.Query/Balance", QueryBalanceRequest, QueryBalanceResponse] as const;
const METADATA = [
  "/cosmos.bank.v1beta1.Query/DenomMetadata",
  QueryDenomMetadataRequest,
  QueryDenomMetadataResponse,
] as const;

const MAX_U128 = 2n ** 128n - 1n;
const SYMBOL_LENGTH = 32;

const tokenInfo = v.object({ symbol: v.string(), decimals });
const tokenBalance = v.object({ balance: v.pipe(v.string(), v.regex(/^\d{1,39}$/)) });
const collectionInfo = v.object({ name: v.string(), symbol: v.string() });
const tokenOwner = v.object({ owner: v.string() });

const invalid = (message: string) => new CrossholdError("INVALID_ASSET", message);

/** The chain's bank denoms, its CW20 tokens and its CW721 NFTs. */
export class Assets {
  readonly #chain: Cosmos;
  readonly #configured: ReadonlyMap<string, Currency>;
  readonly #known = new Recent<Currency>(256);

  constructor(chain: Cosmos, denoms: Options["denoms"]) {
    this.#chain = chain;
    this.#configured = new Map(Object.entries(denoms));
  }

  async describe(asset: Asset): Promise<AssetInfo> {
    const denom = this.#chain.denomOf(asset);
    if (asset.kind === "native" || denom !== undefined) {
      const id = denom ?? this.#chain.denom;
      const currency = this.#configured.get(id) ?? (await this.#once(`bank ${id}`, () => this.#coin(id)));
      return { asset: this.#chain.assetOf(id), ...currency, maxAmount: MAX_U128 };
    }
    const id = this.#contract(asset.id);
    if (asset.kind === "token") {
      const currency = await this.#once(`cw20 ${id}`, () => this.#token(id));
      return { asset: { kind: "token", id }, ...currency, maxAmount: MAX_U128 };
    }
    const currency = await this.#once(`cw721 ${id}`, () => this.#collection(id));
    return { asset: { ...asset, id }, ...currency, maxAmount: 1n };
  }

  async balance(address: string, asset: Asset): Promise<bigint> {
    const denom = this.#chain.denomOf(asset);
    if (asset.kind === "native" || denom !== undefined) return this.coins(address, denom);
    if (asset.kind === "nft") {
      const { data } = await this.#chain.smart(asset.id, { owner_of: { token_id: asset.tokenId } });
      return v.is(tokenOwner, data) && data.owner === address ? 1n : 0n;
    }
    const { data } = await this.#chain.smart(asset.id, { balance: { address } });
    if (v.is(tokenBalance, data)) return BigInt(data.balance);
    throw invalid(`${asset.id} reports no balances, so it is not a CW20 token. Check the address.`);
  }

  async coins(address: string, denom = this.#chain.denom): Promise<bigint> {
    const { value, failure } = await this.#chain.node.query(BALANCE, { address, denom });
    if (failure !== undefined) throw unanswered(failure);
    return BigInt(value.balance?.amount || 0);
  }

  async #once(key: string, ask: () => Promise<Currency>): Promise<Currency> {
    const currency = this.#known.get(key) ?? (await ask());
    this.#known.set(key, currency);
    return currency;
  }

  async #coin(denom: string): Promise<Currency> {
    if (!DENOM.test(denom)) throw invalid(`${quoted(denom)} is neither a bank denom nor a CW20's address.`);
    const metadata = (await this.#chain.node.query(METADATA, { denom })).value?.metadata;
    const unit = metadata?.denomUnits.find((each) => each.denom === metadata.display);
    // IBC and the token factory register each denom with its base unit alone, which says nothing of its decimals.
    if (unit?.exponent && v.is(decimals, unit.exponent)) {
      return { symbol: (metadata?.symbol || unit.denom).slice(0, SYMBOL_LENGTH), decimals: unit.exponent };
    }
    throw invalid(
      `The chain does not state the decimals of ${quoted(denom)}. Check its spelling, or give its symbol and decimals under "denoms" in the backend's config.`,
    );
  }

  async #token(address: string): Promise<Currency> {
    const { data } = await this.#chain.smart(address, { token_info: {} });
    if (v.is(tokenInfo, data))
      return { symbol: data.symbol.slice(0, SYMBOL_LENGTH), decimals: data.decimals };
    throw invalid(`There is no CW20 token that states its decimals at ${address}. Check the address.`);
  }

  async #collection(address: string): Promise<Currency> {
    const { data } = await this.#chain.smart(address, { contract_info: {} });
    if (v.is(collectionInfo, data)) return { symbol: "NFT", decimals: 0 };
    throw invalid(`There is no CW721 contract at ${address}. Check the address.`);
  }

  #contract(text: string): string {
    const { prefix } = this.#chain;
    if (splitAddress(text)?.prefix === prefix) return this.#chain.address(text);
    throw invalid(
      `${quoted(text)} is not a contract on this chain. Give an address that starts with ${prefix}1.`,
    );
  }
}
