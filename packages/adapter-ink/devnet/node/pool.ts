import { Recent } from "@crosshold/core/adapter";
import type { Block, Chain, Draft } from "./chain.js";
import { isBlockFull, RpcError, validityError } from "./rpc-error.js";
import { concat, fromHex, type Hex, hashOf, Reader, toHex, uint } from "./scale.js";

/** `TransactionSource::External`. */
const EXTERNAL = 2;

/** What `author_submitAndWatchExtrinsic` reports. */
type Status = "future" | "ready" | "invalid" | { usurped: Hex } | { inBlock: Hex } | { finalized: Hex };

/** The runtime tags a transaction with its signer and nonce, and with the tag of the one before it. */
export interface Transaction {
  readonly hash: Hex;
  readonly bytes: Buffer;
  readonly priority: bigint;
  readonly provides: readonly Hex[];
  readonly lastHeight: number;
  readonly report: (status: Status) => void;
  requires: readonly Hex[];
  wasReady: boolean;
}

/** Transactions that the runtime has found valid, and that wait for a block. */
export class Pool {
  readonly #chain: Chain;
  readonly #waiting = new Map<Hex, Transaction>();
  /** A node will not look again at what it has lately included or found invalid. */
  readonly #banned = new Recent<true>(4_096);

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  /** Takes a transaction in and returns its hash, or throws what a node would answer. */
  submit(bytes: Buffer, report: Transaction["report"] = () => {}): Hex {
    const hash = hashOf(bytes);
    if (this.#banned.has(hash)) throw new RpcError(1012, "Transaction is temporarily banned");
    if (this.#waiting.has(hash)) throw new RpcError(1013, "Transaction Already Imported", hash);
    const transaction = { hash, bytes, report, wasReady: false, ...this.#validate(hash, bytes) };

    for (const rival of this.#waiting.values()) {
      if (!rival.provides.some((tag) => transaction.provides.includes(tag))) continue;
      if (rival.priority >= transaction.priority) {
        throw new RpcError(
          1014,
          `Priority is too low: (${rival.priority} vs ${transaction.priority})`,
          "The transaction has too low priority to replace another transaction already in the pool.",
        );
      }
      this.#waiting.delete(rival.hash);
      rival.report({ usurped: hash });
    }

    this.#waiting.set(hash, transaction);
    for (const promoted of this.ready().filter(({ wasReady }) => !wasReady)) {
      promoted.wasReady = true;
      promoted.report("ready");
    }
    if (!transaction.wasReady) report("future");
    return hash;
  }

  /** What could run now: by priority, then by arrival, but never before an earlier nonce of the same signer. */
  ready(): Transaction[] {
    const rest = [...this.#waiting.values()].sort((a, b) => Number(b.priority - a.priority));
    const provided = new Set<Hex>();
    const ordered: Transaction[] = [];
    for (;;) {
      const next = rest.find(({ requires }) => requires.every((tag) => provided.has(tag)));
      if (!next) return ordered;
      ordered.push(...rest.splice(rest.indexOf(next), 1));
      for (const tag of next.provides) provided.add(tag);
    }
  }

  /** The first nonce of `account` that neither the chain nor a ready transaction has used. */
  nextNonce(account: Uint8Array): number {
    const taken = new Set(this.ready().flatMap(({ provides }) => provides));
    let nonce = this.#chain.call("AccountNonceApi_account_nonce", account).readUInt32LE();
    while (taken.has(toHex(concat(account, uint(nonce, 4))))) nonce++;
    return nonce;
  }

  /** Moves all that fits into `draft`, and returns it. */
  fill(draft: Draft): Transaction[] {
    const included: Transaction[] = [];
    for (const transaction of this.ready()) {
      if (transaction.requires.length > 0) continue;
      let error: Buffer | undefined;
      try {
        error = draft.push(transaction.bytes);
      } catch {
        // A transaction that makes the runtime panic is dropped, and the block goes on without it.
        this.#reject(transaction);
        continue;
      }
      if (!error) {
        included.push(transaction);
        this.#remove(transaction);
        for (const later of this.#waiting.values()) {
          later.requires = later.requires.filter((tag) => !transaction.provides.includes(tag));
        }
      } else if (!isBlockFull(error) || included.length === 0) {
        this.#reject(transaction);
      }
    }
    return included;
  }

  /** Drops each transaction whose era ends with `head`. */
  expire(head: Block): void {
    for (const transaction of this.#waiting.values()) {
      if (transaction.lastHeight <= head.height) this.#reject(transaction);
    }
  }

  #validate(hash: Hex, bytes: Buffer) {
    const { head } = this.#chain;
    let result: Reader;
    try {
      const input = concat([EXTERNAL], bytes, fromHex(head.hash));
      result = new Reader(this.#chain.call("TaggedTransactionQueue_validate_transaction", input));
    } catch (error) {
      throw new RpcError(1002, `Verification Error: Runtime error: ${(error as Error).message}`);
    }
    if (result.u8()) {
      this.#banned.set(hash, true);
      throw validityError(result.take());
    }
    const tags = () => result.vector(() => toHex(result.bytes()));
    return {
      priority: result.u64(),
      requires: tags(),
      provides: tags(),
      lastHeight: head.height + Number(result.u64()),
    };
  }

  #remove({ hash }: Transaction): void {
    this.#waiting.delete(hash);
    this.#banned.set(hash, true);
  }

  #reject(transaction: Transaction): void {
    this.#remove(transaction);
    transaction.report("invalid");
  }
}
