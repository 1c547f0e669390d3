import { createHash } from "node:crypto";
import { CrossholdError } from "@crosshold/core";
import { fundGenesis } from "../app/bank.js";
import { ChainError } from "../app/errors.js";
import { GasMeter } from "../app/gas.js";
import { QUERY_GAS, query } from "../app/queries.js";
import { Branch, History } from "../app/store.js";
import { runTransaction, type TxResult } from "../app/transaction.js";

export interface IncludedTx {
  readonly hash: string;
  readonly height: number;
  readonly index: number;
  readonly bytes: Uint8Array;
  readonly result: TxResult;
}

export interface Block {
  readonly height: number;
  /** In nanoseconds. */
  readonly time: bigint;
  readonly hash: string;
  readonly txs: readonly IncludedTx[];
}

export const SECOND = 1_000_000_000n;

export const hashOf = (data: Uint8Array | string) =>
  createHash("sha256").update(data).digest("hex").toUpperCase();

const wallClock = () => BigInt(Date.now()) * 1_000_000n;

/** One validator's blocks, mempool and clock. */
export class Chain {
  /** From height 1. */
  readonly blocks: Block[] = [];
  /** By hash, oldest first. */
  readonly txs = new Map<string, IncludedTx>();
  readonly mempool: Uint8Array[] = [];
  paused = false;
  readonly #history = new History();
  readonly #cache = new Set<string>();
  readonly #live: boolean;
  /** Whether a transaction gets a block at once. */
  readonly #eager: boolean;
  /** The last block's state, with the fees and sequences of the mempool. */
  #checkState = this.#history.at(0);
  /** A live clock's lead on the wall clock, or a manual clock's reading. */
  #clock: bigint;

  constructor(live: boolean, eager = true) {
    this.#eager = eager;
    this.#live = live;
    this.#clock = live ? 0n : (wallClock() / SECOND) * SECOND;
    const state = this.#history.at(0);
    fundGenesis({ state, gas: new GasMeter(Infinity), events: [], height: 0, time: 0n });
    this.#history.commit(0, state);
    this.makeBlock();
  }

  get head(): Block {
    return this.blocks.at(-1) as Block;
  }

  /** Puts the whole mempool in a block, unless paused: then the block is empty. */
  makeBlock(): void {
    const last = this.blocks.at(-1);
    const height = this.blocks.length + 1;
    const now = this.#live ? wallClock() + this.#clock : this.#clock;
    // Each block is later than the last, so a stopped clock creeps within its second.
    const time = last && last.time >= now ? last.time + 1_000n : now;
    const state = this.#history.at(height - 1);
    const txs = (this.paused ? [] : this.mempool.splice(0)).map((bytes, index) => {
      const result = runTransaction({ state, height, time, txIndex: index }, bytes, "deliver");
      const tx = { hash: hashOf(bytes), height, index, bytes, result };
      if (result.code) this.#cache.delete(tx.hash);
      this.txs.set(tx.hash, tx);
      return tx;
    });
    this.#history.commit(height, state);
    this.blocks.push({
      height,
      time,
      txs,
      hash: hashOf([last?.hash, time, ...txs.map(({ hash }) => hash)].join()),
    });
    this.#checkState = this.#history.at(height);
    for (const bytes of this.mempool.splice(0)) this.#admit(bytes);
  }

  setTime(seconds: number): void {
    const now = Number(this.head.time / SECOND);
    if (!Number.isSafeInteger(seconds) || (seconds < now && !this.#live)) {
      throw new CrossholdError(
        "INVALID_INPUT",
        `The clock only moves forward. Give a whole number of seconds from ${now}.`,
      );
    }
    const clock = BigInt(seconds) * SECOND - (this.#live ? wallClock() : 0n);
    if (clock > this.#clock) this.#clock = clock;
    this.makeBlock();
  }

  /** Gives the result of CheckTx. */
  broadcast(bytes: Uint8Array): TxResult {
    if (this.#cache.has(hashOf(bytes))) throw new Error("tx already exists in cache");
    const result = this.#admit(bytes);
    if (!result.code && this.#eager && !this.paused) this.makeBlock();
    return result;
  }

  query(path: string, data: Uint8Array, height: number): Uint8Array {
    const block = this.blocks[height - 1];
    if (!block)
      throw new ChainError(
        "invalidHeight",
        "cannot query with height in the future; please provide a valid height",
      );
    const simulate = (tx: Uint8Array) =>
      runTransaction({ ...this.head, state: new Branch(this.#checkState), txIndex: 0 }, tx, "simulate");
    const state = this.#history.at(height);
    return query(
      { state, gas: new GasMeter(QUERY_GAS), events: [], height, time: block.time, simulate },
      path,
      data,
    );
  }

  #admit(bytes: Uint8Array): TxResult {
    const result = runTransaction({ ...this.head, state: this.#checkState }, bytes, "check");
    if (result.code) this.#cache.delete(hashOf(bytes));
    else {
      this.#cache.add(hashOf(bytes));
      this.mempool.push(bytes);
    }
    return result;
  }
}
