import { Recent, unlessPruned } from "@crosshold/core/adapter";
import type { Block, Chain } from "../dialect.js";
import { noticeOf } from "./notice.js";
import { getPastEscrow } from "./stored.js";

/** Whether a cancelled escrow had held its deposit. */
export type Funding = "funded" | "unfunded" | "unknown";

const REMEMBERED = 1_000;

/** Finds out whether escrows that are cancelled at a block had been funded, which `get_escrow` does not say. */
export function fundingFinder(chain: Chain, contract: () => string) {
  const found = new Recent<{ readonly funding: Funding; readonly at: Block }>(REMEMBERED);

  return async (id: bigint, at: Block): Promise<Funding> => {
    const known = found.get(String(id));
    // An answer holds for as long as the block that it was found at stays on the chain.
    if (known && (await unlessPruned(chain.blockAt(known.at.height)))?.hash === known.at.hash) {
      return known.funding;
    }
    const funding = await search(chain, contract(), id, at.height);
    if (funding !== "unknown") found.set(String(id), { funding, at });
    return funding;
  };
}

/**
 * An escrow's state only moves forward, so its history can be bisected. The steps back double until one passes
 * the cancellation: a recent one is found at once, and any within 2 log₂(age) looks.
 */
async function search(chain: Chain, contract: string, id: bigint, height: number): Promise<Funding> {
  const stateAt = async (at: number) => {
    const escrow = await getPastEscrow(chain, contract, id, (await chain.blockAt(at)).hash);
    return escrow?.state ?? "absent";
  };

  let cancelled = height;
  let before = -1;
  let wasCreated = false;
  for (let step = 1; cancelled - before > 1; step *= 2) {
    const at = Math.max(cancelled - step, Math.floor((before + cancelled) / 2));
    const state = await unlessPruned(stateAt(at));
    if (state === "funded") return "funded";
    if (state === "cancelled") cancelled = at;
    else [before, wasCreated] = [at, state === "created"];
  }

  // A deposit may share the cancellation's block, and then no state ever showed it.
  const emitted = await unlessPruned(chain.emitted(contract, cancelled, cancelled));
  if (!emitted) return "unknown";
  const types = emitted.events.map(noticeOf).flatMap((notice) => (notice?.id === id ? [notice.type] : []));
  if (types.includes("funded")) return "funded";
  const sawItEnd = types.includes("cancelled") || types.includes("settled");
  return sawItEnd && (wasCreated || types.includes("initiated")) ? "unfunded" : "unknown";
}
