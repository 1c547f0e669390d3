import { type Asset, type AssetInfo, CrossholdError, type Currency, isCrossholdError } from "@crosshold/core";
import { NATIVE, quoted, Recent } from "@crosshold/core/adapter";
import { AbiCoder, decodeBytes32String, Interface, MaxUint256 } from "ethers";
import { parseAddress } from "./address.js";
import type { Node } from "./node.js";
import { tryCall, view } from "./view.js";

/** What the adapter uses of ERC-20 and ERC-721. Their `approve` has one signature. */
export const tokenAbi = new Interface([
  "function symbol() view returns (string)",
  "function decimals() view returns (uint256)",
  "function balanceOf(address) view returns (uint256)",
  "function allowance(address, address) view returns (uint256)",
  "function approve(address, uint256)",
  "function supportsInterface(bytes4) view returns (bool)",
  "function ownerOf(uint256) view returns (address)",
  "function getApproved(uint256) view returns (address)",
  "function isApprovedForAll(address, address) view returns (bool)",
]);

const ERC_721 = "0x80ac58cd";
const SYMBOL_LENGTH = 32;

const invalid = (message: string) => new CrossholdError("INVALID_ASSET", message);

/** The chain's coin, its ERC-20 tokens and its ERC-721 NFTs. */
export class Assets {
  readonly native: Currency;
  readonly #node: Node;
  readonly #currencies = new Recent<Currency>(256);

  constructor(node: Node, symbol: string) {
    this.#node = node;
    this.native = { symbol, decimals: 18 };
  }

  async describe(asset: Asset): Promise<AssetInfo> {
    if (asset.kind === "native") return { asset: NATIVE, ...this.native, maxAmount: MaxUint256 };
    const id = parseToken(asset.id);
    const canonical: Asset =
      asset.kind === "nft"
        ? { kind: "nft", id, tokenId: parseTokenId(asset.tokenId) }
        : { kind: "token", id };
    const key = `${asset.kind}:${id}`;
    const currency = this.#currencies.get(key) ?? (await this.#currencyOf(asset.kind, id));
    this.#currencies.set(key, currency);
    return { asset: canonical, ...currency, maxAmount: asset.kind === "nft" ? 1n : MaxUint256 };
  }

  async balance(owner: string, asset: Asset): Promise<bigint> {
    if (asset.kind === "native") return this.#node.request("eth_getBalance", owner, "latest");
    // `ownerOf` reverts for an NFT that does not exist.
    if (asset.kind === "nft") return (await this.ask(asset.id, "ownerOf", asset.tokenId)) === owner ? 1n : 0n;
    const held = await this.ask<bigint>(asset.id, "balanceOf", owner);
    if (held === undefined) throw invalid(`${asset.id} reports no balances, so it is not an ERC-20 token.`);
    return held;
  }

  /** A token's answer, if it has one. */
  async ask<T>(address: string, name: string, ...args: unknown[]): Promise<T | undefined> {
    return (await view(this.#node, { address, abi: tokenAbi }, name, args))?.[0];
  }

  async #currencyOf(kind: "token" | "nft", address: string): Promise<Currency> {
    const [symbol, answer] = await Promise.all([
      tryCall(this.#node, { to: address, data: tokenAbi.encodeFunctionData("symbol") }).then(decodeSymbol),
      kind === "nft" ? this.ask(address, "supportsInterface", ERC_721) : this.ask(address, "decimals"),
    ]);
    if (kind === "nft") {
      if (answer === true) return { symbol: symbol || "NFT", decimals: 0 };
      throw invalid(`There is no ERC-721 contract at ${address} on this chain. Check the address.`);
    }
    if (typeof answer === "bigint" && answer <= 255n)
      return { symbol: symbol || "tokens", decimals: Number(answer) };
    throw invalid(
      `There is no ERC-20 token that states its decimals at ${address} on this chain. Check the address.`,
    );
  }
}

function parseToken(text: string): string {
  try {
    return parseAddress(text);
  } catch (error) {
    if (!isCrossholdError(error)) throw error;
    throw invalid(`An asset is named by its contract's address. ${error.message}`);
  }
}

function parseTokenId(text: string): string {
  if (/^(\d+|0x[0-9a-f]+)$/i.test(text) && BigInt(text) <= MaxUint256) return String(BigInt(text));
  throw invalid(`${quoted(text)} is not an ERC-721 token id. Give a whole number below 2^256.`);
}

/** A symbol is optional, and tokens older than the standard keep it as `bytes32`. */
function decodeSymbol(data = "0x"): string {
  try {
    if (data.length === 66) return decodeBytes32String(data);
    return AbiCoder.defaultAbiCoder().decode(["string"], data)[0].slice(0, SYMBOL_LENGTH);
  } catch {
    return "";
  }
}
