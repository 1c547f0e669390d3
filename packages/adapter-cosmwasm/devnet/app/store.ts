/** Keys from `from` up to, but not including, `to`. */
export interface Range {
  readonly from: string;
  readonly to: string;
  readonly descending?: boolean;
}

interface Readable {
  get(key: string): unknown;
  /** The first key in `range`, which may be one that has no value now. */
  first(range: Range): string | undefined;
}

/** Writes laid over another state, which sees none of them. Values are never mutated. */
export class Branch implements Readable {
  readonly writes = new Map<string, unknown>();
  readonly #parent: Readable;

  constructor(parent: Readable) {
    this.#parent = parent;
  }

  get<T>(key: string): T | undefined {
    return (this.writes.has(key) ? this.writes.get(key) : this.#parent.get(key)) as T | undefined;
  }

  /** `undefined` deletes. */
  set(key: string, value: unknown): void {
    this.writes.set(key, value);
  }

  first(range: Range): string | undefined {
    let best = this.#parent.first(range);
    for (const key of this.writes.keys()) {
      if (key < range.from || key >= range.to) continue;
      if (best === undefined || (range.descending ? key > best : key < best)) best = key;
    }
    return best;
  }

  *entries<T>(range: Range): Generator<[string, T], undefined> {
    let rest = range;
    for (let key = this.first(rest); key !== undefined; key = this.first(rest)) {
      const value = this.get<T>(key);
      if (value !== undefined) yield [key, value];
      rest = range.descending ? { ...rest, to: key } : { ...rest, from: `${key}\0` };
    }
  }

  /** Runs `work` on a branch of this one, and keeps its writes unless it throws. */
  atomically<T>(work: (state: Branch) => T): T {
    const branch = new Branch(this);
    const result = work(branch);
    for (const [key, value] of branch.writes) this.set(key, value);
    return result;
  }
}

/** The state at every height. A block costs only what it wrote. */
export class History {
  readonly #versions = new Map<string, { height: number; value: unknown }[]>();
  readonly #keys: string[] = [];

  at(height: number): Branch {
    return new Branch({
      get: (key) => this.#versions.get(key)?.findLast((version) => version.height <= height)?.value,
      first: ({ from, to, descending }) => {
        const key = this.#keys[descending ? this.#position(to) - 1 : this.#position(from)];
        return key !== undefined && key >= from && key < to ? key : undefined;
      },
    });
  }

  commit(height: number, { writes }: Branch): void {
    for (const [key, value] of writes) {
      if (!this.#versions.has(key)) {
        this.#versions.set(key, []);
        this.#keys.splice(this.#position(key), 0, key);
      }
      this.#versions.get(key)?.push({ height, value });
    }
  }

  #position(key: string): number {
    let [low, high] = [0, this.#keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#keys[middle] as string) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
