import { expect, onTestFinished, test } from "vitest";
import { formatDraft, TAG } from "../src/plasma/draft.js";
import { Finder, WINDOW } from "../src/plasma/finder.js";
import { openPlasma } from "../src/plasma/index.js";

// What Crosshold's own market never says: the older client's spelling, fees, and a deadline that was cut.

const head = { height: 9, time: 1_000 };
const draft = {
  maker: "maker",
  taker: "taker",
  deposit: { denom: "ukuji", amount: 1_001n },
  price: { denom: "uusd", amount: 30n },
  expiresAt: 900_000,
  key: "order.7 é",
};
const ref = formatDraft(draft);
const deal = (change) => ({
  id: 1,
  creator: "maker",
  created_at: 5,
  recipient: "taker",
  title: null,
  description: TAG + ref,
  end_time: 900_000,
  creator_balance: [{ denom: "ukuji", amount: "1001" }],
  asking_price: { denom: "uusd", amount: "30" },
  recipient_balance: [],
  status: "Active",
  ...change,
});

function older(deals, config = { creator_fee: "0", recipient_fee: "0" }) {
  const queries = {
    config: () => config,
    escrow: ({ id }) => deals.find((each) => each.id === id),
    creator_escrow_list({ creator, start_after = Number.POSITIVE_INFINITY, limit }) {
      const all = deals.filter((each) => each.creator === creator && each.id < start_after).reverse();
      const data = all.slice(0, limit);
      return {
        data,
        pagination: { next_key: all.length > limit ? data.at(-1).id : null, total: all.length },
      };
    },
  };
  const smart = async (_, query) => {
    const [[name, fields]] = Object.entries(query);
    const data = queries[name]?.(fields);
    return data
      ? { data, head }
      : { head, failure: queries[name] ? "Escrow not found" : `unknown variant \`${name}\`` };
  };
  const assetOf = (id) => ({ kind: "token", id });
  return openPlasma({ address: (text) => text, assetOf, smart, smartWithHead: smart }, () => "contract");
}
const read = async (dialect, which = ref) => (await dialect.read(which)).escrow;

test("the older spelling is read, and a filled deal is told from a refunded one", async () => {
  expect(await read(older([deal()]))).toMatchObject({ state: "funded", seller: "taker", key: draft.key });
  expect((await read(older([deal({ status: "Completed" })]))).state).toBe("cancelled");
  const filled = deal({ status: "Completed", recipient_balance: [{ denom: "uusd", amount: "30" }] });
  expect(await read(older([filled]))).toMatchObject({ state: "completed", payout: { seller: 1_001n } });
});

test("a deadline that the contract cut is the one shown, with a discrepancy", async () => {
  const escrow = await read(older([deal({ end_time: 173_800 })]));
  expect(escrow).toMatchObject({
    state: "funded",
    expiresAt: 173_800,
    discrepancy: expect.stringMatching(/earlier/),
  });
});

test("the taker's fee comes off netAmount, rounded against the taker", async () => {
  expect((await read(older([deal()], { creator_fee: "3", recipient_fee: "0.5" }))).netAmount).toBe(995n);
  expect(await read(older([deal()]))).not.toHaveProperty("netAmount");
});

test.each([
  { creator: "stranger" },
  { recipient: null },
  { creator_balance: [{ denom: "ukuji", amount: "1000" }] },
  { creator_balance: [{ denom: "ufake", amount: "1001" }] },
  { creator_balance: [] },
  { asking_price: { denom: "uusd", amount: "31" } },
  { end_time: null },
  { otc_type: "PartialFill" },
  { start_time: 800_000 },
  { vesting_enabled: true },
])("a tagged deal with %j does not fund the draft", async (change) => {
  expect((await read(older([deal(change)]))).state).toBe("created");
});

test("a reply in neither spelling is an error, not a guess", async () => {
  const { creator, ...rest } = deal();
  const wrong = { code: "WRONG_CONTRACT", message: expect.stringMatching(/neither.*"maker"/) };
  await expect(older([{ ...rest, owner: creator }]).read("1")).rejects.toMatchObject(wrong);
  await expect(older([deal()], { commission: "1" }).read("1")).rejects.toMatchObject(wrong);
});

test("a draft's id that was cut short or changed is refused", () => {
  const { parseRef } = older([]);
  expect(parseRef(ref)).toBe(ref);
  for (const bad of [ref.slice(0, -1), ref.replace("1001", "1002"), `${ref}.0`, "9".repeat(16)]) {
    expect(() => parseRef(bad)).toThrow(expect.objectContaining({ code: "INVALID_ID" }));
  }
  expect(() => parseRef(ref.replace("d1", "d2"))).toThrow(/newer format/);
});

test("a draft is found behind a thousand newer deals, and a new one is still a draft", async () => {
  const newer = Array.from({ length: 1_001 }, (_, at) => deal({ id: at + 2, description: null }));
  const dialect = older([deal(), ...newer]);
  expect((await read(dialect)).state).toBe("funded");
  expect((await read(dialect, formatDraft({ ...draft, key: "new" }))).state).toBe("created");
});

test("a search that was cut short never calls a draft unfunded", async () => {
  const dealsOf = async (_side, _maker, { after = 2 * WINDOW, limit }) => ({
    deals: Array.from({ length: limit }, (_, at) => ({ number: after - 1 - at })),
    more: true,
    head,
  });
  const finder = new Finder({ chain: { address: (text) => text }, dealsOf });
  for (const _ of ["searched", "remembered"])
    await expect(finder.find(ref)).rejects.toMatchObject({ code: "HISTORY_UNAVAILABLE" });
});

test("a node that lags is not believed when it has no deal", async () => {
  const deals = [deal()];
  const dialect = older(deals);
  await read(dialect);
  deals.pop();
  await expect(read(dialect)).rejects.toMatchObject({ code: "NETWORK" });
  head.height--;
  onTestFinished(() => void head.height++);
  for (const which of ["1", formatDraft({ ...draft, key: "other" })])
    await expect(read(dialect, which)).rejects.toMatchObject({ code: "NETWORK" });
});
