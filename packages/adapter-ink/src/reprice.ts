import type { Json } from "@crosshold/core";
import type { Priced, Step } from "@crosshold/core/adapter";
import type { SignerPayloadJSON } from "@polkadot/types/types";
import { compactToU8a } from "@polkadot/util";
import type { Call } from "./call.js";
import { priceable } from "./dry-run.js";
import { readMarket } from "./fees.js";
import type { Services } from "./services.js";
import { outlived, type WeightUnits } from "./transaction.js";
import { max } from "./weights.js";

/**
 * The same transaction with a higher tip, which is what a pool ranks by. No price is signed here, so the sign
 * of being outbid is a fee multiplier that has risen: it does so only while blocks are busy.
 * The era stays, so that every version is dead by the same block.
 */
export async function reprice(
  { chain, fees, signer }: Services,
  step: Step<Call>,
  { unsigned, cost }: Priced<WeightUnits>,
  ceiling: bigint,
): Promise<Priced<WeightUnits> | undefined> {
  const runtime = chain.runtimes.current;
  const payload = unsigned.payload as unknown as SignerPayloadJSON;
  const { units } = cost;
  const { block, market } = await readMarket(chain, step.from);
  const { multiplier } = market;
  if (multiplier <= units.feeMultiplier || outlived(runtime, payload, block.height)) return undefined;

  const paid = units.tip ?? 0n;
  const wanted = max(2n * paid, cost.fee / 10n) + 1n;
  const weight = { refTime: units.refTimeLimit, proofSize: units.proofSizeLimit };
  const limits = { weight, deposit: units.storageDepositLimit };
  const untipped = priceable(runtime, signer, step, limits, Number(payload.nonce));
  // Length is paid for, and a tip of zero took one byte.
  const transaction = { ...untipped, length: untipped.length + compactToU8a(wanted).length - 1 };
  const [fee, maxFee] = await Promise.all([
    fees.of(runtime, market, transaction, { refTime: units.refTime, proofSize: units.proofSize }),
    fees.of(runtime, market, transaction, weight),
  ]);

  const room = ceiling - maxFee;
  const tip = room > paid && room < wanted ? room : wanted;
  const tipped = { ...payload, tip: runtime.registry.createType("Balance", tip).toHex() };
  return {
    unsigned: { ...unsigned, payload: tipped as unknown as Json },
    cost: {
      ...cost,
      fee: fee + tip,
      maxFee: maxFee + tip,
      units: { ...units, feeMultiplier: multiplier, tip },
    },
  };
}
