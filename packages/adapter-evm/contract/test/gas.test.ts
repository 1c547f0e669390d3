import { id, parseEther } from "ethers";
import { expect, test } from "vitest";
import { startChain } from "./chain.js";
import { DAY, HASHLOCK, SECRET } from "./terms.js";

// Prague, so that EIP-7623's floor on calldata applies.
const chain = await startChain({ hardfork: "prague" });
const { buyer, seller, arbiters } = chain.accounts;

test("gas by receipts is within its budgets, and equals the baselines", async () => {
  const token = await chain.token("TestToken", [buyer, seller]);
  await chain.funded();
  await chain.funded({ asset: token.asset });

  const claim = ["approve", { from: seller, secret: SECRET }];
  const approvals = [buyer, seller].map((from) => ["approve", { from }]);
  const arbitration = { arbiters: arbiters.slice(0, 3), threshold: 2, rulingPeriod: DAY };
  const rulings = arbiters.slice(0, 2).map((from) => ["rule", { from, sellerShare: 10n }]);
  const flows = {
    hashlock: [{ release: HASHLOCK }, ["initiate"], claim],
    mutual: [{}, ["initiate"], ...approvals],
    "mutual, funded later": [{}, ["initiate", { fund: false }], ["deposit"], ...approvals],
    refund: [{}, ["initiate"], ["cancel", { from: seller }]],
    "split by two of three arbiters": [
      { arbitration },
      ["initiate"],
      ["dispute", { from: buyer }],
      ...rulings,
    ],
    "ERC-20 hashlock": [{ release: HASHLOCK, asset: token.asset, amount: 25_000n }, ["initiate"], claim],
    "ERC-721 hashlock": [{ release: HASHLOCK, asset: await chain.nft(), amount: 1n }, ["initiate"], claim],
  };

  const gas = {};
  for (const [name, [changes, ...steps]] of Object.entries(flows)) {
    const terms = chain.termsOf({
      amount: parseEther("1.234567890123456789"),
      key: id(name).slice(-32),
      ...changes,
    });
    gas[name] = { total: 0 };
    for (const [index, [verb, options]] of steps.entries()) {
      const { outcome, gasUsed } = await chain[verb](terms, options);
      expect(outcome).toBe("ok");
      gas[name][`${index + 1} ${verb}`] = gasUsed;
      gas[name].total += gasUsed;
    }
  }

  // After a change that is meant, `vitest run --update` rewrites the file.
  await expect(`${JSON.stringify(gas, null, 2)}\n`).toMatchFileSnapshot("../gas-baselines.json");
  expect(gas.hashlock.total).toBeLessThanOrEqual(95_000);
  expect(gas.mutual.total).toBeLessThanOrEqual(125_000);
  expect(gas["mutual, funded later"].total).toBeLessThanOrEqual(160_000);
});
