// The adapter must not come to depend on our own node. Each lifecycle runs there and under Chopsticks, from
// one state and on one runtime, and must cost the same.
import { createHash } from "node:crypto";
import { createEscrows } from "@crosshold/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startDevnet } from "../../devnet/index.js";
import { ink } from "../../src/index.js";
import { fork } from "./fork.js";

const DAY = 86_400;
const SECRET = Buffer.alloc(32, 0x5e);

let devnet, chopsticks, start;

beforeAll(async () => {
  devnet = await startDevnet({ clock: "manual" });
  chopsticks = await fork(devnet.url);
  start = await devnet.time();
});
afterAll(async () => {
  await chopsticks?.stop();
  await devnet?.stop();
});

/** Each is the terms that it adds, and the steps from a new escrow to its end. */
const LIFECYCLES = {
  mutual: () => ({
    terms: {},
    steps: async ({ buyer, seller, id }) => [
      await buyer.deposit(id),
      await buyer.approve(id),
      await seller.approve(id),
    ],
  }),
  hashlock: () => ({
    terms: { fund: true, release: { kind: "hashlock", hash: createHash("sha256").update(SECRET).digest() } },
    steps: async ({ seller, id }) => [await seller.approve(id, { secret: SECRET })],
  }),
  time: () => ({
    terms: { fund: true, release: { kind: "time", after: start + DAY } },
    async steps({ seller, id, host }) {
      await expect(seller.approve(id)).rejects.toMatchObject({ code: "TOO_EARLY" });
      await host.setTime(start + DAY + 60);
      return [await seller.approve(id)];
    },
  }),
  payment: () => ({
    terms: { fund: true, release: { kind: "payment", asset: devnet.token, amount: "40" } },
    steps: async ({ seller, id }) => [await seller.approve(id)],
  }),
};

async function run(host, rule) {
  const [buyerConfig, sellerConfig] = devnet.accounts.map((account) => ({
    ...devnet.config(account),
    url: host.url,
  }));
  const escrows = await createEscrows(
    { backends: { buyer: buyerConfig, seller: sellerConfig } },
    { adapters: [ink] },
  );
  try {
    const [buyer, seller] = await Promise.all([escrows.backend("buyer"), escrows.backend("seller")]);
    const { terms, steps } = LIFECYCLES[rule]();
    const base = { seller: seller.address, amount: "25.5", expiresAt: start + 7 * DAY, key: rule };
    const first = await buyer.initiate({ ...base, ...terms });
    const results = [first, ...(await steps({ buyer, seller, id: first.escrow.id, host }))];
    return {
      state: results.at(-1).escrow.state,
      fees: results.flatMap(({ transactions }) => transactions.map(({ fee }) => fee)),
      balances: [(await buyer.balance()).amount, (await seller.balance()).amount],
    };
  } finally {
    await escrows.close();
  }
}

test.each(Object.keys(LIFECYCLES))(
  "a %s escrow completes under Chopsticks, at our node's cost",
  async (rule) => {
    const theirs = await run(chopsticks, rule);
    expect(theirs.state).toBe("completed");
    expect(Math.min(...theirs.fees.map(Number))).toBeGreaterThan(0);
    expect(theirs).toEqual(await run(devnet, rule));
  },
);
