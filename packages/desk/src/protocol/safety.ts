import type { Side } from "../swap.js";

/** A desk's `Safety`, in seconds. */
export interface Rules {
  readonly gap: number;
  readonly margin: number;
  readonly maxLock: number;
}

/**
 * Why `side` must not commit to these deadlines or lock under them, or `undefined` if it may.
 * `now` has the time of each leg's chain. Two chains' clocks need not agree, so only the time left is compared.
 */
export function unsafeDeadlines(
  legs: Readonly<Record<Side, { readonly expiresAt: number }>>,
  side: Side,
  now: Readonly<Record<Side, number>>,
  { gap, margin, maxLock }: Rules,
): string | undefined {
  const left = { maker: legs.maker.expiresAt - now.maker, taker: legs.taker.expiresAt - now.taker };
  if (left.maker <= 0) return "The deadline of the maker's lock has passed.";
  if (left.taker <= 0) return "The deadline of the taker's lock has passed.";
  if (left.taker <= margin)
    return `The taker's lock has ${span(left.taker)} left, and a safe claim needs more than ${span(margin)}.`;
  if (left.maker - left.taker < gap) {
    return `The maker's lock must outlast the taker's by ${span(gap)}, but it has ${span(left.maker)} left against ${span(left.taker)}.`;
  }
  if (left[side] > maxLock)
    return `This desk's funds would be locked for ${span(left[side])}, and its limit is ${span(maxLock)}.`;
  return undefined;
}

/** Seconds as a duration is written, such as `1h30m`. */
function span(seconds: number): string {
  const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  const written = Object.entries(parts).map(([unit, count]) => (count ? `${count}${unit}` : ""));
  return written.join("") || "0s";
}
