import { type Backend, type BackendConfig, createEscrows, createSecret } from "@crosshold/core";
import type { Node } from "../../chains/start-node.js";

/** Escrows that are initiated at once. */
const WAVE = 50;

export const RULES = ["hashlock", "mutual"] as const;

/** An escrow to query. */
export interface Probe {
  readonly id: string;
  readonly rule: (typeof RULES)[number];
  readonly age: "oldest" | "newest";
  readonly state: "funded" | "completed";
}

/** A chain whose escrows are all between one buyer and one seller. */
export interface Population {
  readonly node: Node;
  readonly size: number;
  readonly buyer: string;
  readonly probes: readonly Probe[];
}

/** Runs `work` on a backend that has read nothing yet. */
export async function withBackend<T>(
  node: Node,
  main: BackendConfig,
  work: (backend: Backend) => Promise<T>,
): Promise<T> {
  const escrows = await createEscrows({ backends: { main } }, { adapters: [node.adapter] });
  try {
    return await work(await escrows.backend());
  } finally {
    await escrows.close();
  }
}

/** Makes `size` funded escrows. The first four and the last four are probes, and half of those are then settled. */
export async function populate(node: Node, size: number): Promise<Population> {
  const [from, to] = node.accounts;
  if (!from || !to) throw new Error("The devnet has too few accounts.");
  const { secret, hash } = createSecret();
  const terms = { seller: to.address, amount: "0.01", expiresAt: (await node.time()) + 86_400, fund: true };
  const probes: Probe[] = [];

  await withBackend(node, node.config(from), async (buyer) => {
    async function addProbes(age: Probe["age"]) {
      for (const rule of RULES) {
        for (const state of ["funded", "completed"] as const) {
          const release = rule === "hashlock" ? { kind: rule, hash } : { kind: rule };
          probes.push({ id: (await buyer.initiate({ ...terms, release })).escrow.id, rule, age, state });
        }
      }
    }
    await addProbes("oldest");
    for (let left = size - 2 * probes.length; left > 0; left -= WAVE) {
      await Promise.all(Array.from({ length: Math.min(left, WAVE) }, () => buyer.initiate(terms)));
    }
    await addProbes("newest");

    await withBackend(node, node.config(to), async (seller) => {
      for (const { id, rule } of probes.filter(({ state }) => state === "completed")) {
        if (rule === "mutual") await buyer.approve(id);
        await seller.approve(id, rule === "hashlock" ? { secret } : undefined);
      }
    });
  });
  return { node, size, buyer: from.address, probes };
}
