import { fromUtf8, toUtf8 } from "@cosmjs/encoding";
import type { Asset, AssetInfo, Head } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import {
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from "cosmjs-types/cosmwasm/wasm/v1/query";
import { parseAddress, splitAddress } from "./address.js";
import { Assets } from "./assets.js";
import type { Answer, Chain } from "./dialect.js";
import { stringify } from "./messages.js";
import { headOf, type Node, pruned } from "./node.js";
import type { Options } from "./options.js";
import { emittedIn, type Result } from "./results.js";

const SMART = [
  "/cosmwasm.wasm.v1.Query/SmartContractState",
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
] as const;

/** Events are read block by block, which needs no index. This many go together. */
const BLOCKS_PER_PAGE = 20;

/** One chain, behind one node. */
export class Cosmos implements Chain {
  readonly node: Node;
  readonly id: string;
  readonly denom: string;
  readonly prefix: string;
  readonly assets: Assets;

  constructor(node: Node, id: string, denom: string, { prefix, denoms }: Options) {
    this.node = node;
    this.id = id;
    this.denom = denom;
    this.prefix = prefix;
    this.assets = new Assets(this, denoms);
  }

  address(text: string): string {
    return parseAddress(text, this.prefix);
  }

  denomOf(asset: Asset): string | undefined {
    if (asset.kind === "native") return this.denom;
    return asset.kind === "token" && !splitAddress(asset.id) ? asset.id : undefined;
  }

  assetOf(denom: string): Asset {
    return denom === this.denom ? NATIVE : { kind: "token", id: denom };
  }

  describe(asset: Asset): Promise<AssetInfo> {
    return this.assets.describe(asset);
  }

  async smart(address: string, query: object, at?: number): Promise<Answer> {
    const queryData = toUtf8(stringify(query));
    const { height, value, failure } = await this.node.query(SMART, { address, queryData }, at);
    if (failure !== undefined) return { height, failure };
    try {
      return { height, data: JSON.parse(fromUtf8(value.data)) };
    } catch {
      return { height, failure: "the contract's answer is not JSON" };
    }
  }

  async smartWithHead(contract: string, query: object): ReturnType<Chain["smartWithHead"]> {
    const [answer, newest] = await Promise.all([this.smart(contract, query), this.head()]);
    return { ...answer, head: newest.height === answer.height ? newest : await this.headAt(answer.height) };
  }

  async head(): Promise<Head> {
    return (await this.node.status()).head;
  }

  async headAt(height: number): Promise<Head> {
    const commit = await this.node.about<{
      signed_header?: { header?: { height: string; time: string } };
    } | null>(height, "commit");
    const header = commit?.signed_header?.header;
    if (!header) throw pruned(height);
    return headOf(header.height, header.time);
  }

  /** The results of a block's transactions, in their order. */
  async results(height: number): Promise<readonly Result[]> {
    const block = await this.node.about<{ txs_results: Result[] | null }>(height, "block_results");
    return block.txs_results ?? [];
  }

  async emitted(contract: string, first: number, last: number): ReturnType<Chain["emitted"]> {
    const from = Math.max(first, 1);
    const to = Math.min(last, from + BLOCKS_PER_PAGE - 1);
    const blocks = Array.from({ length: to - from + 1 }, async (_, index) =>
      (await this.results(from + index))
        .flatMap(({ code, events }) => (code ? [] : emittedIn(events, contract)))
        .map((event) => ({ ...event, height: from + index })),
    );
    return { events: (await Promise.all(blocks)).flat(), to };
  }
}
