import { onTestFinished } from "vitest";
import { createEscrows } from "../src/index.js";
import { createMemoryChain } from "../src/memory/index.js";

/** A memory chain with a buyer and a seller. `faults(connection)` replaces methods of the buyer's connection. */
export async function world({ faults = () => ({}), settings = {}, ...options } = {}) {
  const chain = createMemoryChain({ clock: "manual" });
  const broadcasts = [];
  const faulty = {
    ...chain.adapter,
    name: "faulty",
    async connect(...args) {
      const real = await chain.adapter.connect(...args);
      const { broadcast = (signed) => real.broadcast(signed), ...replaced } = faults(real);
      replaced.broadcast = (signed) => {
        broadcasts.push(signed.raw);
        return broadcast(signed);
      };
      const bound = (member) => (typeof member === "function" ? member.bind(real) : member);
      return new Proxy(real, { get: (_, name) => replaced[name] ?? bound(real[name]) });
    },
  };
  const [first, second] = chain.accounts;
  const backends = {
    buyer: { ...chain.config(first), adapter: "faulty", ...settings },
    seller: chain.config(second),
  };
  const escrows = await createEscrows({ backends }, { adapters: [chain.adapter, faulty], ...options });
  onTestFinished(() => escrows.close().then(() => chain.stop()));
  const [buyer, seller] = await Promise.all([escrows.backend("buyer"), escrows.backend("seller")]);
  const terms = { seller: second.address, amount: "1", expiresAt: (await chain.time()) + 3_600 };
  return { chain, escrows, buyer, seller, terms, broadcasts };
}

export const failure = (promise) =>
  promise.then(
    () => Promise.reject(new Error("expected a failure")),
    (error) => error,
  );
