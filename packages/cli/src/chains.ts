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
    startDevnet: async () => (await import("@crosshold/adapter-xrpl/devnet")).startDevnet(),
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

export const DEFAULT_CHAIN: ChainName = "evm";

/** The maker's chain, and the taker's. */
export type ChainPair = readonly [ChainName, ChainName];

export const EXAMPLE_PAIR: ChainPair = ["evm", "xrpl"];
