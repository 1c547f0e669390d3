import { type Backend, type Escrow, LIMITS, parseId, type WaitOptions } from "@crosshold/core";
import type { Deal } from "../protocol/deal.js";
import { rebuildDeal } from "../protocol/lock.js";
import { type LegRecord, newLeg } from "../record.js";

export const canSwap = ({ address, contract, capabilities }: Backend) =>
  address !== undefined && contract !== undefined && capabilities.releases.includes("hashlock");

/** The escrows of a backend's account that `keep` accepts, from its whole history. */
export async function listAll(
  backend: Backend,
  options: WaitOptions,
  keep: (escrow: Escrow) => boolean,
): Promise<Escrow[]> {
  const kept: Escrow[] = [];
  let cursor: string | undefined;
  do {
    const page = await backend.list({ ...options, limit: LIMITS.pageSize, cursor });
    kept.push(...page.escrows.filter(keep));
    cursor = page.cursor;
  } while (cursor !== undefined);
  return kept;
}

/** The escrow that `own` commits to in every term, with their deal. Of twins, one that was paid or can be. */
export function counterLockAmong(
  own: Escrow,
  others: readonly Escrow[],
): { escrow: Escrow; deal: Deal } | undefined {
  const matches = others.flatMap((escrow) => {
    const deal = rebuildDeal(own, escrow);
    return deal ? [{ escrow, deal }] : [];
  });
  const inState = (state: Escrow["state"]) => matches.find(({ escrow }) => escrow.state === state);
  return inState("completed") ?? inState("funded") ?? matches.find(({ escrow }) => escrow.payout);
}

/** The record of a leg, from its escrow. Its state is left for a read of the final block to tell. */
export async function rebuildLeg(
  backend: Backend,
  escrow: Escrow,
  netAmount: string,
  options: WaitOptions,
): Promise<LegRecord> {
  const { id, asset, amount, buyer: payer, seller: payee, expiresAt = 0, asOf } = escrow;
  const { chain, contract } = parseId(id);
  const { symbol, decimals } = await backend.describe(asset, options);
  const { name, feeCurrency } = backend;
  const place = { backend: name, chain, contract, feeCurrency, since: asOf.height };
  const terms = { asset, symbol, decimals, amount, netAmount: BigInt(netAmount), payer, payee, expiresAt };
  return { ...newLeg({ ...place, ...terms }), id };
}
