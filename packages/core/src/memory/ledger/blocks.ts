import { CrossholdError } from "../../errors.js";
import type { Head } from "../../model/escrow.js";
import { formatTime } from "../../model/time.js";

const wallTime = () => Math.floor(Date.now() / 1000);

/** The chain's height and clock. */
export class Blocks {
  #head: Head = { height: 0, time: wallTime() };
  /** How far a live clock has been moved ahead of the wall's. */
  #ahead = 0;
  readonly #live: boolean;
  readonly #listeners = new Set<() => void>();

  constructor(live: boolean) {
    this.#live = live;
  }

  get head(): Head {
    return this.#head;
  }

  /** The time that a block made now would have. */
  now(): number {
    return this.#live ? Math.max(this.#head.time, wallTime() + this.#ahead) : this.#head.time;
  }

  add(time = this.now()): Head {
    this.#head = { height: this.#head.height + 1, time };
    // Listeners hear of the block once its transactions have run.
    queueMicrotask(() => {
      for (const listener of this.#listeners) listener();
    });
    return this.#head;
  }

  jumpTo(time: number): void {
    if (time < this.#head.time) {
      throw new CrossholdError(
        "INVALID_DEADLINE",
        `A chain's clock never goes back. Choose ${formatTime(this.#head.time)} or later.`,
      );
    }
    this.#ahead = time - wallTime();
    this.add(time);
  }

  subscribe(listener: () => void): () => void {
    const own = () => listener();
    this.#listeners.add(own);
    return () => this.#listeners.delete(own);
  }
}
