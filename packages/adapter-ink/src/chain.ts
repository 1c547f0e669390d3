import type { EventRecord } from "@polkadot/types/interfaces";
import { u8aEq } from "@polkadot/util";
import { decodeAddress, encodeAddress } from "@polkadot/util-crypto";
import { Blocks } from "./blocks.js";
import type { Block, Chain, Emitted, Output } from "./dialect.js";
import { dispatchError } from "./errors.js";
import type { Node } from "./node.js";
import { emissions } from "./pallet/events.js";
import { execute } from "./pallet/execute.js";
import { codeHash } from "./pallet/storage.js";
import { type Runtime, Runtimes } from "./runtime.js";

/** Substrate has no index of events, so each block is asked for. This many go together. */
const BLOCKS_PER_PAGE = 16;

/** The pallet's errors for a contract that ran and gave no answer. They count as a revert with no data. */
const TRAPS = ["ContractTrapped", "OutOfGas"];

/** One chain, behind one node. */
export class Substrate implements Chain {
  readonly node: Node;
  readonly genesisHash: string;
  /** The SS58 prefix. */
  readonly prefix: number;
  readonly runtimes: Runtimes;
  readonly blocks: Blocks;

  constructor(node: Node, runtime: Runtime, genesisHash: string, prefix: number) {
    this.node = node;
    this.genesisHash = genesisHash;
    this.prefix = prefix;
    this.runtimes = new Runtimes(node, runtime);
    this.blocks = new Blocks(node, this.runtimes);
  }

  address(accountId: Uint8Array): string {
    return encodeAddress(accountId, this.prefix);
  }

  accountId(address: string): Uint8Array {
    return decodeAddress(address);
  }

  codeHash(address: string): Promise<string | undefined> {
    return codeHash(this.node, this.runtimes.current, address);
  }

  async view(to: string, data: Uint8Array, at?: string): Promise<Output | undefined> {
    const { output, failure } = await execute(
      this.node,
      this.runtimes.current,
      to,
      { to, data, value: 0n },
      at,
    );
    if (!failure) return output;
    const error = failure.isModule ? failure.registry.findMetaError(failure.asModule) : undefined;
    if (error?.section === "contracts") {
      if (error.name === "ContractNotFound") return undefined;
      if (TRAPS.includes(error.name)) return { reverted: true, data: new Uint8Array() };
    }
    throw dispatchError(failure);
  }

  async blockAt(height: number): Promise<Block> {
    return this.blocks.withHash(await this.blocks.hashAt(height));
  }

  async emitted(contract: string, from: number, last: number): ReturnType<Chain["emitted"]> {
    const to = Math.min(last, from + BLOCKS_PER_PAGE - 1);
    const pages = Array.from({ length: to - from + 1 }, async (_, index) => {
      const height = from + index;
      const records = await this.blocks.events(await this.blocks.hashAt(height));
      return this.emittedIn(records, contract).map((event) => ({ ...event, height }));
    });
    return { events: (await Promise.all(pages)).flat(), to };
  }

  /** Any contract can emit any event, so only the named one's count. */
  emittedIn(records: readonly EventRecord[], contract: string): Emitted[] {
    const wanted = this.accountId(contract);
    return emissions(records)
      .filter(({ accountId }) => u8aEq(accountId, wanted))
      .map(({ topics, data }) => ({ contract, topics, data }));
  }
}
