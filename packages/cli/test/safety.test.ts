import { createSecret, formatAsset } from "@crosshold/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHAINS } from "../src/chains.js";
import { eventually, sandbox } from "./crosshold.js";

// What the command line adds to the library is the same on every chain, so one chain tests it.
const { start, run, json, failure, save } = sandbox();
let devnet, buyer, seller, main;

const terms = (amount = "1") => ["initiate", "--seller", seller.address, "--amount", amount];
const configWith = (name, fields) => ["--config", save(name, { backends: { main: { ...main, ...fields } } })];

/** How many of the buyer's transactions the node has, mined or not. */
async function sent() {
  const body = {
    jsonrpc: "2.0",
    id: 1,
    method: "eth_getTransactionCount",
    params: [buyer.address, "pending"],
  };
  const headers = { "content-type": "application/json" };
  const response = await fetch(devnet.url, { method: "POST", headers, body: JSON.stringify(body) });
  return Number((await response.json()).result);
}

beforeAll(async () => {
  devnet = await CHAINS.evm.startDevnet();
  [buyer, seller] = devnet.accounts;
  main = { ...devnet.config(buyer), devnet: true };
  save("crosshold.config.json", { backends: { main } });
});
afterAll(() => devnet.stop());

describe("bad input", () => {
  const swapCase = (text) => text.replace(/[a-f]/, (letter) => letter.toUpperCase());
  const foreignId = () => `crosshold1:eip155:1:${seller.address}:0x${"1".repeat(64)}`;

  test.each([
    ["a negative amount", () => terms("-5"), "INVALID_AMOUNT", /negative/],
    ["an amount with a comma", () => terms("1,500"), "INVALID_AMOUNT", /ambiguous/],
    ["an amount of zero", () => terms("0"), "INVALID_AMOUNT", /zero/],
    ["too precise an amount", () => terms(`0.${"1".repeat(19)}`), "INVALID_AMOUNT", /decimal places/],
    ["too large an amount", () => terms("9".repeat(70)), "INVALID_AMOUNT", /more than one escrow can hold/],
    ["a bad checksum", () => terms().with(2, swapCase(seller.address)), "INVALID_ADDRESS", /checksum/],
    ["the buyer as seller", () => terms().with(2, buyer.address), "INVALID_TERMS", /buyer/],
    [
      "a past deadline",
      () => [...terms(), "--expires-at", "2020-01-01T00:00Z"],
      "INVALID_DEADLINE",
      /pas[st]/,
    ],
    ["milliseconds", () => [...terms(), "--expires-at", "1893456000000"], "INVALID_DEADLINE", /milliseconds/],
    ["a tag where there are none", () => [...terms(), "--seller-tag", "0"], "UNSUPPORTED", /tag/],
    ["too low a fee limit", () => [...terms(), "--max-fee", "0.000000000001"], "FEE_TOO_HIGH", /fee/],
    ["a timeout with no unit", () => [...terms(), "--timeout", "5"], "INVALID_DEADLINE", /^--timeout: /],
    ["a fee limit that is no amount", () => [...terms(), "--max-fee", "x"], "INVALID_AMOUNT", /^--max-fee: /],
    ["a malformed id", () => ["deposit", "42"], "INVALID_ID", /not an escrow id/],
    ["another chain's id", () => ["deposit", foreignId()], "FOREIGN_ID", /eip155:1\b/],
    ["a missing config", () => ["balance", "--config", "none.json"], "INVALID_CONFIG", /none\.json/],
    [
      "another chain's node",
      () => [...terms(), ...configWith("c.json", { chain: "eip155:1" })],
      "WRONG_CHAIN",
      /eip155:1\b/,
    ],
    ["text that is not a pending write", () => ["settle", "0x12"], "INVALID_INPUT", /OUTCOME_UNKNOWN/],
  ])("%s is refused before anything is sent", async (_, args, code, message) => {
    const before = await sent();
    expect(await failure(...args())).toMatchObject({
      status: 1,
      code,
      message: expect.stringMatching(message),
    });
    expect(await sent()).toBe(before);
  });

  test("every fault of a config is shown at once", async () => {
    const { status, stdout, stderr } = await run(
      "balance",
      ...configWith("faults.json", { url: 5, timeout: "soon" }),
    );
    expect([status, stdout]).toEqual([1, ""]);
    for (const part of ["INVALID_CONFIG", "backends.main.url", "backends.main.timeout"])
      expect(stderr).toContain(part);
  });

  test("a node that is down is named as the fault", async () => {
    const stopped = await CHAINS.evm.startDevnet();
    await stopped.stop();
    const args = configWith("down.json", { url: stopped.url });
    expect(await failure("balance", ...args)).toMatchObject({
      status: 1,
      code: "NETWORK",
    });
  });

  test("a config, a key and a secret work as Windows saves them", async () => {
    const windows = (text) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
    const { secret, hash } = createSecret();
    const backend = { ...main, signer: { file: save("key.txt", windows(buyer.key.slice(2).toUpperCase())) } };
    const config = save(
      "saved.json",
      windows(`// mine\r\n{ "backends": { "main": ${JSON.stringify(backend)}, }, }`),
    );
    const lock = ["--hashlock", hash.slice(2).toUpperCase(), "--expires-in", "1h", "--fund"];
    const { escrow } = await json(...terms(), ...lock, "--config", config);
    const file = save("secret.txt", windows(`${secret.reveal().slice(2).toUpperCase()} `));
    expect((await json("approve", escrow.id, "--secret-file", file)).escrow.state).toBe("completed");
  });
});

test("the flags for assets, prices and times reach the terms", async () => {
  const nft = await devnet.mintNft(buyer.address);
  const price = ["--price", "2", "--price-asset", formatAsset(devnet.token)];
  const sale = await json(
    "initiate",
    "--seller",
    seller.address,
    "--asset",
    formatAsset(nft),
    ...price,
    "--revocable",
  );
  expect(sale.escrow).toMatchObject({ asset: nft, amount: "1", revocable: true });
  expect(sale.escrow.release).toMatchObject({ kind: "payment", asset: devnet.token });

  const timed = [
    ...terms(),
    "--release-after",
    "2090-01-01T00:00Z",
    "--expires-at",
    "2091-01-01T00:00Z",
    "--key",
    "k",
  ];
  const { escrow } = await json(...timed);
  expect(escrow).toMatchObject({
    release: { kind: "time", after: 3786912000 },
    expiresAt: 3818448000,
    key: "k",
  });
  expect(await json(...timed)).toMatchObject({ escrow: { id: escrow.id }, transactions: [] });
});

test("another party's text cannot steer the terminal", async () => {
  const key = "a\x1b[2J\x9b\u202e\nState funded";
  const made = await run(...terms(), "--key", key, "--json");
  const { escrow } = JSON.parse(made.stdout);
  expect(escrow.key).toBe(key);
  const shown = await run("query", escrow.id);
  expect(shown.stdout).toContain("a\\u001b[2J\\u009b\\u202e\\u000aState funded");
  for (const character of "\x1b\x9b\u202e") expect(made.stdout + shown.stdout).not.toContain(character);
});

describe("off a devnet, a write", () => {
  const live = () =>
    configWith("live.json", { devnet: false, signer: { file: save("live.key", buyer.key) } });
  const TERMINAL = `data:text/javascript,
    Object.assign(process.stdin, { isTTY: true, setRawMode() {} });
    Object.assign(process.stderr, { isTTY: true, hasColors: () => false });`;

  test("is refused where there is no terminal to ask on, unless given --yes", async () => {
    const before = await sent();
    const { status, code, message } = await failure(...terms(), ...live());
    expect([status, code, await sent()]).toEqual([2, "CONFIRMATION_REQUIRED", before]);
    expect(message).toContain("--yes");
    expect((await json(...terms(), ...live(), "--yes")).escrow.state).toBe("created");
  });

  test.each([
    ["y", 0, 1],
    ["\r", 1, 0],
  ])("shows its terms and quote, and obeys the answer %j", async (answer, status, count) => {
    const before = await sent();
    const write = start([...terms("1.5"), ...live(), "--json"], ["--import", TERMINAL]);
    await write.shows(/Send it\?/);
    expect(write.output.stderr).toMatch(new RegExp(`1\\.5 ETH.*${seller.address}.*Fee .*At most`, "s"));
    expect(await sent()).toBe(before);
    write.child.stdin.end(answer);
    const { stdout } = await write.done;
    expect([write.child.exitCode, await sent()]).toEqual([status, before + count]);
    expect(Object.keys(JSON.parse(stdout))).toContain(status ? "error" : "escrow");
  });
});

describe("Ctrl-C", () => {
  test("reports a write in flight as unknown, in a form that settle takes", async () => {
    const before = await sent();
    await devnet.pause();
    const write = start([...terms(), "--fund"]);
    await eventually(async () => expect(await sent()).toBe(before + 1));
    write.child.kill("SIGINT");
    const { status, stderr } = await write.done;
    await devnet.resume();
    expect([status, stderr]).toEqual([1, expect.stringContaining("OUTCOME_UNKNOWN")]);

    const [, pending] = /crosshold settle '(.*)'/.exec(stderr);
    expect((await json("settle", pending)).escrow.state).toBe("funded");
    expect(await sent()).toBe(before + 1);
  });

  test("closes the array that watch is streaming", async () => {
    await json(...terms());
    const watcher = start(["watch", "--party", seller.address, "--since", "0", "--json"]);
    await watcher.shows(/initiated/);
    watcher.child.kill("SIGINT");
    const { status, stdout } = await watcher.done;
    expect([status, JSON.parse(stdout)[0].type]).toEqual([0, "initiated"]);
  });
});
