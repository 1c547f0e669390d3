import type { Config } from "@crosshold/core";
import type { Adapter, Devnet } from "@crosshold/core/adapter";

interface Chain {
  adapter(): Promise<Adapter>;
  startDevnet(): Promise<Devnet>;
}

/** Every chain that the command line knows. Nothing else in it names one. */
export const CHAINS = {
  evm: {
    adapter: async () => (await import("@crosshold/adapter-evm")).evm,
    startDevnet: async () => (await import("@crosshold/adapter-evm/devnet")).startDevnet(),
  },
  xrpl: {
    adapter: async () => (await import("@crosshold/adapter-xrpl")).xrpl,
    startDevnet: async (): Promise<Devnet> => (await import("@crosshold/adapter-xrpl/devnet")).startDevnet(),
  },
  ink: {
    adapter: async () => (await import("@crosshold/adapter-ink")).ink,
    startDevnet: async () => (await import("@crosshold/adapter-ink/devnet")).startDevnet(),
  },
  cosmwasm: {
    adapter: async () => (await import("@crosshold/adapter-cosmwasm")).cosmwasm,
    startDevnet: async () => (await import("@crosshold/adapter-cosmwasm/devnet")).startDevnet(),
  },
} satisfies Record<string, Chain>;

export type ChainName = keyof typeof CHAINS;

export const CHAIN_NAMES = Object.keys(CHAINS) as ChainName[];

/** The adapters that a config names, unchecked as yet. If it names any other, all of them, for the refusal to list. */
export function adaptersFor({ backends }: Config): Promise<Adapter[]> {
  const named = new Set(Object.values(backends ?? {}).map((backend) => backend?.adapter));
  const known = CHAIN_NAMES.filter((name) => named.has(name));
  return Promise.all(
    (known.length === named.size ? known : CHAIN_NAMES).map((name) => CHAINS[name].adapter()),
  );
}

export const DEFAULT_CHAIN: ChainName = "evm";

/** The maker's chain, and the taker's. */
export type ChainPair = readonly [ChainName, ChainName];

export const EXAMPLE_PAIR: ChainPair = ["evm", "xrpl"];
