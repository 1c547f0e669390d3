import { expect, test } from "vitest";
import { Logs } from "./logs.js";

test("no log is lost to a node that cuts its answers short without saying so", async () => {
  const all = Array.from({ length: 2_500 }, (_, index) => ({ blockNumber: index >> 2, logIndex: index & 3 }));
  const request = async (method, { fromBlock, toBlock }) =>
    method === "eth_getLogs"
      ? all.filter(({ blockNumber }) => blockNumber >= +fromBlock && blockNumber <= +toBlock).slice(0, 1_000)
      : {};
  const logs = new Logs({ request }, "0x");
  const found = [];
  for (let from = 0; from <= 25_000; ) {
    const page = await logs.page([[]], from, 25_000);
    found.push(...page.logs);
    from = page.to + 1;
  }
  expect(found).toEqual(all);
});
