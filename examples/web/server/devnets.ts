import type { Devnet } from "@crosshold/core/adapter";
import type { Accounts } from "../page/connect.js";

const MODULES = new Map<string, () => Promise<{ startDevnet(): Promise<Devnet> }>>([
  ["evm", () => import("@crosshold/adapter-evm/devnet")],
  ["xrpl", () => import("@crosshold/adapter-xrpl/devnet")],
  ["ink", () => import("@crosshold/adapter-ink/devnet")],
  ["cosmwasm", () => import("@crosshold/adapter-cosmwasm/devnet")],
]);

export interface Devnets {
  /** Starts the chain unless it runs already. `undefined` if there is none of that name. */
  accounts(name: string): Promise<Accounts | undefined>;
  stop(): Promise<void>;
}

export function devnetsOnDemand(): Devnets {
  const started = new Map<string, Promise<Devnet>>();
  return {
    async accounts(name) {
      const load = MODULES.get(name);
      if (!load) return undefined;
      const starting = started.get(name) ?? load().then(({ startDevnet }) => startDevnet());
      started.set(name, starting);
      starting.catch(() => started.delete(name));

      const { accounts, config } = await starting;
      // These keys are worth nothing elsewhere. A real app's server never hands a key to a page.
      const backend = (index: number) => ({ ...config(accounts[index]), pollInterval: "250ms" });
      return { buyer: backend(0), seller: backend(1), faucet: backend(2) };
    },
    async stop() {
      await Promise.allSettled([...started.values()].map(async (devnet) => (await devnet).stop()));
    },
  };
}
