import { afterEach, expect, test, vi } from "vitest";
import { extensionOf } from "../src/adapter/index.js";
import { CrossholdError } from "../src/index.js";
import { failure, world } from "./world.js";

afterEach(() => vi.useRealTimers());

test("the config's cap holds for every write and for prepare, while estimate still answers", async () => {
  const { buyer, terms, broadcasts } = await world({ settings: { maxFee: 5n } });
  const step = { purpose: "setup", from: buyer.address, call: { call: { verb: "deploy" } } };
  const operation = async () => ({ steps: [step] });
  const extension = extensionOf(buyer);
  for (const attempt of [
    () => buyer.initiate(terms),
    () => buyer.initiate(terms, { maxFee: "1" }),
    () => buyer.deploy(),
    () => buyer.prepare("initiate", terms),
    () => extension.write(operation),
    () => extension.prepare(operation),
  ]) {
    const { code, message } = await failure(attempt());
    expect(code).toBe("FEE_TOO_HIGH");
    expect(message).toContain('the maxFee in the config of backend "buyer"');
  }
  expect(broadcasts).toEqual([]);
  expect((await buyer.estimate("initiate", terms)).maxFee).toBeGreaterThan(buyer.maxFee);
});

test("a call's cap holds where it is the lower", async () => {
  const { buyer, terms } = await world({ settings: { maxFee: "1" } });
  expect((await failure(buyer.initiate(terms, { maxFee: 5n }))).message).toContain("this call's cap");
  expect((await failure(buyer.prepare("initiate", terms, { maxFee: 5n }))).code).toBe("FEE_TOO_HIGH");
  expect((await buyer.initiate(terms)).transactions).toHaveLength(1);
});

test("a replaced transaction is dead only when every version is, and done when any is", async () => {
  const dead = { kind: "dead", error: new CrossholdError("DROPPED", "It is over.") };
  const faults = (real) => ({
    status: async (trace) => {
      if (trace.hash === "unanswered") throw new CrossholdError("NETWORK", "No answer.");
      return { dead, waiting: { kind: "pending" } }[trace.hash] ?? real.status(trace);
    },
  });
  const { buyer, terms } = await world({ faults });
  let pending;
  const onProgress = (progress) => {
    pending ??= progress.pending;
  };
  const { transactions } = await buyer.initiate(terms, { onProgress });
  const settle = (hash, ...earlier) => {
    const replaces = earlier.map((hash) => ({ hash, marks: pending.marks }));
    return buyer.settle({ ...pending, hash, replaces }, { timeout: "300ms" });
  };

  expect((await failure(settle("dead", "dead"))).code).toBe("DROPPED");
  expect((await failure(settle("dead", "waiting"))).code).toBe("OUTCOME_UNKNOWN");
  expect((await failure(settle("dead", "unanswered"))).code).toBe("OUTCOME_UNKNOWN");
  expect((await settle("dead", "unanswered", pending.hash)).transactions).toEqual(transactions);
  expect((await failure(settle("dead", ...Array(11).fill("dead")))).code).toBe("INVALID_INPUT");
});

/** A write in flight on a paused chain, whose node can be taken away. */
async function inFlight(down) {
  const line = { down };
  const through = (request) => async (argument) => {
    if (line.down) throw new CrossholdError("NETWORK", "The node cannot be reached.");
    return request(argument);
  };
  const faults = (real) => ({
    status: through((trace) => real.status(trace)),
    broadcast: through((signed) => real.broadcast(signed)),
  });
  vi.useFakeTimers();
  const { chain, buyer, terms } = await world({ faults, settings: { timeout: "1h", pollInterval: "1s" } });
  await chain.pause();
  const ended = vi.fn((outcome) => outcome);
  const outcome = buyer.initiate(terms).then(ended, ended);
  await vi.advanceTimersByTimeAsync(1_000);
  return { chain, buyer, line, ended, outcome };
}

test.for([
  ["before", true],
  ["after", false],
])("a node that goes away %s it answers a broadcast ends the write as unknown", async ([, down]) => {
  const { line, outcome, ended } = await inFlight(down);
  line.down = true;
  await vi.advanceTimersByTimeAsync(30_000);
  expect(ended).toHaveBeenCalled();
  expect(await outcome).toMatchObject({
    code: "OUTCOME_UNKNOWN",
    cause: { code: "NETWORK" },
    pending: { verb: "initiate" },
  });
  expect(vi.getTimerCount()).toBe(0);
});

test("shorter outages do not add up", async () => {
  const { chain, line, outcome } = await inFlight(false);
  for (const down of [true, false, true, false]) {
    line.down = down;
    await vi.advanceTimersByTimeAsync(20_000);
  }
  await chain.resume();
  await vi.advanceTimersByTimeAsync(2_000);
  expect((await outcome).transactions).toHaveLength(1);
});
