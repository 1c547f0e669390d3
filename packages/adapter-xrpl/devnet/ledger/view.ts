import { type Entry, listedBy } from "./entries.js";
import { type Index, indexOf } from "./indexes.js";

/** The state at some point, to read. */
export interface Source {
  read(index: string): Entry | undefined;
  /** Every index in the account's directory, and perhaps some whose entries are gone. */
  listed(account: string): Iterable<string>;
}

/** Changes laid over a source, which stays as it was. Dropping the view undoes them. */
export class View implements Source {
  /** `undefined` marks an erased entry. */
  readonly changes = new Map<string, Entry | undefined>();

  constructor(readonly base: Source) {}

  read<T extends Entry>(index: Index<T>): T | undefined {
    return (this.changes.has(index) ? this.changes.get(index) : this.base.read(index)) as T | undefined;
  }

  /** Reads an entry that the rules have already shown to exist. */
  get<T extends Entry>(index: Index<T>): T {
    const entry = this.read(index);
    if (!entry) throw new Error(`The ledger has no entry ${index}.`);
    return entry;
  }

  account(address: string) {
    return this.read(indexOf.account(address));
  }

  /** Fields that are `undefined` are left out. */
  put<T extends Entry>(index: Index<T>, entry: NoInfer<T>): void {
    const fields = Object.entries(entry).filter(([, value]) => value !== undefined);
    this.changes.set(index, Object.fromEntries(fields) as T);
  }

  update<T extends Entry>(index: Index<T>, fields: Partial<NoInfer<T>>): void {
    this.put(index, { ...this.get(index), ...fields });
  }

  erase(index: string): void {
    this.changes.set(index, undefined);
  }

  absorb(view: View): void {
    for (const [index, entry] of view.changes) this.changes.set(index, entry);
  }

  *listed(account: string) {
    yield* this.base.listed(account);
    for (const [index, entry] of this.changes) if (entry && listedBy(entry).includes(account)) yield index;
  }

  /** The indexes of the entries in an account's directory, in order. */
  directory(account: string): string[] {
    return [...new Set(this.listed(account))].filter((index) => this.read(index)).sort();
  }
}
