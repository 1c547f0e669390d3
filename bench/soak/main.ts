import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InvalidArgumentError, Option, program } from "commander";
import { CHAIN_NAMES, type ChainName } from "../chains/chains.js";
import { soak } from "./soak.js";
import { describe, type Summary, total } from "./summary.js";

/** How long the audit may take once the deadline has ended the clients, in milliseconds. */
const GRACE = 60_000;

const whole = (least: number, most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

const { chain, json, deadline, ...options } = program
  .name("pnpm soak")
  .description("Runs escrows through network faults and crashes, then audits each chain.")
  .option("--seed <text>", "decides the escrows and the faults", "1")
  .option("--escrows <count>", "on each chain", whole(10, 5_000), 350)
  .addOption(new Option("--chain <names...>", "default: all, at once").choices(CHAIN_NAMES))
  .option("--deadline <seconds>", "fail if the clients have not finished by then", whole(1, 86_400), 900)
  .option("--break-retry", "sign anew after a lost reply, to show that the audit can fail", false)
  .option("--json", "print one JSON value")
  .parse()
  .opts<{
    seed: string;
    escrows: number;
    breakRetry: boolean;
    deadline: number;
    chain?: ChainName[];
    json?: true;
  }>();

const directory = mkdtempSync(join(tmpdir(), "crosshold-soak-"));
const errors: string[] = [];
const late = new AbortController();

// Every devnet and client ends when this process does.
function quit(why: string, status: number): never {
  console.error(`${why} The journals are in ${directory}.`);
  process.exit(status);
}
process.once("SIGINT", () => quit("Interrupted.", 130));
process.once("SIGTERM", () => quit("Terminated.", 143));
setTimeout(() => {
  errors.push(`The deadline of ${deadline} s passed.`);
  late.abort();
  setTimeout(() => quit("The deadline passed, and the audit did not finish.", 1), GRACE).unref();
}, deadline * 1_000).unref();

async function soakOne(name: ChainName): Promise<Summary[]> {
  try {
    const summary = await soak(name, { ...options, directory, signal: late.signal });
    if (json) return [summary];
    for (const { rule, detail } of summary.violations) console.log(`${name}: [${rule}] ${detail}`);
    console.log(describe(summary));
    return [summary];
  } catch (error) {
    errors.push(`${name}: ${error instanceof Error ? error.stack : error}`);
    return [];
  }
}

const chains = (await Promise.all([...new Set(chain ?? CHAIN_NAMES)].map(soakOne))).flat();
const all = total(chains);
const passed = errors.length === 0 && all.violations.length === 0;
const seconds = Math.round(process.uptime());

for (const error of errors) console.error(error);
if (passed) rmSync(directory, { recursive: true });
else console.error(`The journals are in ${directory}.`);
console.log(
  json
    ? JSON.stringify({ passed, seed: options.seed, seconds, chains, errors })
    : `${passed ? "Passed" : "FAILED"} with seed ${options.seed} in ${seconds} s, ${describe(all)}`,
);
process.exitCode = passed ? 0 : 1;
