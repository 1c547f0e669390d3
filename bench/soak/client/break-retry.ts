import { CrossholdError } from "@crosshold/core";
import type { Adapter, Connection } from "@crosshold/core/adapter";

/**
 * The same adapter, but with the retry rule broken: a broadcast whose reply is lost is taken to have lost its
 * nonce, with no proof, so core signs anew. The audit must notice.
 */
export function breakRetry(adapter: Adapter): Adapter {
  return {
    ...adapter,
    async connect(options, context) {
      const inner = await adapter.connect(options, context);
      const writtenOff = new Set<string>();
      const broken: Partial<Connection> = {
        broadcast: (signed) =>
          inner.broadcast(signed).catch(() => {
            writtenOff.add(signed.hash);
            return { kind: "conflict" };
          }),
        status: async (trace) =>
          writtenOff.has(trace.hash)
            ? { kind: "dead", error: new CrossholdError("REPLACED", "Its broadcast got no reply.") }
            : inner.status(trace),
      };
      return new Proxy(inner, {
        get(_, name) {
          const member: unknown = Reflect.get(Object.hasOwn(broken, name) ? broken : inner, name);
          return typeof member === "function" ? member.bind(inner) : member;
        },
      });
    },
  };
}
