import type { Hex } from "./scale.js";

/** The chain's storage at one moment. Keys are hex, or come from `childKey`. */
export interface State {
  get(key: string): Buffer | undefined;
  /** The keys that start with `prefix`, in order. */
  keys(prefix: string): string[];
}

/** Writes to storage. `undefined` deletes. */
export type Changes = Map<string, Buffer | undefined>;

/** Each contract has a child trie. All of them share one map with the main trie, whose keys start with `0x`. */
export const childKey = (trie: Hex, key: string): string => `child:${trie}:${key}`;

/** The index of the first item that `isPast`, in a list where all such items come last. */
function firstIndex<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Every value that each key has had, so that a block costs only the memory of what it changed. */
export class Archive {
  readonly #versions = new Map<string, { height: number; value: Buffer | undefined }[]>();
  readonly #sortedKeys: string[] = [];

  record(height: number, changes: Changes): void {
    for (const [key, value] of changes) {
      const versions = this.#versions.get(key);
      if (versions) {
        if (value || versions.at(-1)?.value) versions.push({ height, value });
      } else if (value) {
        this.#versions.set(key, [{ height, value }]);
        const index = firstIndex(this.#sortedKeys, (other) => other > key);
        this.#sortedKeys.splice(index, 0, key);
      }
    }
  }

  at(height: number): State {
    const get = (key: string) => {
      const versions = this.#versions.get(key) ?? [];
      return versions[firstIndex(versions, (version) => version.height > height) - 1]?.value;
    };
    const keys = (prefix: string) => {
      const start = firstIndex(this.#sortedKeys, (key) => key >= prefix);
      const end = firstIndex(this.#sortedKeys, (key) => key > prefix && !key.startsWith(prefix));
      return this.#sortedKeys.slice(start, end).filter(get);
    };
    return { get, keys };
  }
}

/** Changes on top of a state that they leave untouched. */
export class Overlay implements State {
  readonly changes: Changes = new Map();
  readonly #base: State;

  constructor(base: State) {
    this.#base = base;
  }

  get(key: string): Buffer | undefined {
    return this.changes.has(key) ? this.changes.get(key) : this.#base.get(key);
  }

  keys(prefix: string): string[] {
    const changed = [...this.changes.keys()].filter((key) => key.startsWith(prefix));
    return [...new Set([...this.#base.keys(prefix), ...changed])].filter((key) => this.get(key)).sort();
  }

  apply(changes: Changes): void {
    for (const [key, value] of changes) this.changes.set(key, value);
  }
}
