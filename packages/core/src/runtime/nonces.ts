/** What this process knows of one account's next nonce. The node's view lags while transactions are in flight. */
export class Nonce {
  #next: number | undefined;
  #epoch = 0;
  #rested: number | undefined;
  #writers = 0;

  /** Only one write is using the account. */
  get alone(): boolean {
    return this.#writers === 1;
  }

  /** The node has confirmed that nobody has sent anything since the account was last idle. */
  get undisturbed(): boolean {
    return this.#rested !== undefined && this.#rested === this.#next;
  }

  /** Runs one write. An idle account's nonce has to be read again: the node knows best. */
  async use<T>(write: () => Promise<T>): Promise<T> {
    this.#writers++;
    try {
      return await write();
    } finally {
      if (--this.#writers === 0) {
        const rested = this.#next;
        this.reset();
        this.#rested = rested;
      }
    }
  }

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
    this.#rested = undefined;
    this.#next = next;
  }
}

/** The nonces of the accounts that have written. */
export class Nonces {
  readonly #accounts = new Map<string, Nonce>();

  use<T>(account: string, write: (nonce: Nonce) => Promise<T>): Promise<T> {
    const nonce = this.#accounts.get(account) ?? new Nonce();
    this.#accounts.set(account, nonce);
    return nonce.use(() => write(nonce));
  }
}
