import { type Asset, type Cost, formatAsset } from "@crosshold/core";
import { type Connection, NATIVE } from "@crosshold/core/adapter";
import { check } from "../verdict.js";

interface Entry {
  readonly address: string;
  readonly asset: Asset;
  opening: bigint;
  change: bigint;
  /** How far the balance may be off, after a storage deposit that could only be computed. */
  slack: bigint;
}

const magnitude = (amount: bigint) => (amount < 0n ? -amount : amount);

/** What each account should hold, kept apart from the chain and compared with it to the unit. */
export class Books {
  readonly #entries = new Map<string, Entry>();

  constructor(
    private readonly connection: Connection,
    private readonly names: ReadonlyMap<string, string>,
  ) {}

  /** Starts to follow these balances, unless it already does. */
  async open(addresses: readonly string[], assets: readonly Asset[]): Promise<void> {
    const pairs = assets.flatMap((asset) => addresses.map((address) => ({ address, asset })));
    await Promise.all(
      pairs.map(async ({ address, asset }) => {
        if (this.#entries.has(keyOf(address, asset))) return;
        const entry = { address, asset, opening: 0n, change: 0n, slack: 0n };
        this.#entries.set(keyOf(address, asset), entry);
        entry.opening = await this.connection.balance(address, asset);
      }),
    );
  }

  move(address: string, asset: Asset, amount: bigint): void {
    const entry = this.#entries.get(keyOf(address, asset));
    if (entry) entry.change += amount;
  }

  /** A fee leaves the signer's balance, and so does a storage deposit. A reserve stays in it. */
  charge(address: string, fee: bigint, cost?: Cost): void {
    const storage = (cost?.deposits ?? []).filter(({ kind }) => kind === "storage");
    const deposited = storage.reduce((sum, { amount }) => sum + amount, 0n);
    this.move(address, NATIVE, -fee - deposited);
    const entry = this.#entries.get(keyOf(address, NATIVE));
    if (entry && cost && !cost.simulated) entry.slack += magnitude(deposited);
  }

  /** Takes the native balances as they are, after costs that no quote or receipt tells. */
  async rebase(): Promise<void> {
    for (const entry of this.#entries.values()) {
      if (entry.asset.kind !== "native") continue;
      Object.assign(entry, { opening: await this.connection.balance(entry.address, NATIVE), change: 0n });
    }
  }

  async check(when: string): Promise<void> {
    const faults = await Promise.all(
      [...this.#entries.values()].map(async (entry) => {
        const balance = await this.connection.balance(entry.address, entry.asset);
        const moved = balance - entry.opening;
        const whose = `The ${this.names.get(entry.address)}'s ${formatAsset(entry.asset)} balance`;
        if (magnitude(moved - entry.change) > entry.slack) {
          return [`${whose} should have moved by ${entry.change}, but moved by ${moved}.`];
        }
        Object.assign(entry, { opening: balance, change: 0n, slack: 0n });
        return [];
      }),
    );
    check(faults.flat().length === 0, `Money is out of place ${when}. ${faults.flat().join(" ")}`);
  }
}

const keyOf = (address: string, asset: Asset) => `${address} ${formatAsset(asset)}`;
