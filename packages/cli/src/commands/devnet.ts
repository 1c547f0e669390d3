import { join } from "node:path";
import { CrossholdError, formatAsset } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { CHAINS, type ChainName } from "../chains.js";
import { accountOf, checkReplaceable, type DevnetRole, ROLES, writeConfig } from "../devnet-configs.js";
import type { Invocation } from "../invocation.js";
import { escaped } from "../terminal/escape.js";
import { fields, note } from "../terminal/layout.js";
import { paint, stdout } from "../terminal/screen.js";
import { startSpinner } from "../terminal/spinner.js";
import { untilStopped } from "../until-stopped.js";
import { commandLine, nextLines } from "../views/next-step.js";

type Running = ReadonlyMap<ChainName, Devnet>;

const byRole = <T>(value: (role: DevnetRole) => T) =>
  Object.fromEntries(ROLES.map((role) => [role, value(role)])) as Record<DevnetRole, T>;

const byChain = <T>(running: Running, value: (devnet: Devnet) => T) =>
  Object.fromEntries([...running].map(([name, devnet]) => [name, value(devnet)]));

export async function devnet({ json, signal }: Invocation, names: ChainName[], out: string): Promise<void> {
  const configs = byRole((role) => join(out, `${role}.json`));
  for (const file of Object.values(configs)) await checkReplaceable(file);

  const running = new Map<ChainName, Devnet>();
  const spinner = await startSpinner("Starting");
  try {
    for (const name of new Set(names)) {
      spinner.show(`Starting ${name}`);
      running.set(name, await CHAINS[name].startDevnet());
      if (signal.aborted) throw new CrossholdError("ABORTED", "Interrupted before the chains were ready.");
    }
    for (const role of ROLES) {
      const backends = byChain(running, (chain) => ({
        ...chain.config(accountOf(chain, role)),
        devnet: true,
      }));
      await writeConfig(configs[role], { version: 1, backends });
    }
    spinner.hide();
    if (json) json.finish({ status: "ready", configs, chains: byChain(running, summary) });
    else stdout.print(readyLines(running, out, configs.buyer));
    await untilStopped(running, signal);
  } finally {
    spinner.hide();
    await Promise.all([...running.values()].map((chain) => chain.stop()));
  }
}

function summary(devnet: Devnet) {
  const { chain, url, token } = devnet;
  const accounts = byRole((role) => accountOf(devnet, role).address);
  return { chain, url, token: token && formatAsset(token), accounts };
}

function readyLines(running: Running, out: string, config: string): string[] {
  const chains = [...running].map(([name, devnet]) => ({ name, ...summary(devnet) }));
  const examples = chains.slice(0, 1).flatMap(({ name, accounts }) => {
    const words = ["initiate", "--seller", accounts.seller, "--amount", "1.5", "--expires-in", "2h"];
    const backend = chains.length > 1 ? name : undefined;
    return nextLines(
      "Try this in another terminal. Ctrl-C here stops everything.",
      commandLine(words, { config, backend }),
    );
  });
  return [
    ...chains.flatMap(({ name, chain, url, token, accounts }) => [
      `${paint.bold(name)} ${paint.dim(chain)}`,
      ...fields([["node", url], ["token", token], ...Object.entries(accounts)]),
      "",
    ]),
    ...note(paint.green("✔"), `Each account has a config in ${escaped(out)}, named after it.`),
    ...examples,
    "",
    // Unpainted, for scripts that wait for this line.
    "ready",
  ];
}
