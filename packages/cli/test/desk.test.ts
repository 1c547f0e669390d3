import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CHAINS } from "../src/chains.js";
import { sandbox } from "./crosshold.js";

const { dir, start, run, json, failure, save } = sandbox();

const as = (name, ...args) => [
  ...["desk", ...args, "--config", `${name}.json`, "--key-file", `${name}.key`],
  ...["--store", name, "--poll-interval", "1s"],
];

test("neither a key nor a store is made in silence", async () => {
  expect(await failure("desk", "recover")).toMatchObject({
    status: 2,
    message: expect.stringContaining("desk key"),
  });
  expect(await failure(...as("new", "recover"))).toMatchObject({ status: 1, code: "INVALID_CONFIG" });
  await json("desk", "key", "--out", "new.key");
  expect(statSync(join(dir, "new.key")).mode & 0o777).toBe(0o600);
  expect(await failure(...as("new", "run", "--until-settled"))).toMatchObject({ code: "NOT_FOUND" });
  expect(existsSync(join(dir, "new"))).toBe(false);
});

test("a swap goes from its offer to its export", { timeout: 300_000 }, async () => {
  const [evm, xrpl] = await Promise.all([CHAINS.evm.startDevnet(), CHAINS.xrpl.startDevnet()]);
  onTestFinished(async () => void (await Promise.all([evm.stop(), xrpl.stop()])));
  for (const [index, name] of ["maker", "taker"].entries()) {
    const backends = { evm: evm.config(evm.accounts[index]), xrpl: xrpl.config(xrpl.accounts[index]) };
    // The taker's config calls one chain real, so it is asked.
    const signer = { file: save(`${name}.signer`, evm.accounts[index].key) };
    save(`${name}.json`, {
      backends: { ...backends, evm: { ...backends.evm, signer, devnet: name === "maker" } },
    });
    save(`${name}.key`, `${index + 1}`.repeat(64));
  }

  const trade = ["--give", "1.5", "--give-on", "evm", "--get", "250", "--get-on", "xrpl"];
  const mistyped = await failure(...as("maker", "offer", ...trade.with(5, "2,5"), "--valid-for", "1"));
  expect(mistyped.message).toMatch(/--get: .*\n +--valid-for: /);
  const offered = await run(...as("maker", "offer", ...trade, "--note", "=1+1\u202e"));
  expect(offered.stdout, offered.stderr).toMatch(/^chdoffer1\S+\n$/);
  const mail = save(
    "offer.txt",
    Buffer.from(`\uFEFF${offered.stdout.replace(/.{1,70}/g, "> $&\r\n")}`, "utf16le"),
  );

  const asked = await run(...as("taker", "accept", mail));
  expect(asked.status).toBe(2);
  expect(asked.stderr).toMatch(/You give +250 XRP.*You get +1\.5 ETH.*=1\+1\\u202e.*CONFIRMATION_REQUIRED/s);
  const { acceptance } = await json(...as("taker", "accept", mail, "--yes"));
  for (const name of ["maker", "taker"]) {
    expect(await failure(...as(name, "confirm", mail))).toMatchObject({
      code: "INVALID_INPUT",
      message: expect.stringContaining("not an acceptance"),
    });
  }
  expect(await failure(...as("maker", "accept", acceptance))).toMatchObject({
    code: "INVALID_INPUT",
    message: expect.stringContaining("desk confirm"),
  });
  const accepting = start(as("maker", "confirm"));
  accepting.child.stdin.end(acceptance);
  expect(await accepting.done).toMatchObject({ status: 0, stdout: "" });

  const maker = start(as("maker", "run", "--until-settled"));
  await maker.shows(/1\.5 ETH on evm locked/);
  expect(await failure(...as("maker", "status"))).toMatchObject({
    code: "INVALID_STATE",
    message: expect.stringContaining("Ctrl-C"),
  });
  const { swaps } = await json(...as("taker", "run", "--until-settled"));
  expect(swaps).toMatchObject([
    { state: "completed", get: { amount: "1500000000000000000", state: "claimed" } },
  ]);
  expect(await maker.done).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/250 XRP on xrpl +completed/),
  });

  await json(...as("maker", "export", "--out", "swaps.csv"));
  expect(readFileSync(join(dir, "swaps.csv"), "utf8")).toMatch(
    /\r\n\w+,maker,completed,.*,1\.5,.*,250,.*,'=1\+1 \r\n$/,
  );
});

test("the swap demo pays both sides", { timeout: 300_000 }, async () => {
  const { state, taker, moves } = await json("demo", "--swap", "evm:xrpl");
  expect([state, taker.state]).toEqual(["completed", "completed"]);
  expect(moves.map(({ side, action, backend }) => `${side} ${action} ${backend}`)).toEqual([
    "maker lock evm",
    "taker lock xrpl",
    "maker claim xrpl",
    "taker claim evm",
  ]);
});
