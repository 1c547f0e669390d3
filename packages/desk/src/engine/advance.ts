import type { SwapRecord } from "../record.js";
import { tendCounterLock } from "./counter-lock.js";
import { findCounterLock } from "./find-lock.js";
import { clockOf, observe, type Sighting } from "./observe.js";
import { outlook, stateAfter } from "./outlook.js";
import { tendOwnLock } from "./own-lock.js";
import { type Engine, Pass, type PassOptions } from "./pass.js";

/**
 * Reads both chains, does what is due, and stores where the swap stands. It goes by what the chains show and
 * not by what happened last, so it can be cut short anywhere. Hold the swap's lock.
 */
export async function advance(engine: Engine, record: SwapRecord, options: PassOptions): Promise<SwapRecord> {
  if (record.state !== "offered" && record.state !== "open") return record;
  const pass = new Pass(engine, record, options);
  await (record.state === "offered" ? lapse(pass) : tend(pass)).catch((error: unknown) => pass.fail(error));

  const { id, state } = pass.record;
  const paidOut = state === "completed" || state === "refunded";
  const problem = paidOut ? undefined : [...pass.problems].join(" ") || undefined;
  if (!options.signal.aborted) pass.change({ problem });
  pass.change(outlook(pass.record, engine.safety.margin));
  if (state !== record.state) {
    pass.change({ settledAt: Math.floor(Date.now() / 1000) });
    engine.published.delete(id);
  }
  await pass.save();

  if (problem && problem !== record.problem)
    engine.logger.warn({ swap: id, problem }, "a swap met a problem");
  if (state !== record.state) engine.logger.info({ swap: id, state }, "a swap has settled");
  return pass.record;
}

async function lapse(pass: Pass): Promise<void> {
  if ((await clockOf(pass, "give")) > (pass.record.validUntil ?? 0)) pass.change({ state: "abandoned" });
}

/** Each leg goes ahead by itself, so that a chain that is down holds up nothing on the other. */
async function tend(pass: Pass): Promise<void> {
  const own = observe(pass, "give");
  const counter = findCounterLock(pass, own).then((): Sighting | Promise<Sighting> =>
    pass.record.get ? observe(pass, "get") : {},
  );
  const tasks = [
    own.then((seen) => tendOwnLock(pass, seen, counter)),
    counter.then((seen) => tendCounterLock(pass, seen, own)),
  ];
  await Promise.all(tasks.map((task) => task.catch((error: unknown) => pass.fail(error))));

  const counterExpired = await counter.then(
    ({ final }) => final?.expired === true,
    () => false,
  );
  pass.change({ state: stateAfter(pass.record, counterExpired) });
}
