import { expect, onTestFinished, test, vi } from "vitest";

const HOSTILE = `'); DROP TABLE crosshold.swaps; -- \u0000 \ud800 \\ " {a,b} 🙂`;

/** The store reads only these three fields of a record. */
export const record = (id, state = "open", rest = {}) => ({ id, hash: `hash of ${id}`, state, ...rest });
export const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Takes a lock and keeps it until `release`. */
export function take(store, name) {
  return new Promise((taken, failed) => {
    const done = store.lock(
      name,
      (lost) => new Promise((end) => taken({ lost, release: () => Promise.all([end(), done]) })),
    );
    done.catch(failed);
  });
}

/** Schedules passes until the test ends, or `stop`. */
export function schedule(store, pass, options = {}) {
  const controller = new AbortController();
  const errors = [];
  const onError = (error) => errors.push(error);
  const done = store.schedule({ pass, interval: 20, signal: controller.signal, onError, ...options });
  const stop = () => {
    controller.abort();
    return done;
  };
  onTestFinished(stop);
  return { errors, stop };
}

/** What holds on both databases. `workers` gives two workers' stores on one database. */
export function testStore(workers) {
  test("refuses a known id or hash, and keeps the first swap", async () => {
    const [one, two] = workers();
    const first = record("first", "offered");
    const inserted = await Promise.all([one.insert(first), two.insert(first)]);
    expect(inserted.toSorted()).toEqual([false, true]);
    expect(await two.insert({ ...first, id: "other" })).toBe(false);
    expect(await two.insert({ ...first, hash: "other" })).toBe(false);
    expect([await two.read("first"), await two.read("other")]).toEqual([first, undefined]);
  });

  test("lists by state, oldest first, however swaps are updated", async () => {
    const [one, two] = workers();
    for (const id of ["z", "y", "x"]) await one.insert(record(id, "refunded"));
    await one.update(record("z", "lost", { note: "later" }));
    expect(await two.list(["lost"])).toEqual([record("z", "lost", { note: "later" })]);
    expect((await two.list(["refunded", "lost"])).map(({ id }) => id)).toEqual(["z", "y", "x"]);
    expect((await two.list()).map(({ id }) => id).slice(-3)).toEqual(["z", "y", "x"]);
    expect(await two.list([])).toEqual([]);
    await expect(one.update(record("unknown"))).rejects.toMatchObject({ code: "NOT_FOUND" });
  });

  test("gives any text back as it was", async () => {
    const [one, two] = workers();
    const swap = record(HOSTILE, "abandoned", { note: HOSTILE });
    await one.insert(swap);
    await one.saveScan(HOSTILE, 1, [{ key: HOSTILE, id: HOSTILE }]);
    expect(await two.read(HOSTILE)).toEqual(swap);
    expect(await two.lock(HOSTILE, () => two.candidates(HOSTILE, HOSTILE))).toEqual([HOSTILE]);
  });

  test("keeps each source's height, and each of its candidates once", async () => {
    const [one, two] = workers();
    const found = (...ids) => ids.map((id) => ({ key: "key", id }));
    expect(await two.scannedHeight("a")).toBeUndefined();
    await one.saveScan("a", 0, []);
    expect(await two.scannedHeight("a")).toBe(0);
    await one.saveScan("a", 5, found("2", "1", "1"));
    await one.saveScan("a", 2 ** 40, [...found("2", "0"), { key: "other", id: "3" }]);
    await one.saveScan("b", 1, found("4"));
    expect(await two.scannedHeight("a")).toBe(2 ** 40);
    expect(await two.candidates("a", "key")).toEqual(["2", "1", "0"]);
  });

  test("lets one holder at a time have a lock, and frees it when the work throws", async () => {
    const stores = workers();
    const steps = [];
    const results = await Promise.allSettled(
      Array.from({ length: 20 }, (_, index) =>
        stores[index % 2].lock("signer", async () => {
          steps.push("in");
          await stores[0].list();
          steps.push("out");
          if (index < 4) throw new Error("failed");
        }),
      ),
    );
    expect(steps).toEqual(results.flatMap(() => ["in", "out"]));
    expect(results.filter(({ status }) => status === "rejected")).toHaveLength(4);
  });

  test("does not run work whose lock is held, or whose wait was given up", async () => {
    const [one, two] = workers();
    const work = vi.fn(async () => "ran");
    const { release } = await take(one, "held");
    for (const store of [one, two]) {
      expect(await store.tryLock("held", work)).toBeUndefined();
      const signal = AbortSignal.timeout(100);
      await expect(store.lock("held", work, { signal })).rejects.toMatchObject({ code: "TIMEOUT" });
      expect(await store.tryLock("held", work)).toBeUndefined();
    }
    await release();
    expect(work).not.toHaveBeenCalled();
    expect(await two.lock("held", work)).toBe("ran");
  });

  test("serves queries while more locks are held than there are connections", async () => {
    const [one] = workers();
    const held = await Promise.all(Array.from({ length: 150 }, (_, index) => take(one, `swap ${index}`)));
    expect(await one.read("unknown")).toBeUndefined();
    await Promise.all(held.map(({ release }) => release()));
  });

  test("gives open swaps passes again and again, whatever becomes of the others' passes", async () => {
    const [one] = workers();
    const passes = { stuck: 0, failing: 0, late: 0 };
    let unstick;
    await Promise.all([record("stuck"), record("failing"), record("over", "completed")].map(one.insert));
    const { errors, stop } = schedule(one, async (id) => {
      passes[id]++;
      if (id === "failing") throw new Error("failed");
      if (id === "stuck") await new Promise((resolve) => (unstick = resolve));
    });
    await until(() => expect(passes.failing).toBeGreaterThan(2));
    await one.insert(record("late"));
    await until(() => expect(passes.late).toBeGreaterThan(2));
    const stopped = stop();
    unstick();
    await stopped;
    expect(Object.keys(passes)).toEqual(["stuck", "failing", "late"]);
    expect(passes.stuck).toBe(1);
    expect(errors.map(({ message }) => message)).toEqual(Array(passes.failing).fill("failed"));
    for (const id of Object.keys(passes)) await one.update(record(id, "completed"));
  });

  test("waits the interval between passes, but not after a restart", async () => {
    const [one] = workers();
    const passes = [];
    for (const id of ["early", "next"]) {
      const { stop } = schedule(one, async (id) => passes.push(id), { interval: 3_600_000 });
      await one.insert(record(id));
      await until(() => expect(passes).toContain(id));
      await one.insert(record(`after ${id}`));
      await until(() => expect(passes).toContain(`after ${id}`));
      await stop();
      await one.update(record(`after ${id}`, "completed"));
    }
    expect(passes.toSorted()).toEqual(["after early", "after next", "early", "early", "next"]);
  });
}
