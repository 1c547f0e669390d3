import type { Asset, Forecast } from "@crosshold/core";
import { readMarket } from "./fees.js";
import { dispatchable } from "./pallet/dispatch.js";
import type { Services } from "./services.js";
import { blank } from "./transaction.js";
import { each, type Weights } from "./weights.js";

/** The typical weight of a call that moves the coin, and the bytes in its message. */
const TYPICAL = { weight: { refTime: 3_000_000_000n, proofSize: 100_000n }, bytes: { lock: 280, claim: 70 } };
/** A token is asked for balances before and after it moves. */
const TOKEN_FACTOR = 4n;
/** A limit over the typical weight. A claim reserves all the weight that a token may burn. */
const HEADROOM = { coin: 2n, token: 8n };

/** Storage deposits are not counted. */
export async function forecast({ chain, fees }: Services, contract: string, asset: Asset): Promise<Forecast> {
  const runtime = chain.runtimes.current;
  const { market } = await readMarket(chain, contract);
  const scaled = (times: bigint) =>
    each((part = 0n) => part * times * (asset.kind === "native" ? 1n : TOKEN_FACTOR), TYPICAL.weight);

  const headroom = asset.kind === "native" ? HEADROOM.coin : HEADROOM.token;

  async function cost(bytes: number) {
    const action = { to: contract, value: 0n, data: new Uint8Array(bytes) };
    const extrinsic = (weight: Weights) =>
      blank(runtime, dispatchable(runtime, action, { weight, deposit: 0n }), contract, 0, false);
    const transaction = { extrinsic, length: extrinsic(scaled(headroom)).length, isMessage: true };
    const feeFor = (times: bigint) => fees.of(runtime, market, transaction, scaled(times));
    const [fee, maxFee] = await Promise.all([feeFor(1n), feeFor(headroom)]);
    return { fee, maxFee };
  }
  const [lock, claim] = await Promise.all([cost(TYPICAL.bytes.lock), cost(TYPICAL.bytes.claim)]);
  return { lock, claim };
}
