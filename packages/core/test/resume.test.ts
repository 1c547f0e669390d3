import { expect, test } from "vitest";
import { world } from "./world.js";

test("a watch that resumes on a node that lags tells of no withdrawal before it happens", async () => {
  let latest;
  const staleReads = [];
  const { chain, buyer, seller, terms } = await world({
    faults: (real) => ({
      async read(...args) {
        latest = staleReads.pop() ?? (await real.read(...args));
        return latest;
      },
    }),
  });
  const { id } = (await buyer.initiate({ ...terms, fund: true })).escrow;
  const funded = latest;
  await chain.setReceiving(seller.address, false);
  await buyer.approve(id);
  await seller.approve(id);
  let cursor;
  for await (const event of buyer.watch(id)) {
    cursor = event.cursor;
    if (event.type === "completed") break;
  }

  await chain.setReceiving(seller.address, true);
  await seller.withdraw(id);
  staleReads.push(funded);
  const events = [];
  for await (const { type, escrow } of buyer.watch(id, { cursor })) events.push([type, escrow.state]);
  expect(events).toEqual([["withdrawn", "completed"]]);
});
