import { CrossholdError } from "@crosshold/core";
import type { DevnetOptions } from "@crosshold/core/adapter";
import type { Block, Chain } from "./chain.js";
import { Pool, type Transaction } from "./pool.js";
import type { Hex } from "./scale.js";

const IDLE_BLOCK_INTERVAL = 1_000;

/** Decides when a block is made, what time it carries, and when it is final. */
export class Author {
  readonly pool: Pool;
  readonly onHead = new Set<(block: Block) => void>();
  readonly onFinalized = new Set<(block: Block) => void>();
  readonly #chain: Chain;
  readonly #live: boolean;
  readonly #blockTime: number | undefined;
  readonly #ticker: NodeJS.Timeout | undefined;
  #unfinalized: { transaction: Transaction; block: Hex }[] = [];
  #scheduled: NodeJS.Immediate | undefined;
  /** How far a live clock is ahead of the machine's. */
  #lead = 0;
  #paused = false;
  #holdsFinality = false;

  constructor(chain: Chain, clock: DevnetOptions["clock"], blockTime?: number) {
    this.#chain = chain;
    this.pool = new Pool(chain);
    this.#live = clock === "live";
    this.#blockTime = blockTime;
    if (blockTime || this.#live)
      this.#ticker = setInterval(() => this.#paused || this.#makeBlock(), blockTime ?? IDLE_BLOCK_INTERVAL);
    this.#makeBlock(this.#live ? Date.now() : Math.floor(Date.now() / 1_000) * 1_000);
  }

  /** The block comes after the reply, so transactions that arrive together share it. */
  submit(bytes: Buffer, report?: Transaction["report"]): Hex {
    const hash = this.pool.submit(bytes, report);
    this.#scheduled ??= setImmediate(() => {
      this.#scheduled = undefined;
      this.#drain();
    });
    return hash;
  }

  setTime(seconds: number): void {
    const [time, present] = [Math.round(seconds * 1_000), this.#chain.head.time];
    if (!Number.isSafeInteger(time) || seconds < Math.floor(present / 1_000)) {
      const message = `The devnet's clock only moves forward. Give Unix seconds, from ${Math.floor(present / 1_000)}.`;
      throw new CrossholdError("INVALID_INPUT", message);
    }
    this.#lead = time - Date.now();
    this.#makeBlock(Math.max(time, present));
  }

  makeBlocks(count: number): void {
    for (let made = 0; made < count; made++) this.#makeBlock();
  }

  setPaused(paused: boolean): void {
    this.#paused = paused;
    this.#drain();
  }

  setHoldsFinality(holds: boolean): void {
    this.#holdsFinality = holds;
    this.#finalize();
  }

  stop(): void {
    this.#paused = true;
    clearInterval(this.#ticker);
  }

  #now(): number {
    const { time } = this.#chain.head;
    return this.#live ? Math.max(time, Date.now() + this.#lead) : time;
  }

  #drain(): void {
    if (this.#blockTime) return;
    while (!this.#paused && this.pool.ready().length > 0) this.#makeBlock();
  }

  #makeBlock(time = this.#now()): void {
    const draft = this.#chain.draft(time);
    const included = this.#paused ? [] : this.pool.fill(draft);
    const block = draft.seal();
    for (const listener of this.onHead) listener(block);
    for (const transaction of included) {
      transaction.report({ inBlock: block.hash });
      this.#unfinalized.push({ transaction, block: block.hash });
    }
    this.pool.expire(block);
    this.#finalize();
  }

  /** As with GRANDPA, only the newest of several blocks that become final together is announced. */
  #finalize(): void {
    const { head, finalized } = this.#chain;
    if (this.#holdsFinality || head === finalized) return;
    this.#chain.finalized = head;
    for (const listener of this.onFinalized) listener(head);
    for (const { transaction, block } of this.#unfinalized.splice(0))
      transaction.report({ finalized: block });
  }
}
