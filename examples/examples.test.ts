import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";

const SCRIPT = fileURLToPath(new URL("../scripts/example.mjs", import.meta.url));
const TIMEOUT = 300_000;
vi.setConfig({ testTimeout: TIMEOUT + 10_000 });

/** What an example prints. It must end by itself, and well. */
async function run(name) {
  const { stdout } = await promisify(execFile)(process.execPath, [SCRIPT, name], { timeout: TIMEOUT });
  return stdout;
}

/** The groups of each match. */
const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match.slice(1));

/** The first figure in a text, exactly, in parts of 10^18. */
function exact(text) {
  const [, whole = "0", fraction = ""] = /(\d+)\.?(\d*)/.exec(text) ?? [];
  return BigInt(whole + fraction.padEnd(18, "0"));
}

test("swap-backends pays the seller on four chains, at about the quoted fees", async () => {
  const output = await run("swap-backends");
  const rows = all(output, /^│(.*)│$/gm).map(([row]) => row.split("│").map((cell) => cell.trim()));

  for (const [chain, coin, hasDeposit] of [
    ["evm", "ETH", false],
    ["xrpl", "XRP", true],
    ["ink", "UNIT", true],
    ["cosmwasm", "STAKE", false],
  ]) {
    const steps = rows
      .filter(([name]) => name === chain)
      .map(([, , state, quoted, paid, deposits]) => ({ state, quoted, paid, deposits }));
    expect(steps.map(({ state }) => state)).toEqual(["created", "funded", "funded", "completed"]);
    for (const { quoted, paid } of steps) {
      expect(paid).toMatch(new RegExp(`^0\\.\\d+ ${coin}$`));
      expect(Number.parseFloat(paid) / Number.parseFloat(quoted)).toBeCloseTo(1, 1);
    }
    expect(steps[0].deposits.endsWith(coin)).toBe(hasDeposit);
    const [[gained]] = all(output, new RegExp(`^${chain}: the seller gained (\\S+) ${coin}`, "gm"));
    expect(exact(gained) + exact(steps[3].paid)).toBe(exact("25"));
  }
  const program = readFileSync(new URL("swap-backends/program.ts", import.meta.url), "utf8");
  expect(program).not.toMatch(/\b(evm|xrpl|ink|cosmwasm)\b/i);
});

test("otc-desk pays both desks, though the taker is killed with its funds locked", async () => {
  const output = await run("otc-desk");
  const holdings = (side) => {
    const [before, ...later] = all(output, new RegExp(`The ${side} has (\\S+) ETH and (\\S+) XRP`, "g"));
    // To the nearest hundredth, which leaves the fees out.
    return later.map((now) => now.map((amount, i) => Math.round((amount - before[i]) * 100) / 100 + 0));
  };

  expect(output).toMatch(
    /dies of SIGKILL.*maker sends its claim.*store has swap \w+: open.*taker sends its claim/s,
  );
  expect(holdings("maker")).toEqual([
    [-1.5, 250],
    [-1.5, 250],
  ]);
  expect(holdings("taker")).toEqual([
    [0, -250],
    [1.5, -250],
  ]);
  const [[id]] = all(output, /store has swap (\w+)/g);
  expect(output).toContain(`The taker's swap ${id} is completed.`);
  expect(output).toContain(`The maker's swap ${id} is completed.`);
});

test("plasma-market fills a deal in parts, and keeps an outsider from an airdrop", async () => {
  const output = await run("plasma-market");

  expect(all(output, /(\w+) sees (\d+) USD left, pays (\d+) STAKE and gets (\d+) USD/g)).toEqual([
    ["Bob", "100", "10", "20"],
    ["Carol", "80", "25", "50"],
    ["Dave", "30", "5", "10"],
  ]);
  expect(output).toContain("Alice has been paid 40 STAKE, and takes back 20 USD: cancelled.");
  expect(output).toContain("Dave claims. UNAUTHORIZED");
  expect(all(output, /(\w+) claims, and gets (\d+) USD/g)).toEqual([
    ["Bob", "10"],
    ["Carol", "20"],
  ]);
  expect(output).toContain("The airdrop is completed.");
});

test("arbitration sells an NFT, and splits a payment when a second arbiter agrees", async () => {
  const output = await run("arbitration");

  expect(all(output, /Alice has (.*)\.\n +Bob has (.*)\./g)).toEqual([
    ["1000000 TEST and the NFT", "1000000 TEST"],
    ["1000400 TEST", "999600 TEST and the NFT"],
    ["999800 TEST", "1000200 TEST"],
  ]);
  expect(output).toContain("Bob tries to rule for himself. UNAUTHORIZED");
  expect(all(output, /rules (\d+) for Bob: (\w+)/g)).toEqual([
    ["600", "funded"],
    ["250", "funded"],
    ["600", "completed"],
  ]);
});

test("gift-card pays for the right code alone, and returns an expired card", async () => {
  const output = await run("gift-card");
  const [before, ...later] = all(output, /Alice has (\S+) XRP\.\n +Bob has (\S+) XRP/g);

  expect(later.map((now) => now.map((amount, i) => Math.round(amount - before[i])))).toEqual([
    [-50, 50],
    [-70, 50],
    [-50, 50],
  ]);
  expect(all(output, /\. ([A-Z_]+): /g).flat()).toEqual(["BAD_SECRET", "TOO_EARLY", "EXPIRED"]);
  expect(all(output, /: (\w+)\.$/gm).flat()).toEqual(["funded", "completed", "funded", "cancelled"]);
  expect(new Set(all(output, /the code ((?:\w{4}-){5}\w{4}):/g).flat()).size).toBe(2);
});

test("offline-signing funds an escrow on four chains, and with two keys of three", async () => {
  const stories = (await run("offline-signing")).trim().split("\n\n");

  expect(stories.map((story) => story.split("\n")[0])).toEqual([
    ...["evm", "ink", "cosmwasm", "xrpl"].map((chain) => `${chain}, with one offline key`),
    "xrpl, with two of three offline keys",
  ]);
  for (const story of stories)
    expect(story).toMatch(
      /funded\. The buyer spent 25\.0\d+ (\w+)\.\n +The seller claims 25 \1 .*: completed/,
    );
  // A base fee for the transaction, and one for each of two signatures.
  expect(stories[4]).toContain("spent 25.00003 XRP");

  const signers = new URL("offline-signing/signers/", import.meta.url);
  for (const file of readdirSync(signers))
    expect(readFileSync(new URL(file, signers), "utf8")).not.toMatch(/from "(@crosshold|\.)/);
});
