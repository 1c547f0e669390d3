import type { Terms } from "@crosshold/core";
import type { Funds } from "@crosshold/core/adapter";
import type { Assets } from "../assets.js";
import type { Storage } from "../call.js";

/** Funds that a call moves. `from` or `to` is the escrow contract, unless it only passes them on. */
export interface Move extends Funds {
  readonly from: string;
  readonly to: string;
}

/** A PSP22 token keeps a balance or an allowance as one `u128`, and drops it at zero. */
const ENTRY = 16;
/** The contract's note of which escrow holds an NFT. */
const CUSTODY = 32;
const STATUS = 65;
const LISTING = 33;

const items = (count: number, size: number): Storage => ({ items: count, bytes: count * size });
const sum = (parts: readonly Storage[]) =>
  parts.reduce((a, b) => ({ items: a.items + b.items, bytes: a.bytes + b.bytes }), items(0, 0));

/** What a new escrow stores: its terms, as long as `encodedLength`, its status and a listing for each party. */
export function storageOfEscrow({ release }: Terms, encodedLength: number): Storage {
  const secret = release.kind === "hashlock" ? 32 : 0;
  return sum([items(1, encodedLength + STATUS + secret), items(2, LISTING)]);
}

/** The storage that these moves are likely to take. Only a dry run knows what a token really keeps. */
export async function storageOfMoves(
  assets: Assets,
  contract: string,
  moves: readonly Move[],
  own: Storage = items(0, 0),
): Promise<Storage> {
  const parts = moves.map(async ({ asset, amount, from, to }) => {
    if (asset.kind === "native") return items(0, 0);
    if (asset.kind === "nft") return items(Number(to === contract) - Number(from === contract), CUSTODY);
    const [source, target] = await Promise.all([assets.balance(from, asset), assets.balance(to, asset)]);
    const usesAllowance = from !== contract;
    return items(Number(target === 0n) - Number(source === amount) - Number(usesAllowance), ENTRY);
  });
  return sum([own, ...(await Promise.all(parts))]);
}
