import type { Adapter, Devnet, DevnetOptions } from "@crosshold/core/adapter";

interface Chain {
  adapter(): Promise<Adapter>;
  startDevnet(options: DevnetOptions): Promise<Devnet>;
}

export const CHAINS = {
  evm: {
    adapter: async () => (await import("@crosshold/adapter-evm")).evm,
    startDevnet: async (options) => (await import("@crosshold/adapter-evm/devnet")).startDevnet(options),
  },
  xrpl: {
    adapter: async () => (await import("@crosshold/adapter-xrpl")).xrpl,
    startDevnet: async (options): Promise<Devnet> =>
      (await import("@crosshold/adapter-xrpl/devnet")).startDevnet(options),
  },
  ink: {
    adapter: async () => (await import("@crosshold/adapter-ink")).ink,
    startDevnet: async (options) => (await import("@crosshold/adapter-ink/devnet")).startDevnet(options),
  },
  cosmwasm: {
    adapter: async () => (await import("@crosshold/adapter-cosmwasm")).cosmwasm,
    startDevnet: async (options) => (await import("@crosshold/adapter-cosmwasm/devnet")).startDevnet(options),
  },
} satisfies Record<string, Chain>;

export type ChainName = keyof typeof CHAINS;

export const CHAIN_NAMES = Object.keys(CHAINS) as ChainName[];
