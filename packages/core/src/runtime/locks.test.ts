import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Locks } from "./locks.js";
import { systemClock } from "./system-clock.js";
import { Wait } from "./wait.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  ["not at all when nothing is queued", [], 0],
  ["until the queued tasks are done", [100, 200], 300],
  ["no longer than its limit to a task that hangs", [60_000], 2_000],
])("giveWay waits %s", async (_, lengths, expected) => {
  const [locks, wait, start] = [new Locks(), new Wait(systemClock, undefined, undefined), Date.now()];
  for (const length of lengths) void locks.hold("turn", wait, () => wait.sleep(length));
  const waited = locks.giveWay("turn", wait, 2_000).then(() => Date.now() - start);
  await vi.runAllTimersAsync();
  expect(await waited).toBe(expected);
});
