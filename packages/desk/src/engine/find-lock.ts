import type { Backend, Escrow } from "@crosshold/core";
import { otherSide } from "../protocol/deal.js";
import { lockMismatch } from "../protocol/lock.js";
import type { Search } from "../record.js";
import { canSwap, counterLockAmong, listAll, rebuildLeg } from "../recovery/rebuild.js";
import { queryIfAny, readChain, type Sighting } from "./observe.js";
import type { Pass } from "./pass.js";
import { soughtKey, sourceOf } from "./scanner.js";

/** Looks for the other side's lock, if it is not known yet, and records it once it is final and true to the deal. */
export async function findCounterLock(pass: Pass, own: Promise<Sighting>): Promise<void> {
  const { deal, side, give, search } = pass.record;
  const key = soughtKey(pass.record);
  if (!key) return;
  if (search) return searchEverywhere(pass, search, own);
  // The taker locks only after the maker has.
  if (!deal || (side === "maker" && give.id === undefined)) return;

  const found = await readChain(pass, "get", (backend) => candidates(pass, backend, key));
  const flaws = found.map((escrow) => lockMismatch(deal, otherSide(side), escrow));
  const sound = found.filter((_, index) => !flaws[index]);
  const lock = sound.find(({ state }) => state === "funded") ?? sound[0];
  if (lock) pass.changeLeg("get", { id: lock.id });
  else if (flaws[0]) pass.fail(`A lock that names this swap was rejected. ${flaws[0]}`);
}

async function candidates(pass: Pass, backend: Backend, key: string): Promise<Escrow[]> {
  const { scanner, store } = pass.engine;
  // What earlier scans found still counts when this one fails.
  await scanner.catchUp(backend, pass.options.scannedSince).catch((error: unknown) => pass.fail(error));
  const ids = await store.candidates(sourceOf(backend), key);
  const escrows = await Promise.all(ids.map((id) => queryIfAny(pass, backend, id, true)));
  return escrows.filter((escrow) => escrow !== undefined);
}

/** A recovered swap knows only a commitment to its other leg, so any backend may have it. */
async function searchEverywhere(pass: Pass, { key }: Search, own: Promise<Sighting>): Promise<void> {
  const { escrows, outages } = pass.engine;
  const { latest } = await own;
  if (!latest) return;

  async function searchOn(name: string): Promise<void> {
    const backend = await escrows.backend(name, pass.briefly);
    if (!latest || !canSwap(backend)) return;
    const { height } = await backend.head({ ...pass.briefly, final: true });
    // Scans passed this swap's lock by until the swap was stored, so the list is read once after that.
    const listed = pass.record.search?.listed[name];
    const found =
      listed === undefined
        ? await listAll(backend, pass.briefly, (escrow) => escrow.key === key)
        : await candidates(pass, backend, key);
    const match = counterLockAmong(latest, found);
    const get =
      match &&
      (await rebuildLeg(
        backend,
        match.escrow,
        match.deal[otherSide(pass.record.side)].netAmount,
        pass.briefly,
      ));
    const { search } = pass.record;
    if (!search) return;
    if (match) pass.change({ deal: match.deal, get, search: undefined });
    else pass.change({ search: { key, listed: { [name]: height, ...search.listed } } });
  }

  const searches = escrows.names.map((name) => outages.read(`backend ${name}`, () => searchOn(name)));
  await Promise.all(searches.map((each) => each.catch((error: unknown) => pass.fail(error))));
}
