import type { Cost } from "@crosshold/core";
import type { Adapter, Connection, Delivery, Signed, Signer, Step } from "@crosshold/core/adapter";

/** Stands between core and an adapter: counts what is signed and sent, and keeps the connection within reach. */
export class Tap {
  readonly adapter: Adapter;
  readonly broadcasts: Signed[] = [];
  signatures = 0;
  /** How many broadcasts the node has accepted. */
  accepted = 0;
  /** The step that was last dry-run. */
  lastDryRun?: Step;
  /** Set to take each broadcast in hand. */
  aroundBroadcast?: (signed: Signed, send: () => Promise<Delivery>) => Promise<Delivery>;
  #connection?: Connection;

  constructor(adapter: Adapter, onCost: (cost: Cost, step: Step) => void) {
    this.adapter = {
      name: adapter.name,
      namespace: adapter.namespace,
      options: adapter.options,
      connect: async (options, context) => {
        const inner = await adapter.connect(options, context);
        this.#connection = override(inner, {
          signer: inner.signer && this.#count(inner.signer),
          dryRun: async (step, earlier) => {
            const cost = await inner.dryRun(step, earlier);
            this.lastDryRun = step;
            onCost(cost, step);
            return cost;
          },
          broadcast: async (signed) => {
            this.broadcasts.push(signed);
            const send = () => inner.broadcast(signed);
            const delivery = await (this.aroundBroadcast?.(signed, send) ?? send());
            if (delivery.kind === "accepted") this.accepted += 1;
            return delivery;
          },
        });
        return this.#connection;
      },
    };
  }

  get connection(): Connection {
    if (!this.#connection) throw new Error("The backend has not connected yet.");
    return this.#connection;
  }

  #count(signer: Signer): Signer {
    const counted = <T>(result: T) => {
      this.signatures += 1;
      return result;
    };
    const { address } = signer;
    return "sign" in signer
      ? { address, sign: (unsigned) => counted(signer.sign(unsigned)) }
      : { address, send: (unsigned) => counted(signer.send(unsigned)) };
  }
}

/** A connection with some members replaced. It may be a class with private fields, so the rest stay bound to it. */
export function override(inner: Connection, members: Partial<Connection>): Connection {
  return new Proxy({} as Connection, {
    has: (_, name) => name in members || name in inner,
    get(_, name) {
      if (Object.hasOwn(members, name)) return Reflect.get(members, name);
      const member: unknown = Reflect.get(inner, name);
      return typeof member === "function" ? member.bind(inner) : member;
    },
  });
}
