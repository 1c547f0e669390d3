import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type FaultProxy, startProxy } from "@crosshold/conformance/proxy";
import { type Asset, hashSecret } from "@crosshold/core";
import type { Step } from "../baselines/baseline.js";
import type { ChainName } from "../chains/chains.js";
import { farDeadline, openBaseline, openCrosshold } from "../chains/sides.js";
import { type Node, startNode } from "../chains/start-node.js";
import type { Measure } from "../measure.js";
import { startDelay } from "../wire/delay.js";
import { roundTripsBeforeBroadcast } from "../wire/depth.js";

/** Long enough that requests which do not wait for each other all leave before the first reply. */
const DELAY = 50;

type Counts = Record<string, number>;

/** How many round trips, one after another, a write on a warm connection makes before it is broadcast. */
export const measure: Measure = async function* ({ chains }) {
  for (const chain of chains) {
    const node = await startNode(chain);
    const line = await startDelay(node.url, DELAY);
    const proxy = await startProxy(line.url);
    const finding = (what: string, counts: Counts, beside: Counts = {}) => {
      const from = { ...counts, ...beside };
      return { what, chain, value: worst(counts), unit: "round trips", atMost: 2, from };
    };
    try {
      const baseline = worst(await countBaseline(chain, node, proxy));
      yield finding("Before a broadcast, coin", await countCrosshold(node, proxy), { baseline });
      if (node.token)
        yield finding("Before a broadcast, token", await countCrosshold(node, proxy, node.token));
    } finally {
      await proxy.stop();
      await Promise.all([line.stop(), node.stop()]);
    }
  }
};

const worst = (counts: Counts) => Math.max(...Object.values(counts));

function counter({ traffic }: FaultProxy) {
  const counts: Counts = {};
  const step: Step = async (name, work) => {
    // Whatever the step before left in flight must not pass for this one's.
    await sleep(2 * DELAY);
    const start = traffic.length;
    const result = await work();
    if (name !== "query") counts[name] = roundTripsBeforeBroadcast(traffic.slice(start));
    return result;
  };
  return { counts, step };
}

async function countBaseline(chain: ChainName, node: Node, proxy: FaultProxy): Promise<Counts> {
  const { counts, step } = counter(proxy);
  const expiresAt = await farDeadline(node);
  const { lifecycle, close } = await openBaseline(chain, node, proxy.url);
  try {
    await lifecycle(expiresAt, (_name, work) => work());
    await lifecycle(expiresAt, step);
    return counts;
  } finally {
    await close();
  }
}

async function countCrosshold(node: Node, proxy: FaultProxy, asset?: Asset): Promise<Counts> {
  const { counts, step } = counter(proxy);
  const expiresAt = await farDeadline(node);
  const { buyer, seller, close, ...opened } = await openCrosshold(node, proxy.url);
  const terms = { ...opened.terms, asset, expiresAt };
  try {
    const { escrow: warmUp } = await buyer.initiate({ ...terms, fund: true });
    await buyer.approve(warmUp.id);
    await seller.approve(warmUp.id);

    const { escrow: mutual } = await step("initiate", () => buyer.initiate(terms));
    await step("deposit", () => buyer.deposit(mutual.id));
    await step("buyer approves", () => buyer.approve(mutual.id));
    const approved = await step("seller approves", () => seller.approve(mutual.id));

    const secret = randomBytes(32);
    const release = { kind: "hashlock", hash: hashSecret(secret) } as const;
    const lock = await step("funded hashlock", () => buyer.initiate({ ...terms, release, fund: true }));
    const claimed = await step("claim", () => seller.approve(lock.escrow.id, { secret }));

    const { escrow: unfunded } = await buyer.initiate(terms);
    const cancelled = await step("cancel", () => buyer.cancel(unfunded.id));
    const { escrow: funded } = await buyer.initiate({ ...terms, fund: true });
    await node.setTime(expiresAt + 60);
    const refunded = await step("refund", () => buyer.cancel(funded.id));

    const ends = [approved, claimed, cancelled, refunded].map(({ escrow }) => escrow.state);
    assert.deepEqual(ends, ["completed", "completed", "cancelled", "cancelled"]);
    return counts;
  } finally {
    await close();
  }
}
