import { type Entry, listedBy } from "./entries.js";
import type { Source, View } from "./view.js";

/** How many items of a list in ledger order belong to ledgers up to `ledger`. */
export function countUpTo(items: readonly { readonly ledger: number }[], ledger: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.ledger ?? 0) <= ledger) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface Directory {
  readonly live: Set<string>;
  readonly erased: { ledger: number; index: string }[];
}

/** The state of every closed ledger. It keeps each entry's versions, so a ledger costs only what it changed. */
export class State {
  readonly #versions = new Map<string, { ledger: number; entry: Entry | undefined }[]>();
  readonly #directories = new Map<string, Directory>();

  commit(ledger: number, { changes }: View): void {
    for (const [index, entry] of changes) {
      const versions = this.#versions.get(index) ?? [];
      const known = entry ?? versions.at(-1)?.entry;
      versions.push({ ledger, entry });
      this.#versions.set(index, versions);
      for (const account of known ? listedBy(known) : []) {
        const { live, erased } = this.#directory(account);
        if (entry) live.add(index);
        else if (live.delete(index)) erased.push({ ledger, index });
      }
    }
  }

  at(ledger: number): Source {
    return {
      read: (index) => {
        const versions = this.#versions.get(index) ?? [];
        return versions[countUpTo(versions, ledger) - 1]?.entry;
      },
      listed: (account) => {
        const { live, erased } = this.#directory(account);
        return [...live, ...erased.slice(countUpTo(erased, ledger)).map(({ index }) => index)];
      },
    };
  }

  #directory(account: string): Directory {
    const directory = this.#directories.get(account) ?? { live: new Set(), erased: [] };
    this.#directories.set(account, directory);
    return directory;
  }
}
