import type { Quote } from "@crosshold/core";
import type { ChainName } from "../chains/chains.js";
import { startNode } from "../chains/start-node.js";
import { type Finding, type Measure, summarize } from "../measure.js";
import { everyWrite, send } from "./fees/every-write.js";
import type { Watched, Witness } from "./fees/witness.js";

interface Sample {
  readonly name: string;
  /** In percent of the fee paid. */
  readonly error: number;
  readonly overMaxFee: boolean;
}

export const measure: Measure = async function* ({ chains }) {
  for (const chain of chains) {
    const node = await startNode(chain, { clock: "manual" });
    try {
      yield* findings(chain, await sample(chain, node));
    } finally {
      await node.stop();
    }
  }
};

async function sample(chain: ChainName, node: Watched): Promise<Sample[]> {
  const witness: Witness = await (await import(`./fees/${chain}.js`)).witness(node);
  const samples: Sample[] = [];
  try {
    await everyWrite(node, witness, async (write) => {
      const { name, backend, verb, args } = write;
      const quote: Quote = await Reflect.apply(backend.estimate, backend, [verb, ...args]);
      const outcome = await send(write);
      const fees = await Promise.all(outcome.transactions.map(witness.paid));
      const paid = fees.reduce((sum, fee) => sum + fee, 0n);
      samples.push({
        name,
        error: (100 * Math.abs(Number(quote.fee - paid))) / Number(paid),
        overMaxFee: paid > quote.maxFee,
      });
      return outcome;
    });
  } finally {
    await witness.close();
  }
  return samples;
}

function findings(chain: ChainName, samples: readonly Sample[]): Finding[] {
  const errors = summarize(samples.map(({ error }) => error));
  const worst = samples.reduce((one, other) => (other.error > one.error ? other : one));
  return [
    {
      what: "Estimate against fee paid: median error",
      chain,
      value: errors.median,
      unit: "%",
      atMost: 2,
      from: { "error %": errors, operations: samples.length },
    },
    {
      what: "Estimate against fee paid: worst error",
      chain,
      value: worst.error,
      unit: "%",
      atMost: 5,
      ...(worst.error > 0 && { from: { [`${worst.name} %`]: worst.error } }),
    },
    {
      what: "Fees over the quote's maxFee",
      chain,
      value: samples.filter(({ overMaxFee }) => overMaxFee).length,
      unit: "operations",
      atMost: 0,
    },
  ];
}
