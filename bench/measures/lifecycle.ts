import type { Parties } from "../baselines/baseline.js";
import type { ChainName } from "../chains/chains.js";
import { farDeadline, openBaseline, openCrosshold } from "../chains/sides.js";
import { type Node, startNode } from "../chains/start-node.js";
import { type Measure, summarize } from "../measure.js";
import { startDelay } from "../wire/delay.js";

/** Without a delay a lifecycle is mostly CPU, and takes several runs to settle as the JIT compiles it. */
const CASES = [
  { what: "Lifecycle, no added delay", delay: 0, warmUps: 5, atMost: 1.1 },
  { what: "Lifecycle, 50 ms a round trip", delay: 50, warmUps: 1, atMost: 0.8 },
];

/** The time of a whole escrow, over the time that the chain's own SDK takes. */
export const measure: Measure = async function* ({ chains, rounds }) {
  for (const chain of chains) {
    const node = await startNode(chain);
    try {
      for (const { what, delay, warmUps, atMost } of CASES) {
        const line = await startDelay(node.url, delay);
        const [ours, theirs] = await race(chain, node, line.url, warmUps, rounds).finally(line.stop);
        const from = { "Crosshold ms": ours, "baseline ms": theirs };
        yield { what, chain, value: ours.median / theirs.median, unit: "× baseline", atMost, from };
      }
    } finally {
      await node.stop();
    }
  }
};

async function race(chain: ChainName, node: Node, url: string, warmUps: number, rounds: number) {
  const expiresAt = await farDeadline(node);
  const ours: number[] = [];
  const theirs: number[] = [];
  const sides: { parties: Parties; samples: number[] }[] = [];
  try {
    sides.push({ parties: await openCrosshold(node, url), samples: ours });
    sides.push({ parties: await openBaseline(chain, node, url), samples: theirs });
    for (let round = 0; round < warmUps + rounds; round++) {
      for (const { parties, samples } of sides) samples.push(await time(parties, expiresAt));
      sides.reverse();
    }
  } finally {
    await Promise.all(sides.map(({ parties }) => parties.close()));
  }
  return [summarize(ours.slice(warmUps)), summarize(theirs.slice(warmUps))] as const;
}

async function time(parties: Parties, expiresAt: number): Promise<number> {
  let total = 0;
  await parties.lifecycle(expiresAt, async (_name, work) => {
    const start = performance.now();
    const result = await work();
    total += performance.now() - start;
    return result;
  });
  return total;
}
