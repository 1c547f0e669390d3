import { createHash } from "node:crypto";

/** Choices that follow from a seed alone. */
export class Random {
  readonly #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  bytes(): Buffer {
    return createHash("sha256")
      .update(`${this.#seed} ${this.#draws++}`)
      .digest();
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    return least + (this.bytes().readUIntBE(0, 6) % (most - least + 1));
  }

  oneIn(count: number): boolean {
    return this.between(1, count) === 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.between(0, left.length - 1), 1));
  }
}
