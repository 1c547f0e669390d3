import type { Adapter } from "@crosshold/core/adapter";
import { ethereumWallet, keplrWallet, polkadotWallet, type Wallet } from "./wallets.js";

export interface Chain {
  readonly name: string;
  readonly label: string;
  /** The browser fetches an adapter, and its SDK, only when its chain is picked. */
  adapter(): Promise<Adapter>;
  /** The wallet that the browser has for this chain, if any. */
  wallet?(): Wallet | undefined;
}

/** Apart from the wallets, this is all that the page knows of any chain. */
export const CHAINS: readonly [Chain, ...Chain[]] = [
  {
    name: "evm",
    label: "Ethereum (EVM)",
    adapter: async () => (await import("@crosshold/adapter-evm")).evm,
    wallet: ethereumWallet,
  },
  {
    name: "xrpl",
    label: "XRP Ledger",
    adapter: async () => (await import("@crosshold/adapter-xrpl")).xrpl,
  },
  {
    name: "ink",
    label: "Polkadot (ink!)",
    adapter: async () => (await import("@crosshold/adapter-ink")).ink,
    wallet: polkadotWallet,
  },
  {
    name: "cosmwasm",
    label: "Cosmos (CosmWasm)",
    adapter: async () => (await import("@crosshold/adapter-cosmwasm")).cosmwasm,
    wallet: keplrWallet,
  },
];
