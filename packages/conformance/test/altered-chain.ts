import { CrossholdError } from "@crosshold/core";
import { FULL_CAPABILITIES, transition } from "@crosshold/core/adapter";
import { createMemoryChain } from "@crosshold/core/memory";
import { override } from "../src/harness/tap.js";

/**
 * The suite's options for a memory chain that is changed in some way. `rules` is what its contract enforces,
 * `capabilities` what its adapter claims, and `members(connection)` replaces parts of its connection.
 */
export function alteredChain({ rules = transition, capabilities = {}, members = () => ({}), ...options }) {
  return {
    name: "altered",
    async start() {
      const chain = createMemoryChain({ rules, clock: "manual" });
      async function connect(...args) {
        const inner = await chain.adapter.connect(...args);
        return override(inner, {
          capabilities: { ...FULL_CAPABILITIES, ...capabilities },
          ...members(inner),
        });
      }
      return { ...chain, adapter: { ...chain.adapter, connect } };
    },
    async blockPayee(chain, { address }) {
      await chain.setReceiving(address, false);
      return { asset: "native", restore: () => chain.setReceiving(address, true) };
    },
    ...options,
  };
}

export const refuse = (code) => ({ ok: false, code, message: "The contract refuses." });

export function unsupported() {
  throw new CrossholdError("UNSUPPORTED", "This chain has no such transaction.");
}
