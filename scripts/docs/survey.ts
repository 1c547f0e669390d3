import { startDevnet as cosmwasm } from "../../packages/adapter-cosmwasm/devnet/index.js";
import { startDevnet as evm } from "../../packages/adapter-evm/devnet/index.js";
import { startDevnet as ink } from "../../packages/adapter-ink/devnet/index.js";
import { startDevnet as xrpl } from "../../packages/adapter-xrpl/devnet/index.js";
import type { Devnet } from "../../packages/core/src/adapter/index.js";
import { type BackendConfig, type Capabilities, createEscrows } from "../../packages/core/src/index.js";

/** An adapter or a dialect, as it is on its devnet. */
export interface Surveyed {
  /** Its name, as a link from the README to its page. */
  readonly title: string;
  readonly config: BackendConfig;
  readonly capabilities: Capabilities;
}

const DEVNETS: Record<string, () => Promise<Devnet>> = {
  "[EVM](docs/evm.md)": () => evm(),
  "[ink!](docs/ink.md)": () => ink(),
  "[CosmWasm](docs/cosmwasm.md)": () => cosmwasm(),
  "[XRP Ledger](docs/xrpl.md)": () => xrpl(),
  "[ink! `classic`](docs/ink-classic.md)": () => ink({ dialect: "classic" }),
  "[CosmWasm `plasma`](docs/plasma.md)": () => cosmwasm({ dialect: "plasma" }),
};

/** Connects to each, since only a connected backend has capabilities. */
export async function survey(): Promise<Surveyed[]> {
  const surveyed: Surveyed[] = [];
  for (const [title, start] of Object.entries(DEVNETS)) {
    const devnet = await start();
    try {
      const config = devnet.config(devnet.accounts[0]);
      const escrows = await createEscrows({ backends: { config } }, { adapters: [devnet.adapter] });
      const { capabilities } = await escrows.backend().finally(() => escrows.close());
      surveyed.push({ title, config, capabilities });
    } finally {
      await devnet.stop();
    }
  }
  return surveyed;
}
