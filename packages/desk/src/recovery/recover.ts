import {
  type Backend,
  CrossholdError,
  type Escrow,
  hashSecret,
  isCrossholdError,
  type WaitOptions,
} from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import type { Context } from "../context.js";
import { owes, stateOf } from "../engine/observe.js";
import { outlook } from "../engine/outlook.js";
import { otherSide, swapId } from "../protocol/deal.js";
import { formatLockKey, parseLockKey } from "../protocol/lock-key.js";
import { deriveSecret } from "../protocol/secret.js";
import { type SwapRecord, swapLock, toSwap } from "../record.js";
import type { Store } from "../store/index.js";
import type { Swap } from "../swap.js";
import { canSwap, counterLockAmong, listAll, rebuildLeg } from "./rebuild.js";

/** An escrow with a swap's key, and where it was listed. */
interface Listed {
  readonly backend: Backend;
  readonly escrow: Escrow;
}

/** Stores every unsettled swap that the chains show and the store lacks. A failure is thrown after the rest is done. */
export async function recover(context: Context, options: WaitOptions): Promise<Swap[]> {
  const { escrows, store } = context;
  const failures = new Map<string, unknown>();
  const lists = await Promise.all(
    escrows.names.map((name) =>
      listLocks(context, name, options).catch((error: unknown) => {
        failures.set(name, error);
        return [];
      }),
    ),
  );

  const incoming = new Map<string, Listed[]>();
  for (const listed of lists.flat()) {
    const { seller, key } = listed.escrow;
    if (seller !== listed.backend.address) continue;
    if (!incoming.has(key)) incoming.set(key, []);
    incoming.get(key)?.push(listed);
  }

  const swaps: Swap[] = [];
  for (const own of lists.flat().filter(({ backend, escrow }) => escrow.buyer === backend.address)) {
    const record = await rebuild(context, own, incoming, options).catch((error: unknown) => {
      failures.set(own.backend.name, error);
    });
    if (record && (await restore(store, record))) swaps.push(toSwap(record));
  }
  if (failures.size > 0) throw incomplete(failures, swaps.length);
  return swaps;
}

/** A stored swap is kept, unless it was abandoned in the belief that nothing had been locked. */
async function restore(store: Store, record: SwapRecord): Promise<boolean> {
  if (await store.insert(record)) return true;
  return store.lock(swapLock(record.id), async () => {
    if ((await store.read(record.id))?.state !== "abandoned") return false;
    await store.update(record);
    return true;
  });
}

async function listLocks({ escrows }: Context, name: string, options: WaitOptions): Promise<Listed[]> {
  const backend = await escrows.backend(name, options);
  if (!canSwap(backend)) return [];
  const locks = await listAll(backend, options, ({ key }) => parseLockKey(key) !== undefined);
  return locks.map((escrow) => ({ backend, escrow }));
}

async function rebuild(
  context: Context,
  { backend, escrow }: Listed,
  incoming: ReadonlyMap<string, readonly Listed[]>,
  options: WaitOptions,
): Promise<SwapRecord | undefined> {
  const key = parseLockKey(escrow.key);
  if (!key || escrow.release.kind !== "hashlock") return undefined;
  const { side, nonce, tolerance } = key;
  const { hash } = escrow.release;
  const counterKey = formatLockKey({ ...key, side: otherSide(side) });
  const others = incoming.get(counterKey) ?? [];
  const match = counterLockAmong(
    escrow,
    others.map((other) => other.escrow),
  );
  if (!isUnsettled(escrow, match?.escrow)) return undefined;
  if (side === "maker" && hashSecret(deriveSecret(context.key, nonce)) !== hash) {
    context.logger.warn(
      { id: escrow.id },
      "this lock was made with another desk key; recover it with that one",
    );
    return undefined;
  }

  const give = await rebuildLeg(backend, escrow, `${escrow.amount - tolerance[side]}`, options);
  const home = others.find((other) => other.escrow === match?.escrow)?.backend;
  const get =
    match && home && (await rebuildLeg(home, match.escrow, match.deal[otherSide(side)].netAmount, options));
  const record: SwapRecord = {
    version: 1,
    id: swapId(hash),
    hash,
    side,
    state: "open",
    // The list shows the newest block. Whether a lock has ended is left for a final one to say.
    give: { ...give, state: "locked" },
    ...(get
      ? { deal: match.deal, get: { ...get, state: "locked" } }
      : { search: { key: counterKey, listed: {} } }),
    next: "none",
    createdAt: Math.floor(Date.now() / 1000),
  };
  return { ...record, ...outlook(record, context.safety.margin) };
}

/** Whether either lock still holds something that is, or can become, this desk's. */
function isUnsettled(own: Escrow, counter: Escrow | undefined): boolean {
  if (stateOf(own) === "locked" || owes(own, "give") || owes(counter, "get")) return true;
  return stateOf(own) === "claimed" && stateOf(counter) === "locked" && !counter?.expired;
}

function incomplete(failures: ReadonlyMap<string, unknown>, stored: number): CrossholdError {
  const [cause] = failures.values();
  const reasons = [...failures].map(
    ([name, error]) => `Backend ${quoted(name)}: ${error instanceof Error ? error.message : error}`,
  );
  return new CrossholdError(
    isCrossholdError(cause) ? cause.code : "INTERNAL",
    `Recovery is incomplete. Swaps found and stored: ${stored}. Run the desk to settle those, and recover again for the rest. ${reasons.join(" ")}`,
    { cause },
  );
}
