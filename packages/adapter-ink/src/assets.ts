import { type Asset, type AssetInfo, CrossholdError, type Currency, isCrossholdError } from "@crosshold/core";
import { NATIVE, Recent } from "@crosshold/core/adapter";
import { compactStripLength, u8aEq, u8aToBigInt, u8aToString } from "@polkadot/util";
import { parseAddress } from "./address.js";
import type { Substrate } from "./chain.js";
import { OK, parseTokenId, standardMessage } from "./tokens.js";

const MAX_U128 = 2n ** 128n - 1n;
const SYMBOL_LENGTH = 32;

const invalid = (message: string) => new CrossholdError("INVALID_ASSET", message);

/** The chain's coin, its PSP22 tokens and its PSP34 NFTs. */
export class Assets {
  readonly native: Currency;
  readonly #chain: Substrate;
  readonly #currencies = new Recent<Currency>(256);

  constructor(chain: Substrate, native: Currency) {
    this.#chain = chain;
    this.native = native;
  }

  async describe(asset: Asset): Promise<AssetInfo> {
    if (asset.kind === "native") return { asset: NATIVE, ...this.native, maxAmount: MAX_U128 };
    const id = this.#parseToken(asset.id);
    const canonical: Asset =
      asset.kind === "nft"
        ? { kind: "nft", id, tokenId: parseTokenId(asset.tokenId).text }
        : { kind: "token", id };
    const key = `${asset.kind}:${id}`;
    const currency =
      this.#currencies.get(key) ?? (await (asset.kind === "nft" ? this.#collection(id) : this.#token(id)));
    this.#currencies.set(key, currency);
    return { asset: canonical, ...currency, maxAmount: asset.kind === "nft" ? 1n : MAX_U128 };
  }

  async balance(owner: string, asset: Asset): Promise<bigint> {
    if (asset.kind === "native") return (await this.#chain.blocks.account(owner)).account.free;
    const account = this.#chain.accountId(owner);
    if (asset.kind === "nft") {
      const answer = await this.ask(asset.id, "PSP34::owner_of", parseTokenId(asset.tokenId).bytes);
      return answer && u8aEq(answer.subarray(1), account) ? 1n : 0n;
    }
    const held = await this.ask(asset.id, "PSP22::balance_of", account);
    if (held?.length !== 16) throw invalid(`${asset.id} reports no balances, so it is not a PSP22 token.`);
    return u8aToBigInt(held);
  }

  /** A token's answer in SCALE, if it has one. */
  async ask(token: string, name: string, ...args: Uint8Array[]): Promise<Uint8Array | undefined> {
    const output = await this.#chain.view(token, standardMessage(name, ...args));
    return output && !output.reverted && output.data[0] === OK ? output.data.subarray(1) : undefined;
  }

  async #token(address: string): Promise<Currency> {
    const [symbol, decimals] = await Promise.all([
      this.ask(address, "PSP22Metadata::token_symbol"),
      this.ask(address, "PSP22Metadata::token_decimals"),
    ]);
    if (decimals?.length === 1)
      return { symbol: decodeSymbol(symbol) || "tokens", decimals: Number(decimals[0]) };
    throw invalid(
      `There is no PSP22 token that states its decimals at ${address} on this chain. Check the address.`,
    );
  }

  async #collection(address: string): Promise<Currency> {
    if (await this.ask(address, "PSP34::collection_id")) return { symbol: "NFT", decimals: 0 };
    throw invalid(`There is no PSP34 contract at ${address} on this chain. Check the address.`);
  }

  #parseToken(text: string): string {
    try {
      return parseAddress(text, this.#chain.prefix);
    } catch (error) {
      if (!isCrossholdError(error)) throw error;
      throw invalid(`An asset is named by its contract's address. ${error.message}`);
    }
  }
}

/** Reads an `Option<String>`. */
function decodeSymbol(answer: Uint8Array | undefined): string {
  try {
    return answer?.[0] === 1
      ? u8aToString(compactStripLength(answer.subarray(1))[1]).slice(0, SYMBOL_LENGTH)
      : "";
  } catch {
    return "";
  }
}
