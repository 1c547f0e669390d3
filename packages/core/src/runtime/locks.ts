import type { Wait } from "./wait.js";

/** Runs tasks of the same name one at a time, in the order that they came. */
export class Locks {
  readonly #tails = new Map<string, Promise<unknown>>();

  async hold<T>(name: string, wait: Wait, task: () => Promise<T>): Promise<T> {
    const previous = this.#tails.get(name);
    let release = () => {};
    const tail = Promise.all([previous, new Promise<void>((resolve) => (release = resolve))]).then(() => {
      if (this.#tails.get(name) === tail) this.#tails.delete(name);
    });
    this.#tails.set(name, tail);
    try {
      await wait.for(() => previous);
      return await task();
    } finally {
      release();
    }
  }

  /** Lets the tasks that are queued now go first, for at most `milliseconds`. */
  async giveWay(name: string, wait: Wait, milliseconds: number): Promise<void> {
    const tail = this.#tails.get(name);
    if (tail) await wait.sleep(milliseconds, (wake) => void tail.then(wake));
  }
}
