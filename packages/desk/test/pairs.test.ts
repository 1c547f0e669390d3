import { startDevnet as cosmwasm } from "@crosshold/adapter-cosmwasm/devnet";
import { startDevnet as evm } from "@crosshold/adapter-evm/devnet";
import { startDevnet as ink } from "@crosshold/adapter-ink/devnet";
import { startDevnet as xrpl } from "@crosshold/adapter-xrpl/devnet";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { carries, HOUR, openParty, secretOf } from "./party.js";

const STARTERS = { evm, xrpl, ink, cosmwasm };
const NAMES = Object.keys(STARTERS);
const PAIRS = NAMES.flatMap((give) => NAMES.filter((get) => get !== give).map((get) => [give, get]));
/** No receipt tells an ink! storage deposit, so quotes stand in for them. This is a tenth of the least amount. */
const STORAGE_SLACK = 1e9;

const chains = {};
let maker;
let taker;
/** For each claim of the maker, whether any node had been sent its secret by then. */
const leaked = new Map();
const offers = new Map();

beforeAll(async () => {
  await Promise.all(NAMES.map(async (name) => (chains[name] = await STARTERS[name]({ clock: "manual" }))));
  // No two chains agree on the time.
  for (const [index, name] of NAMES.entries()) await advance(index * 5 * HOUR + 1, [name]);
  const onBroadcast = ({ swap, action, moment }) => {
    if (action !== "claim" || moment !== "before" || leaked.has(swap)) return;
    leaked.set(swap, carries(maker.sent(), secretOf(maker, offers.get(swap))));
  };
  [maker, taker] = await Promise.all([openParty(chains, 0, { onBroadcast }), openParty(chains, 1)]);
});

afterAll(async () => {
  await Promise.all([maker?.close(), taker?.close()]);
  await Promise.all(Object.values(chains).map((chain) => chain.stop()));
});

const advance = (seconds, names = NAMES) =>
  Promise.all(names.map(async (name) => chains[name].setTime((await chains[name].time()) + seconds)));

/** Each party's coin and token on each chain, with the storage deposits that it has paid added back. */
async function holdings() {
  const held = {};
  for (const [side, party] of Object.entries({ maker, taker })) {
    for (const name of NAMES) {
      const backend = await party.escrows.backend(name);
      held[`${side} ${name} native`] = (await backend.balance()).amount + party.storage(name);
      held[`${side} ${name} token`] = (await backend.balance({ asset: chains[name].token })).amount;
    }
  }
  return held;
}

/** Agrees a swap for each pair. Each amount is its own power of two, so that no two errors can cancel out. */
async function agree({ tokenIn }) {
  const before = await holdings();
  const ids = [];
  for (const [index, [give, get]] of PAIRS.entries()) {
    const leg = (backend, which) => ({
      backend,
      amount: (2 ** index / 100).toFixed(2),
      ...(which === tokenIn && { asset: chains[backend].token }),
    });
    const { swap, offer } = await maker.desk.offer({ give: leg(give, "give"), get: leg(get, "get") });
    await maker.desk.confirm((await taker.desk.accept(offer)).acceptance);
    offers.set(swap.id, offer);
    ids.push(swap.id);
  }
  const swaps = async ({ desk }) => (await desk.swaps()).filter(({ id }) => ids.includes(id));

  return {
    ids,
    swaps,
    /** Steps the party's desk, and expects all twelve swaps to stand so. */
    async step(party, expected) {
      await party.desk.step();
      const found = (await swaps(party)).map(({ state, give, get, problem }) => ({
        pair: `${give.backend} ${get.backend}`,
        stands: `${state}: ${give.state}, ${get.state}`,
        problem,
      }));
      expect(found, JSON.stringify(found)).toMatchObject(found.map(() => ({ stands: expected })));
      expect(found).toHaveLength(12);
    },
    /** Every balance has moved by the fees that the desks report and, if `paid`, by the amounts agreed. */
    async checkBalances({ paid }) {
      const expected = { ...before };
      for (const [side, party] of Object.entries({ maker, taker })) {
        for (const { give, get } of await swaps(party)) {
          for (const leg of [give, get]) expected[`${side} ${leg.backend} native`] -= leg.fees;
          if (!paid) continue;
          expected[`${side} ${give.backend} ${give.asset.kind}`] -= give.amount;
          expected[`${side} ${get.backend} ${get.asset.kind}`] += get.amount;
        }
      }
      const held = await holdings();
      for (const account of ["maker ink native", "taker ink native"]) {
        expect(Math.abs(Number(held[account] - expected[account])), account).toBeLessThan(STORAGE_SLACK);
        expected[account] = held[account];
      }
      expect(held).toEqual(expected);
    },
  };
}

describe("on each of the 12 ordered pairs of chains", { timeout: 600_000 }, () => {
  test("a swap pays both sides, and no node sees its secret before the claim", async () => {
    const { ids, swaps, step, checkBalances } = await agree({ tokenIn: "get" });
    await step(maker, "open: locked, unlocked");
    await step(taker, "open: locked, locked");
    await step(maker, "open: locked, claimed");
    await step(taker, "completed: claimed, claimed");
    await step(maker, "completed: claimed, claimed");
    await checkBalances({ paid: true });

    for (const { id, give, get } of await swaps(maker)) {
      const amount = 2n ** BigInt(ids.indexOf(id));
      for (const leg of [give, get]) expect(leg.amount * 100n).toBe(amount * 10n ** BigInt(leg.decimals));
      expect(leaked.get(id)).toBe(false);
      expect(carries(maker.sent(get.backend), secretOf(maker, offers.get(id)))).toBe(true);
    }
  });

  test("both are refunded when the maker walks away after both have locked", async () => {
    const { step, checkBalances } = await agree({ tokenIn: "give" });
    await step(maker, "open: locked, unlocked");
    await step(taker, "open: locked, locked");
    await advance(6 * HOUR + 1);
    await step(taker, "refunded: refunded, locked");
    await advance(6 * HOUR);
    await step(maker, "refunded: refunded, refunded");
    await checkBalances({ paid: false });
  });

  test("the maker is refunded when the taker walks away after the maker has locked", async () => {
    const { step, checkBalances } = await agree({ tokenIn: "get" });
    await step(maker, "open: locked, unlocked");
    await advance(12 * HOUR + 1);
    await step(maker, "refunded: refunded, unlocked");
    await step(taker, "abandoned: unlocked, refunded");
    await checkBalances({ paid: false });
  });
});
