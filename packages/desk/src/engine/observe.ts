import { type Backend, type Escrow, isCrossholdError, type Pending } from "@crosshold/core";
import { findBackend } from "../context.js";
import type { LegRecord } from "../record.js";
import { isLock, settleIntent } from "./intents.js";
import type { LegName, Pass } from "./pass.js";

/** A leg's escrow at the newest block and at the newest final one, where it exists there. */
export interface Sighting {
  readonly latest?: Escrow;
  readonly final?: Escrow;
}

/** The backend that acts for this desk on a leg. */
export function backendOf(pass: Pass, name: LegName): Promise<Backend> {
  const { chain, contract, payer, payee } = pass.leg(name);
  const place = { chain, contract, address: name === "give" ? payer : payee };
  return findBackend(pass.engine, place, pass.briefly);
}

/** Reads from a leg's chain, and fails at once while that chain is known to be down. */
export function readChain<T>(pass: Pass, name: LegName, read: (backend: Backend) => Promise<T>): Promise<T> {
  return pass.engine.outages.read(pass.leg(name).chain, async () => read(await backendOf(pass, name)));
}

export async function clockOf(pass: Pass, name: LegName): Promise<number> {
  return (await readChain(pass, name, (backend) => backend.head(pass.briefly))).time;
}

export async function queryIfAny(
  pass: Pass,
  backend: Backend,
  id: string,
  final: boolean,
): Promise<Escrow | undefined> {
  try {
    return await backend.query(id, { ...pass.briefly, final });
  } catch (error) {
    if (isCrossholdError(error, "NOT_FOUND")) return undefined;
    throw error;
  }
}

export function stateOf(escrow: Escrow | undefined): LegRecord["state"] {
  if (escrow?.state === "funded") return "locked";
  if (escrow?.state === "completed") return "claimed";
  return escrow?.state === "cancelled" && (escrow.payout || escrow.payoutUnknown) ? "refunded" : "unlocked";
}

/** Whether a leg's escrow holds a credit for this desk. */
export function owes(escrow: Escrow | undefined, name: LegName): boolean {
  return escrow?.credits.some(({ party }) => party === (name === "give" ? "buyer" : "seller")) ?? false;
}

export const hasEnded = ({ state }: LegRecord) => state === "claimed" || state === "refunded";

/** Brings a leg's record up to date with its chain: what is final there, and what became of each intent. */
export async function observe(pass: Pass, name: LegName): Promise<Sighting> {
  const { intents } = pass.leg(name);
  if (intents.length === 0) return look(pass, name);

  // The clock is read first: whatever landed before that block is then in the sighting.
  const { time } = await readChain(pass, name, (backend) => backend.head({ ...pass.briefly, final: true }));
  const sighting = await look(pass, name);
  const awaitsFinality = sighting.latest?.state !== sighting.final?.state;
  if (awaitsFinality) return sighting;

  const backend = await backendOf(pass, name);
  const moot = (pending: Pending) => isMoot(pass.leg(name), pending, time);
  const settled = await Promise.allSettled(
    intents.map((each) => settleIntent(pass, name, backend, each, moot(each.pending))),
  );
  for (const result of settled) if (result.status === "rejected") throw result.reason;
  return look(pass, name);
}

/** Whether a transaction can change nothing any more, given the time of the chain's final block. */
function isMoot(leg: LegRecord, pending: Pending, time: number): boolean {
  const expired = time > leg.expiresAt;
  if (isLock(pending))
    return leg.state !== "unlocked" || (expired && (leg.id !== undefined || !pending.last));
  if (pending.verb === "withdraw") return !leg.owed;
  return hasEnded(leg) || (pending.verb === "approve" && expired);
}

async function look(pass: Pass, name: LegName): Promise<Sighting> {
  const { id } = pass.leg(name);
  if (id === undefined) return {};
  const [latest, final] = await readChain(pass, name, (backend) =>
    Promise.all([queryIfAny(pass, backend, id, false), queryIfAny(pass, backend, id, true)]),
  );
  const state = stateOf(final);
  // What is final does not go back, whatever a node that lags may say.
  const behind = state === "unlocked" || (state === "locked" && hasEnded(pass.leg(name)));
  if (!behind) pass.changeLeg(name, { state, owed: owes(final, name) || undefined });
  return { latest, final };
}
