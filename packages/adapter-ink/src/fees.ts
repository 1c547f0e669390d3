import type { FeeDetails, RuntimeDispatchInfoV2 } from "@polkadot/types/interfaces";
import type { Account } from "./blocks.js";
import type { Substrate } from "./chain.js";
import type { Block } from "./dialect.js";
import type { Node } from "./node.js";
import { integer, type Runtime } from "./runtime.js";
import { each, max, type Weights, weightsOf } from "./weights.js";

/** The runtime's fee multiplier until it stores another: 1, in parts of 10^18. */
const NEUTRAL = 10n ** 18n;

/** One transaction to price, under any limit of weight. */
export interface Priceable {
  extrinsic(weight: Weights): Uint8Array;
  /** The length of what will be signed, whichever weight is priced. */
  readonly length: number;
  /** A message weighs its limit and a constant. A constructor's weight also depends on its code. */
  readonly isMessage: boolean;
}

/** The chain's fee multiplier, in parts of 10^18, and the block that it was read at. */
export interface Market {
  readonly multiplier: bigint;
  readonly at: string;
}

type Tariff = (weight: Weights, length: number, multiplier: bigint) => bigint;

const BILLION = 10n ** 9n;
const NOTHING: Weights = { refTime: 0n, proofSize: 0n };
/** A tariff is used only if it gives the runtime's own fee for each of these, to the unit. */
const TRIALS = [
  { weight: { refTime: 1_234_567_891n, proofSize: 765_433n }, length: 181 },
  { weight: { refTime: 98_765_432_117n, proofSize: 12_347n }, length: 1_009 },
  { weight: { refTime: 7_654_321_013n, proofSize: 98_773n }, length: 433 },
];

/**
 * Prices transactions as `TransactionPaymentApi` does. A fee follows from the dry run's weight, so asking for it
 * would cost every write another round trip. Most runtimes charge in proportion to length and weight, and their
 * rates are learnt once. Any other is asked each time.
 */
export class Fees {
  readonly #node: Node;
  readonly #tariffs = new WeakMap<Runtime, Promise<Tariff | undefined>>();

  constructor(node: Node) {
    this.#node = node;
  }

  async of(runtime: Runtime, market: Market, transaction: Priceable, weight: Weights): Promise<bigint> {
    const { length, isMessage } = transaction;
    const tariff = isMessage ? await this.#tariff(runtime, market, transaction) : undefined;
    if (tariff) return tariff(weight, length, market.multiplier);
    return (await this.#info(runtime, transaction.extrinsic(weight), length, market.at)).fee;
  }

  #tariff(runtime: Runtime, market: Market, transaction: Priceable): Promise<Tariff | undefined> {
    let tariff = this.#tariffs.get(runtime);
    if (!tariff) {
      tariff = this.#learn(runtime, market, transaction);
      this.#tariffs.set(runtime, tariff);
      tariff.catch(() => this.#tariffs.delete(runtime));
    }
    return tariff;
  }

  async #learn(runtime: Runtime, { multiplier, at }: Market, { extrinsic }: Priceable) {
    const details = async (weight: Weights) => {
      const args = [extrinsic(weight), runtime.encode("u32", 1)];
      const bytes = await this.#node.call("TransactionPaymentApi_query_fee_details", args, at);
      return runtime.decode<FeeDetails>("FeeDetails", bytes).inclusionFee.unwrapOrDefault();
    };
    const rate = async (weight: Weights) => {
      const args = [runtime.encode("WeightV2", weight)];
      return integer(
        runtime.decode(
          "Balance",
          await this.#node.call("TransactionPaymentApi_query_weight_to_fee", args, at),
        ),
      );
    };
    const [{ baseFee, lenFee }, { weight: overhead }, perRefTime, perProofSize, ...trials] =
      await Promise.all([
        details(NOTHING),
        this.#info(runtime, extrinsic(NOTHING), 1, at),
        rate({ ...NOTHING, refTime: BILLION }),
        // The runtime prices no more than a block can hold, which is a few megabytes of proof.
        rate({ ...NOTHING, proofSize: BILLION / 1_000n }).then((fee) => fee * 1_000n),
        ...TRIALS.map(({ weight, length }) => this.#info(runtime, extrinsic(weight), length, at)),
      ]);

    // A rate is a `Perbill`, which rounds to the nearest unit, and a half down.
    const scale = (amount: bigint, perBillion: bigint) => (amount * perBillion + BILLION / 2n - 1n) / BILLION;
    const tariffs = [max, (a: bigint, b: bigint) => a + b].map(
      (combine): Tariff =>
        (weight, length, times) => {
          const { refTime, proofSize } = each((a = 0n, b = 0n) => a + b, weight, overhead);
          const weightFee = combine(scale(refTime, perRefTime), scale(proofSize, perProofSize));
          return integer(baseFee) + integer(lenFee) * BigInt(length) + (weightFee * times) / BILLION ** 2n;
        },
    );
    return tariffs.find((tariff) =>
      TRIALS.every(({ weight, length }, index) => tariff(weight, length, multiplier) === trials[index]?.fee),
    );
  }

  async #info(runtime: Runtime, extrinsic: Uint8Array, length: number, at: string) {
    const args = [extrinsic, runtime.encode("u32", length)];
    const bytes = await this.#node.call("TransactionPaymentApi_query_info", args, at);
    const { weight, partialFee } = runtime.decode<RuntimeDispatchInfoV2>("RuntimeDispatchInfoV2", bytes);
    return { weight: weightsOf(weight), fee: integer(partialFee) };
  }
}

/** The fee multiplier at the newest block, and an account there, in one request. */
export async function readMarket(
  { blocks, runtimes }: Substrate,
  address: string,
): Promise<{ block: Block; account: Account; market: Market }> {
  const slot = runtimes.current.slot("transactionPayment", "nextFeeMultiplier");
  const { block, account, values } = await blocks.account(address, slot);
  const market = {
    at: block.hash,
    multiplier: values[0] === undefined ? NEUTRAL : integer(values[0]),
  };
  return { block, account, market };
}
