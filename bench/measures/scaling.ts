import { type Node, startNode } from "../chains/start-node.js";
import type { Measure } from "../measure.js";
import { populate } from "./scaling/populate.js";
import { queries } from "./scaling/query.js";
import { walks } from "./scaling/walks.js";

/** Each sample is already the mean of at least a hundred reads. */
const MOST_ROUNDS = 3;

/** Reads among 100 escrows and among 1,000. Each has a node of its own, so that samples can take turns. */
export const measure: Measure = async function* ({ chains, rounds }) {
  for (const chain of chains) {
    const nodes: Node[] = [];
    const populated = async (size: number) => {
      const node = await startNode(chain, { clock: "manual" });
      nodes.push(node);
      return populate(node, size);
    };
    try {
      const [few, many] = [await populated(100), await populated(1_000)];
      for (const findings of [queries(few, many), walks(few, many, Math.min(rounds, MOST_ROUNDS))]) {
        for await (const finding of findings) yield { ...finding, chain };
      }
    } finally {
      await Promise.all(nodes.map((node) => node.stop()));
    }
  }
};
