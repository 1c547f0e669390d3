import { type Asset, type AssetInfo, formatAsset } from "../../model/asset.js";
import type { EscrowRecord } from "../../model/escrow.js";

/** Who holds what. A draft sees its parent's balances, and changes them only when it is committed. */
export class Balances {
  readonly #amounts = new Map<string, bigint>();
  readonly #parent: Balances | undefined;

  constructor(parent?: Balances) {
    this.#parent = parent;
  }

  of(address: string, asset: Asset): bigint {
    return this.#amounts.get(slot(address, asset)) ?? this.#parent?.of(address, asset) ?? 0n;
  }

  add(address: string, asset: Asset, amount: bigint): void {
    this.#amounts.set(slot(address, asset), this.of(address, asset) + amount);
  }

  /** Returns `false`, having moved nothing, if `from` holds too little. */
  move(from: string, to: string, asset: Asset, amount: bigint): boolean {
    if (this.of(from, asset) < amount) return false;
    this.add(from, asset, -amount);
    this.add(to, asset, amount);
    return true;
  }

  commit(draft: Balances): void {
    for (const [key, amount] of draft.#amounts) this.#amounts.set(key, amount);
  }
}

const slot = (address: string, asset: Asset) => `${address} ${formatAsset(asset)}`;

/** All that a call can read. */
export interface ChainState {
  readonly balances: Balances;
  /** By short form. */
  readonly assets: Map<string, AssetInfo>;
  /** Each contract's escrows by ref, oldest first. */
  readonly contracts: Map<string, Map<string, EscrowRecord>>;
  /** The accounts that refuse every transfer to them. */
  readonly refusing: Set<string>;
}
