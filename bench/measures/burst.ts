import { setTimeout as sleep } from "node:timers/promises";
import { type Backend, createEscrows, type TermsInput } from "@crosshold/core";
import type { ChainName } from "../chains/chains.js";
import { type Node, startNode } from "../chains/start-node.js";
import { type Finding, type Measure, summarize } from "../measure.js";
import { fewestBlocks } from "./burst/fewest-blocks.js";

const ESCROWS = 100;
const MOST_ROUNDS = 3;

export const measure: Measure = async function* ({ chains, rounds }) {
  for (const chain of chains) {
    const node = await startNode(chain, { blockTime: "1s" });
    try {
      yield* await bursts(chain, node, Math.min(rounds, MOST_ROUNDS));
    } finally {
      await node.stop();
    }
  }
};

async function bursts(chain: ChainName, node: Node, rounds: number): Promise<Finding[]> {
  const [account, seller] = node.accounts;
  const escrows = await createEscrows(
    { backends: { buyer: node.config(account) } },
    { adapters: [node.adapter] },
  );
  try {
    const buyer = await escrows.backend("buyer");
    const terms = {
      seller: seller?.address ?? "",
      amount: "1",
      expiresAt: (await node.time()) + 86_400,
      fund: true,
    };
    await buyer.initiate(terms);

    const samples: (Burst & { load: number; fewest: number })[] = [];
    for (let round = 0; round < rounds; round++) {
      const sample = await burst(buyer, terms);
      samples.push({ ...sample, ...(await fewestBlocks(chain, node.url, sample.transactions)) });
    }
    const over = (pick: (sample: (typeof samples)[number]) => number) => summarize(samples.map(pick));
    return [
      {
        what: `${ESCROWS} escrows at once: not funded`,
        chain,
        value: samples.reduce((sum, { funded }) => sum + ESCROWS - funded, 0),
        unit: "escrows",
        atMost: 0,
        from: { "sent escrows": ESCROWS * rounds },
      },
      {
        what: `${ESCROWS} escrows at once: blocks over the fewest`,
        chain,
        value: over(({ blocks, fewest }) => blocks / fewest).median,
        unit: "×",
        atMost: 1.5,
        from: {
          "first to last, blocks": over(({ blocks }) => blocks),
          "call to last, blocks": over(({ sinceCall }) => sinceCall),
          "fewest blocks": over(({ fewest }) => fewest),
          "load, full blocks": over(({ load }) => load),
          "last broadcast ms": over(({ broadcastMs }) => broadcastMs),
          "all done ms": over(({ doneMs }) => doneMs),
          "client CPU per escrow ms": over(({ cpuMs }) => cpuMs / ESCROWS),
        },
      },
    ];
  } finally {
    await escrows.close();
  }
}

type Burst = Awaited<ReturnType<typeof burst>>;

async function burst(buyer: Backend, terms: TermsInput) {
  const before = await nextBlock(buyer);
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  let broadcastMs = 0;
  const onProgress = ({ stage }: { stage: string }) => {
    if (stage === "broadcast") broadcastMs = performance.now() - start;
  };
  const outcomes = await Promise.allSettled(
    Array.from({ length: ESCROWS }, () => buyer.initiate(terms, { onProgress })),
  );
  const [doneMs, { user, system }] = [performance.now() - start, process.cpuUsage(cpu)];

  for (const outcome of outcomes) if (outcome.status === "rejected") console.error(String(outcome.reason));
  const results = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  if (results.length === 0) throw new Error("Every escrow of a burst failed.");
  const transactions = results.flatMap((result) => result.transactions);
  const heights = transactions.map(({ height }) => height);
  return {
    transactions,
    funded: new Set(results.filter(({ escrow }) => escrow.state === "funded").map(({ escrow }) => escrow.id))
      .size,
    blocks: Math.max(...heights) - Math.min(...heights) + 1,
    sinceCall: Math.max(...heights) - before,
    broadcastMs,
    doneMs,
    cpuMs: (user + system) / 1_000,
  };
}

/** A burst that began late in a block would spill into the next, however fast the client. */
async function nextBlock(backend: Backend): Promise<number> {
  const { height: first } = await backend.head();
  for (;;) {
    const { height } = await backend.head();
    if (height > first) return height;
    await sleep(5);
  }
}
