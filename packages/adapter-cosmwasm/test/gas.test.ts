import { StargateClient } from "@cosmjs/stargate";
import { createSecret } from "@crosshold/core";
import { afterAll, expect, test } from "vitest";
import { useChain } from "./backends.js";
import { onWasmd, startChain } from "./chain.js";

const bench = useChain(() => startChain());
const rows = [];
afterAll(() => {
  if (onWasmd) console.table(rows);
});

/** The signed limit over the gas used, by the chain's own record. */
async function ratioOf(step, { transactions }) {
  expect(transactions).toHaveLength(1);
  const { gasWanted, gasUsed } = await (await StargateClient.connect(bench.chain.url)).getTx(
    transactions[0].hash,
  );
  expect(transactions[0].fee).toBe((gasWanted + 39n) / 40n);
  const ratio = Number(gasWanted) / Number(gasUsed);
  rows.push({ step, used: Number(gasUsed), limit: Number(gasWanted), ratio: ratio.toFixed(3) });
  return ratio;
}

async function tight(step, write) {
  const result = await write;
  expect(await ratioOf(step, result), step).toBeLessThanOrEqual(1.15);
  return result.escrow?.id;
}

const parties = () => Promise.all([0, 1, 2, 3].map((index) => bench.open({}, index)));

const ASSETS = {
  coin: async () => ({}),
  CW20: async () => ({ asset: bench.chain.token }),
  CW721: async () => ({ asset: await bench.chain.mintNft(bench.chain.accounts[0].address), amount: 1n }),
};

test.each(Object.keys(ASSETS))(
  "each step with a %s signs at most 1.15 times the gas that it uses",
  async (name) => {
    const [buyer, seller] = await parties();
    const terms = async (more = {}) => bench.terms({ ...(await ASSETS[name]()), expiresIn: "1d", ...more });
    const funded = async (more) => (await buyer.initiate(await terms({ fund: true, ...more }))).escrow.id;

    const mutual = await tight(`${name}: initiate`, buyer.initiate(await terms()));
    await tight(`${name}: deposit`, buyer.deposit(mutual));
    await tight(`${name}: first approval, which pays nothing`, buyer.approve(mutual));
    await tight(`${name}: second approval`, seller.approve(mutual));

    const refunded = await tight(`${name}: initiate and fund`, buyer.initiate(await terms({ fund: true })));
    await tight(`${name}: cancel`, seller.cancel(refunded));

    const { secret, hash } = createSecret();
    const locked = await funded({ release: { kind: "hashlock", hash } });
    await tight(`${name}: hashlock claim`, seller.approve(locked, { secret }));

    const sold = await funded({ release: { kind: "payment", asset: "token:uusd", amount: "2" } });
    await tight(`${name}: payment`, seller.approve(sold));
  },
);

test("so do an unfunded cancel, a timed release, a dispute, the deciding ruling and a deployment", async () => {
  const [buyer, seller, first, second] = await parties();
  const make = async (more) => (await buyer.initiate(bench.terms(more))).escrow.id;
  await tight("cancel, unfunded", buyer.cancel(await make({})));

  const after = (await bench.chain.time()) + 60;
  const timed = await make({ fund: true, release: { kind: "time", after } });
  await bench.chain.setTime(after + 1);
  await tight("timed release", seller.approve(timed));

  const id = await make({ fund: true, arbitration: { arbiters: [first.address, second.address] } });
  await tight("dispute", buyer.dispute(id));
  await tight("first ruling, which pays nothing", first.rule(id, { sellerShare: "0.04" }));
  await tight("deciding ruling", second.rule(id, { sellerShare: "0.04" }));
  await tight("deploy", buyer.deploy());
});

/** Runs the writes so that their first transactions share a block. */
async function crossing(writes) {
  await bench.chain.pause();
  const results = [];
  for (const write of writes) {
    await new Promise((sent, failed) => {
      results.push(write({ onProgress: ({ stage }) => void (stage === "broadcast" && sent(0)) }));
      results.at(-1).catch(failed);
    });
  }
  await bench.chain.resume();
  return Promise.all(results);
}

/** Casts each vote under its own quote's `maxFee`, and gives how many transactions they took. */
async function crossVotes(id, voters, verb, detail?) {
  const quotes = await Promise.all(voters.map((voter) => voter.estimate(verb, id, detail)));
  const results = await crossing(
    voters.map((voter, i) => (options) => voter[verb](id, detail, { ...options, maxFee: quotes[i].maxFee })),
  );
  for (const [i, { transactions }] of results.entries())
    expect(transactions.reduce((sum, { fee }) => sum + fee, 0n)).toBeLessThanOrEqual(quotes[i].maxFee);
  expect(await voters[0].query(id)).toMatchObject({ state: "completed", credits: [] });
  return results.flatMap(({ transactions }) => transactions).length;
}

test.each(["coin", "CW20"])("two first approvals of a %s in one block pay the seller once", async (name) => {
  const [buyer, seller] = await parties();
  const asset = await ASSETS[name]();
  const { id, amount } = (await buyer.initiate(bench.terms({ ...asset, fund: true }))).escrow;
  const held = async () => (await buyer.balance({ ...asset, address: buyer.contract })).amount;
  const before = await held();
  // The one that lands second runs out of gas and is sent again, unless the multiplier covers its payout.
  expect(name === "coin" ? [2, 3] : [3]).toContain(await crossVotes(id, [buyer, seller], "approve"));
  expect(before - (await held())).toBe(amount);
});

test("a ruling that another makes the deciding one is sent again, and pays", async () => {
  const [buyer, , ...arbiters] = await parties();
  const arbitration = { arbiters: arbiters.map(({ address }) => address) };
  const { id } = (await buyer.initiate(bench.terms({ asset: bench.chain.token, fund: true, arbitration })))
    .escrow;
  await buyer.dispute(id);
  expect(await crossVotes(id, arbiters, "rule", { sellerShare: "0.04" })).toBe(3);
});

test("in an escrow's last hour, approvals that cross need no second try", async () => {
  const [buyer, seller] = await parties();
  const { id } = (
    await buyer.initiate(bench.terms({ asset: bench.chain.token, fund: true, expiresIn: "1h" }))
  ).escrow;
  expect(await crossVotes(id, [buyer, seller], "approve")).toBe(2);
});

test("a prepared approval, which cannot be sent again, covers the payout", async () => {
  const [buyer] = await parties();
  const { id } = (await buyer.initiate(bench.terms({ asset: bench.chain.token, fund: true }))).escrow;
  const [{ quote }, lean] = await Promise.all([buyer.prepare("approve", id), buyer.estimate("approve", id)]);
  expect(quote.fee).toBe(quote.maxFee);
  expect(quote.fee).toBeGreaterThan(2n * lean.fee);
});
