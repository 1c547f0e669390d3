import type { Connection } from "../adapter/connection.js";
import type { Clock } from "../tokens.js";
import { forwardsOnly } from "./forwards-only.js";
import type { Nodes } from "./nodes.js";

type Method = (...args: unknown[]) => Promise<unknown>;

/** The methods that answer at once, with no node. Every other returns a promise. */
const LOCAL: readonly PropertyKey[] = ["parseAddress", "parseRef"];

/** A backend's nodes as one connection. It has whichever optional methods the adapter's own have. */
export function asOne(nodes: Nodes, first: Connection, clock: Clock): Connection {
  let latest = first;
  const subscriptions = new Map<() => void, (() => void) | undefined>();
  nodes.onChange = (connection) => {
    latest = connection;
    for (const [listener, unsubscribe] of subscriptions) {
      unsubscribe?.();
      subscriptions.set(listener, connection.onBlock?.(listener));
    }
  };

  const own: Partial<Connection> = {
    ...forwardsOnly(nodes, clock),
    close: () => nodes.close(),
    // Callers keep these three for longer than a node may last.
    ...(nodes.several && {
      signer: following(() => latest.signer),
      extension: following(() => latest.extension),
      onBlock(listener) {
        subscriptions.set(listener, latest.onBlock?.(listener));
        return () => {
          subscriptions.get(listener)?.();
          subscriptions.delete(listener);
        };
      },
    }),
  };

  return new Proxy(own as Connection, {
    has: (_, name) => name in own || name in latest,
    get(_, name) {
      if (name in own) return Reflect.get(own, name);
      const member: unknown = Reflect.get(latest, name);
      if (typeof member !== "function" || name === "extension") return member;
      if (LOCAL.includes(name) || name === "onBlock") return member.bind(latest);
      return (...args: unknown[]) =>
        nodes.use((connection) => (Reflect.get(connection, name) as Method).apply(connection, args));
    },
  });
}

/** An object that is, at each use, whichever one `current` gives. */
function following<T>(current: () => T): T {
  const first = current();
  if (typeof first !== "object" || first === null) return first;
  return new Proxy(Object.create(first), {
    getPrototypeOf: () => Object.getPrototypeOf(first),
    get(_, name) {
      const target = current() as object;
      const member: unknown = Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
