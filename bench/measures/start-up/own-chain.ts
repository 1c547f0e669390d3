import { execFile } from "node:child_process";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { CHAIN_NAMES, type ChainName } from "../../chains/chains.js";
import { startNode } from "../../chains/start-node.js";
import type { Finding } from "../../measure.js";

/** The paths of each chain's adapter and SDK. */
const MODULES: Record<ChainName, RegExp> = {
  evm: /\/adapter-evm\/|\/node_modules\/ethers\//,
  xrpl: /\/adapter-xrpl\/|\/node_modules\/(xrpl|@xrplf|ripple-[^/]+)\//,
  ink: /\/adapter-ink\/|\/node_modules\/@polkadot[^/]*\//,
  cosmwasm: /\/adapter-cosmwasm\/|\/node_modules\/(@cosmjs|cosmjs-types)\//,
};

/** V8's coverage names every module that a process ran, ES or CommonJS. */
async function modulesLoaded(args: string[], folder: string): Promise<string[]> {
  const coverage = join(folder, "coverage");
  await promisify(execFile)(process.execPath, args, { env: { ...process.env, NODE_V8_COVERAGE: coverage } });
  const urls: string[] = [];
  for (const name of await readdir(coverage)) {
    const { result } = JSON.parse(await readFile(join(coverage, name), "utf8"));
    urls.push(...(result as { url: string }[]).map(({ url }) => url));
  }
  return urls;
}

/** Funds an escrow from the command line, and counts what that loaded of the other chains. */
export async function ownChain(main: string, chain: ChainName): Promise<Finding> {
  const node = await startNode(chain);
  const folder = await mkdtemp(join(tmpdir(), "crosshold-bench-"));
  try {
    const [buyer, seller] = node.accounts;
    const config = join(folder, "config.json");
    await writeFile(config, JSON.stringify({ backends: { [chain]: node.config(buyer) } }), { mode: 0o600 });
    const command = `initiate --seller ${seller?.address} --amount 1 --expires-in 1h --fund`.split(" ");
    const urls = await modulesLoaded([main, ...command, "--config", config], folder);
    const count = (name: ChainName) => urls.filter((url) => MODULES[name].test(url)).length;
    if (count(chain) === 0) throw new Error(`No module of ${chain} was seen, so the count means nothing.`);
    return {
      what: "crosshold initiate: modules of other chains",
      chain,
      value: CHAIN_NAMES.reduce((sum, name) => (name === chain ? sum : sum + count(name)), 0),
      unit: "modules",
      atMost: 0,
      from: { "of its own chain, modules": count(chain) },
    };
  } finally {
    await Promise.all([node.stop(), rm(folder, { recursive: true })]);
  }
}
