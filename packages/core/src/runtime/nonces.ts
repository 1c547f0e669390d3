/** What this process knows of one account's next nonce. The node's view lags while transactions are in flight. */
export class Nonce {
  #next: number | undefined;
  #epoch = 0;

  /** Takes in the node's view, unless it was asked for before the last `reset`. */
  async refresh(fetch: () => Promise<number>): Promise<void> {
    const epoch = this.#epoch;
    const fetched = await fetch();
    if (epoch === this.#epoch) this.advanceTo(fetched);
  }

  async peek(fetch: () => Promise<number>): Promise<number> {
    while (this.#next === undefined) await this.refresh(fetch);
    return this.#next;
  }

  /** Only a transaction that a node has taken moves the nonce on, so a failed operation leaves no gap. */
  advanceTo(next: number): void {
    this.#next = Math.max(this.#next ?? 0, next);
  }

  /** Drops what is known, once a transaction was lost or another program used the key. */
  reset(next?: number): void {
    this.#epoch++;
    this.#next = next;
  }
}

/** The nonces of the accounts that are writing. An idle account's is forgotten: the node knows best. */
export class Nonces {
  readonly #accounts = new Map<string, { readonly nonce: Nonce; users: number }>();

  async use<T>(account: string, task: (nonce: Nonce) => Promise<T>): Promise<T> {
    const entry = this.#accounts.get(account) ?? { nonce: new Nonce(), users: 0 };
    this.#accounts.set(account, entry);
    entry.users++;
    try {
      return await task(entry.nonce);
    } finally {
      if (--entry.users === 0) this.#accounts.delete(account);
    }
  }
}
