import type { Change } from "./contract.js";
import { type Call, encode } from "./wire.js";

/** Base units of the native coin for one unit of gas. */
export const GAS_PRICE = 10n;

const GAS = { transaction: 2_000, character: 2, event: 400, transfer: 900, deploy: 50_000 };

/** Enough for an approval or a ruling that turns out, by the time it is in a block, to be the one that pays. */
export const GAS_HEADROOM = BigInt(2 * GAS.transfer + GAS.event);

/** What a call costs even if it fails. */
export function intrinsicGas(call: Call): bigint {
  const deploy = call.verb === "deploy" ? GAS.deploy : 0;
  return BigInt(GAS.transaction + GAS.character * encode(call).length + deploy);
}

/** What a call's work costs on top. */
export function executionGas({ events, transfers }: Change): bigint {
  return BigInt(GAS.event * events.length + GAS.transfer * transfers);
}
