import { GAS_PRICE, type Options } from "./options.js";

/** The SDK's decimals have 18 places. */
const PLACES = 18;
const MILLION = 1_000_000;

const divideUp = (dividend: bigint, divisor: bigint) => (dividend + divisor - 1n) / divisor;

/** What gas costs. Both figures are exact, and round up: a node refuses a fee that is short by a fraction. */
export interface Fees {
  readonly denom: string;
  limitFor(gas: bigint): bigint;
  /** A Cosmos chain charges for the whole limit, and refunds nothing. */
  feeFor(limit: bigint): bigint;
}

export function feesOf({ gasPrice, gasMultiplier }: Pick<Options, "gasPrice" | "gasMultiplier">): Fees {
  const [, whole = "", fraction = "", denom = ""] = GAS_PRICE.exec(gasPrice) ?? [];
  const price = BigInt(whole + fraction.padEnd(PLACES, "0"));
  const multiplier = BigInt(Math.round(gasMultiplier * MILLION));
  return {
    denom,
    limitFor: (gas) => divideUp(gas * multiplier, BigInt(MILLION)),
    feeFor: (limit) => divideUp(limit * price, 10n ** BigInt(PLACES)),
  };
}
