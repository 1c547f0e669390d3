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
    const terms = async (more = {}) => bench.terms({ ...(await ASSETS[name]()), expiresIn: "1h", ...more });
    const funded = async (more) => (await buyer.initiate(await terms({ fund: true, ...more }))).escrow.id;

    const mutual = await tight(`${name}: initiate`, buyer.initiate(await terms()));
    await tight(`${name}: deposit`, buyer.deposit(mutual));
    await ratioOf(`${name}: first approval, which pays nothing`, await buyer.approve(mutual));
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
  await ratioOf("first ruling, which pays nothing", await first.rule(id, { sellerShare: "0.04" }));
  await tight("deciding ruling", second.rule(id, { sellerShare: "0.04" }));
  await tight("deploy", buyer.deploy());
});

test.each(["coin", "CW20"])(
  "two first approvals of a %s in one block both succeed, and one pays",
  async (name) => {
    const [buyer, seller] = await parties();
    const { id } = (await buyer.initiate(bench.terms({ ...(await ASSETS[name]()), fund: true }))).escrow;
    await bench.chain.pause();
    const approvals = [];
    for (const party of [buyer, seller]) {
      await new Promise((sent, failed) => {
        const onProgress = ({ stage }) => void (stage === "broadcast" && sent(0));
        approvals.push(party.approve(id, undefined, { onProgress }));
        approvals.at(-1).catch(failed);
      });
    }
    await bench.chain.resume();
    const results = await Promise.all(approvals);
    expect((await buyer.query(id)).state).toBe("completed");
    // A proposer may put either first. The one that pays uses more of its limit.
    const ratios = await Promise.all(results.map((result) => ratioOf(`${name}: crossing approval`, result)));
    expect(Math.min(...ratios)).toBeLessThanOrEqual(1.15);
  },
);
