import type { Side } from "../swap.js";
import type { Deal, DealLeg } from "./deal.js";
import { DIGEST_PATTERN, digest } from "./digest.js";
import { NONCE_PATTERN } from "./secret.js";

/** What a lock carries on chain, as its escrow's `key`. A swap's two keys differ only in `side`. */
export interface LockKey {
  readonly side: Side;
  readonly nonce: string;
  readonly commitment: string;
  /**
   * Each leg's `amount` less its `netAmount`. A chain shows the fee that an issuer takes, but not the most
   * that was agreed, so this is the one term that the two escrows would not tell.
   */
  readonly tolerance: Readonly<Record<Side, bigint>>;
}

/** Two of these take 25 digits each in base 36, which keeps a key within an escrow's 128 bytes. */
export const MAX_TOLERANCE = 2n ** 128n - 1n;

const NUMBER = "0|[1-9a-z][0-9a-z]{0,24}";
const KEY = new RegExp(
  `^chd1\\.([mt])\\.(${NONCE_PATTERN})\\.(${DIGEST_PATTERN})\\.(${NUMBER})\\.(${NUMBER})$`,
);

/** A digest of every term of both legs. */
export function commitment({ nonce, hash, maker, taker }: Deal): string {
  const terms = ({ chain, contract, asset, amount, netAmount, payer, payee, expiresAt }: DealLeg) => [
    [chain, contract],
    [asset, amount, netAmount],
    [payer, payee, expiresAt],
  ];
  return digest("deal", [nonce, hash, terms(maker), terms(taker)]);
}

/** The key of the lock that `side` pays into. */
export function lockKey(deal: Deal, side: Side): string {
  const tolerance = { maker: toleranceOf(deal.maker), taker: toleranceOf(deal.taker) };
  return formatLockKey({ side, nonce: deal.nonce, commitment: commitment(deal), tolerance });
}

export function formatLockKey({ side, nonce, commitment, tolerance }: LockKey): string {
  const numbers = [tolerance.maker, tolerance.taker].map((each) => each.toString(36));
  return ["chd1", side[0], nonce, commitment, ...numbers].join(".");
}

/** `undefined` for an escrow that is no swap's lock. Anyone can write any key, so one proves nothing. */
export function parseLockKey(key: string): LockKey | undefined {
  const [, side, nonce, commitment, maker, taker] = KEY.exec(key) ?? [];
  if (!nonce || !commitment || !maker || !taker) return undefined;
  const tolerance = { maker: fromBase36(maker), taker: fromBase36(taker) };
  return { side: side === "m" ? "maker" : "taker", nonce, commitment, tolerance };
}

export const toleranceOf = ({ amount, netAmount }: Pick<DealLeg, "amount" | "netAmount">): bigint =>
  BigInt(amount) - BigInt(netAmount);

const fromBase36 = (text: string) =>
  [...text].reduce((sum, digit) => sum * 36n + BigInt(Number.parseInt(digit, 36)), 0n);
