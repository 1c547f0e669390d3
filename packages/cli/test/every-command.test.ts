import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { CHAIN_NAMES } from "../src/chains.js";
import { sandbox } from "./crosshold.js";

describe.each(CHAIN_NAMES)("on %s", (name) => {
  const { dir, start, run, json, failure } = sandbox();
  const as = (role) => ["--config", `net/${role}.json`];
  let devnet, chain, can, one, sale;
  const terms = () => ["--seller", chain.accounts.seller, "--amount", "3", "--expires-in", "2h"];

  beforeAll(async () => {
    devnet = start(["devnet", name, "--out", "net", "--json"]);
    await devnet.shows(/\n/);
    chain = JSON.parse(devnet.output.stdout).chains[name];
    can = await json("capabilities", ...as("stranger"));
  });

  test("devnet writes a private config for each party", () => {
    for (const role of ["buyer", "seller", "stranger", "arbiter1"]) {
      const file = join(dir, "net", `${role}.json`);
      expect(statSync(file).mode & 0o777).toBe(0o600);
      expect(JSON.parse(readFileSync(file, "utf8"))).toMatchObject({
        version: 1,
        backends: { [name]: { devnet: true } },
      });
    }
    expect(can).toMatchObject({ backend: name, chain: chain.chain });
  });

  test("a mutual escrow pays the seller, and watch follows it to its end", async () => {
    const before = await json("balance", "--address", chain.accounts.seller, ...as("stranger"));
    expect(Object.keys(before)).toEqual(["address", "amount", "decimals", "symbol"]);
    one = 10n ** BigInt(before.decimals);

    const quote = await json(
      "estimate",
      "initiate",
      ...terms(),
      "--from",
      chain.accounts.buyer,
      ...as("seller"),
    );
    const opened = await json(...as("buyer"), "initiate", ...terms());
    expect(opened.escrow).toMatchObject({ state: "created", amount: `${3n * one}` });
    expect(opened.transactions[0]).toMatchObject({
      hash: expect.any(String),
      fee: expect.stringMatching(/^\d+$/),
    });
    expect(Number(quote.fee) / Number(opened.transactions[0].fee)).toBeCloseTo(1, 0);
    expect(BigInt(quote.maxFee)).toBeGreaterThanOrEqual(BigInt(quote.fee));

    sale = opened.escrow.id;
    const watcher = start(["watch", sale, "--json", ...as("stranger")]);
    const deposited = await run("deposit", sale, ...as("buyer"));
    expect(deposited.stdout).toMatch(new RegExp(`State +funded\n +Amount +3 ${before.symbol}`));
    expect(deposited.stdout).toContain(`crosshold approve ${sale} --config net/buyer.json`);
    expect(await failure("approve", sale, ...as("stranger"))).toMatchObject({
      status: 1,
      code: "UNAUTHORIZED",
    });
    const approved = await json("approve", sale, ...as("seller"));
    expect((await json("approve", sale, ...as("buyer"))).escrow.state).toBe("completed");

    const after = await json("balance", ...as("seller"));
    expect(BigInt(after.amount) - BigInt(before.amount)).toBe(
      3n * one - BigInt(approved.transactions[0].fee),
    );
    expect(await json("query", sale, "--final", ...as("stranger"))).toMatchObject({
      id: sale,
      state: "completed",
    });

    const events = JSON.parse((await watcher.done).stdout);
    expect(events.slice(0, 2).map(({ type }) => type)).toEqual(["initiated", "funded"]);
    expect(events.at(-1).type).toBe("completed");
    const resumed = await run("watch", sale, "--cursor", events[1].cursor, "--jsonl", ...as("stranger"));
    const later = resumed.stdout.trim().split("\n");
    expect(later.map((line) => JSON.parse(line).type)).toEqual(["approved", "approved", "completed"]);
  });

  test("a hashlock opens with the secret's file", async () => {
    const { hash } = await json("secret", "--out", "secret.txt");
    const { escrow } = await json("initiate", ...terms(), "--hashlock", hash, "--fund", ...as("buyer"));
    const claimed = await json("approve", escrow.id, "--secret-file", "secret.txt", ...as("seller"));
    const secret = readFileSync(join(dir, "secret.txt"), "utf8").trim();
    expect(claimed.escrow).toMatchObject({ state: "completed", secret });
  });

  test("an unfunded escrow is cancelled, and leaves nothing to withdraw", async () => {
    const { escrow } = await json("initiate", ...terms(), ...as("buyer"));
    expect((await json("cancel", escrow.id, ...as("buyer"))).escrow.state).toBe("cancelled");
    const { code } = await failure("withdraw", escrow.id, "--to", chain.accounts.stranger, ...as("buyer"));
    expect(code).toMatch(can.credits ? /^NOTHING_TO_WITHDRAW$/ : /^(UNSUPPORTED|NOTHING_TO_WITHDRAW)$/);
  });

  test("list goes on from its cursor", async () => {
    const first = await json("list", "--limit", "1", ...as("seller"));
    expect(first.escrows.map(({ id }) => id)).toEqual([sale]);
    const rest = await run(
      "list",
      "--party",
      chain.accounts.seller,
      "--cursor",
      first.cursor,
      ...as("stranger"),
    );
    expect(rest.stdout).toMatch(/completed +3 .* hashlock/);
    expect(rest.stdout).not.toContain(sale);
  });

  test("arbiters split a disputed escrow, where the chain has them", async () => {
    const { arbiter1, arbiter2 } = chain.accounts;
    const arbiters = [
      "--arbiter",
      arbiter1,
      "--arbiter",
      arbiter2,
      "--threshold",
      "1",
      "--ruling-period",
      "2d",
    ];
    const initiate = ["initiate", ...terms(), ...arbiters, "--fund", ...as("buyer")];
    if (!can.arbiters) return expect((await failure(...initiate)).code).toBe("UNSUPPORTED");

    const { escrow } = await json(...initiate);
    expect(escrow.arbitration).toMatchObject({ threshold: 1, rulingPeriod: 172_800 });
    expect((await json("dispute", escrow.id, ...as("seller"))).escrow.disputed).toBe(true);
    const ruled = await json("rule", escrow.id, "--seller-share", "1", ...as("arbiter2"));
    expect(ruled.escrow.payout).toEqual({ seller: `${one}`, buyer: `${2n * one}` });
  });

  test("deploy makes a new contract, where the chain has them", async () => {
    if (!can.deploy) return expect((await failure("deploy", ...as("buyer"))).code).toBe("UNSUPPORTED");
    const { contract, transactions } = await json("deploy", ...as("buyer"));
    expect(contract).toHaveLength(can.contract.length);
    expect(contract).not.toBe(can.contract);
    expect(transactions.at(-1).purpose).toBe("deploy");
  });

  test("devnet takes its chain with it when it is stopped", async () => {
    devnet.child.kill("SIGTERM");
    const { status, stdout } = await devnet.done;
    expect([status, JSON.parse(stdout).status]).toEqual([0, "ready"]);
    const socket = connect(Number(new URL(chain.url).port), "127.0.0.1");
    await expect(once(socket, "connect")).rejects.toMatchObject({ code: "ECONNREFUSED" });
  });

  test("the demo completes one escrow, and refunds another after two refusals", async () => {
    const { state, refund, refusals, steps } = await json("demo", "--chain", name);
    expect([state, refund.state, refund.payout.buyer]).toEqual(["completed", "cancelled", refund.amount]);
    expect(refusals.map(({ code }) => code)).toEqual(["UNAUTHORIZED", "TOO_EARLY"]);
    const [, , before, paid] = steps;
    expect(BigInt(paid.balances.seller) - BigInt(before.balances.seller)).toBe(
      BigInt(before.balances.escrow) - BigInt(paid.transactions[0].fee),
    );
  });
});
