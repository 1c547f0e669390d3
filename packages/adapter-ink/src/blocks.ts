import { Recent } from "@crosshold/core/adapter";
import type { Struct } from "@polkadot/types";
import type { AccountInfo, EventRecord } from "@polkadot/types/interfaces";
import { hexToU8a } from "@polkadot/util";
import { blake2AsHex } from "@polkadot/util-crypto";
import type { Block } from "./dialect.js";
import { type Node, pruned } from "./node.js";
import { integer, type Runtimes, type Slot } from "./runtime.js";
import { max } from "./weights.js";

/** An account at one block. */
export interface Account {
  readonly nonce: number;
  readonly free: bigint;
  /** The part of `free` that staking, vesting or a vote keeps from being spent. */
  readonly locked: bigint;
}

/** A block that a transaction's era counts from. */
export interface Anchor {
  readonly hash: string;
  readonly height: number;
}

/** What a block holds, and what it follows. */
export interface Body {
  readonly parentHash: string;
  /** The hashes of its extrinsics, in order. */
  readonly extrinsics: readonly string[];
}

/** A transaction dies with its anchor, so the anchor lies deeper than forks reach. */
const ANCHOR_DEPTH = 12;
/** An older anchor would use up too much of the era. */
const ANCHOR_AGE = 32;

/** The chain's blocks. What is remembered is kept by hash, so no fork can make it wrong. */
export class Blocks {
  readonly #node: Node;
  readonly #runtimes: Runtimes;
  readonly #blocks = new Recent<Promise<Block>>(256);
  readonly #bodies = new Recent<Promise<Body>>(256);
  readonly #events = new Recent<Promise<EventRecord[]>>(16);
  readonly #anchors = new Recent<Promise<string>>(1);
  #anchorHeight = Number.NEGATIVE_INFINITY;
  /** The height of the newest block, when the node last told it. */
  height: number | undefined;

  constructor(node: Node, runtimes: Runtimes) {
    this.#node = node;
    this.#runtimes = runtimes;
  }

  /** A block (default: the newest) and further storage values at it, in one request. */
  async state(slots: readonly Slot<unknown>[] = [], at?: string) {
    const { current } = this.#runtimes;
    const all = [current.slot("system", "number"), current.slot("timestamp", "now"), ...slots];
    const keys = all.map(({ key }) => key);
    const { hash, values } = await this.#node.storage(keys, at);
    const [height, now, ...rest] = all.map((slot, index) => slot.decode(values[index]));
    const block: Block = { hash, height: Number(integer(height)), time: Number(integer(now) / 1000n) };
    if (at === undefined) this.height = block.height;
    this.#blocks.set(hash, Promise.resolve(block));
    return { block, values: rest };
  }

  async account(address: string, ...slots: Slot<unknown>[]) {
    const slot = this.#runtimes.current.slot("system", "account", address);
    const { block, values } = await this.state([slot, ...slots]);
    return { block, account: accountOf(values[0] as AccountInfo | undefined), values: values.slice(1) };
  }

  async newest(): Promise<Block> {
    return (await this.state()).block;
  }

  async finalized(): Promise<Block> {
    return this.withHash(await this.#node.hash("chain_getFinalizedHead"));
  }

  withHash(hash: string): Promise<Block> {
    return once(this.#blocks, hash, async () => (await this.state([], hash)).block);
  }

  hashAt(height: number): Promise<string> {
    return this.#node.hash("chain_getBlockHash", height);
  }

  /** The hash at a height on `block`'s own chain, if its state still has it. */
  async ancestor(block: Anchor, height: number): Promise<string | undefined> {
    if (height === block.height) return block.hash;
    const slot = this.#runtimes.current.slot("system", "blockHash", height);
    const { values } = await this.#node.storage([slot.key], block.hash);
    return slot.decode(values[0])?.toHex();
  }

  async anchor(): Promise<Anchor> {
    const newest = this.height ?? (await this.newest()).height;
    const age = newest - this.#anchorHeight;
    if (age < 0 || age > ANCHOR_AGE) this.#anchorHeight = Math.max(0, newest - ANCHOR_DEPTH);
    const height = this.#anchorHeight;
    return { height, hash: await once(this.#anchors, String(height), () => this.hashAt(height)) };
  }

  body(hash: string): Promise<Body> {
    return once(this.#bodies, hash, async () => {
      type Reply = { block: { header: { parentHash: string }; extrinsics: string[] } } | null;
      const reply = await this.#node.request<Reply>("chain_getBlock", hash);
      if (!reply) throw pruned();
      const { header, extrinsics } = reply.block;
      return {
        parentHash: header.parentHash,
        extrinsics: extrinsics.map((each) => blake2AsHex(hexToU8a(each))),
      };
    });
  }

  /** A block's events, decoded with the runtime that made them. */
  events(hash: string): Promise<EventRecord[]> {
    return once(this.#events, hash, async () => {
      const { current } = this.#runtimes;
      const upgrade = current.slot<Struct>("system", "lastRuntimeUpgrade");
      const { values } = await this.#node.storage([current.slot("system", "events").key, upgrade.key], hash);
      const ran = upgrade.decode(values[1])?.get("specVersion");
      const runtime = await this.#runtimes.thatRan(hash, ran && Number(integer(ran)));
      return [...(runtime.slot<EventRecord[]>("system", "events").decode(values[0]) ?? [])];
    });
  }
}

/** Those who ask at the same time share one request, and a failure is not remembered. */
function once<T>(known: Map<string, Promise<T>>, key: string, fetch: () => Promise<T>): Promise<T> {
  let answer = known.get(key);
  if (!answer) {
    answer = fetch();
    known.set(key, answer);
    answer.catch(() => known.delete(key));
  }
  return answer;
}

function accountOf(info: AccountInfo | undefined): Account {
  const balance = (name: string) => integer(info?.data.get(name));
  // Funds on hold count towards a freeze. Older runtimes have two kinds of freeze, which they do not.
  const locked = max(balance("frozen") - balance("reserved"), balance("miscFrozen"), balance("feeFrozen"));
  return { nonce: Number(integer(info?.nonce)), free: balance("free"), locked };
}
