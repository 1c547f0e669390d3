import { type Fault, type FaultProxy, startProxy } from "@crosshold/conformance/proxy";
import type { Mishap } from "../plan/mishaps.js";
import { type Laggard, lagFault } from "./lag.js";

const BROADCAST = /"(eth_sendRawTransaction|submit|author_submitExtrinsic|broadcast_tx_sync)"/;

function faultOf({ kind, size }: Mishap): Fault {
  switch (kind) {
    case "drop-request":
    case "drop-reply":
    case "cut":
      return { kind };
    case "429":
      return { kind: "status", status: 429, headers: { "retry-after": "1" } };
    case "5xx":
      return { kind: "status", status: [500, 502, 503, 504][Math.floor(size * 4)] ?? 500 };
    default:
      return { kind: "delay", milliseconds: 100 + size * 2_000 };
  }
}

/** Two proxies in front of one node, which clients take for two nodes. A fault strikes whichever is asked next. */
export class Network {
  readonly #proxies: readonly FaultProxy[];
  /** Lags take turns, so that one of the two is always up to date. */
  #lags: Promise<void> = Promise.resolve();
  #stopped = false;

  private constructor(proxies: readonly FaultProxy[]) {
    this.#proxies = proxies;
  }

  static async start(url: string): Promise<Network> {
    return new Network(await Promise.all([startProxy(url), startProxy(url)]));
  }

  get urls(): string[] {
    return this.#proxies.map(({ url }) => url);
  }

  /** Breaks one request. */
  arm(mishap: Mishap, onStrike: () => void): void {
    const removers = this.#proxies.map((proxy) => {
      // Nothing reads the record, which would otherwise grow with the run.
      proxy.traffic.length = 0;
      // The proxy asks only until a fault matches, and that one strikes.
      const match = (body: string) => {
        if (mishap.onBroadcast && !BROADCAST.test(body)) return false;
        for (const remove of removers) remove();
        onStrike();
        return true;
      };
      return proxy.inject({ match, fault: faultOf(mishap) });
    });
  }

  /** One of the two falls behind, from the next request until some time after its first stale answer. */
  lag({ size }: Mishap, fallBehind: () => Promise<Laggard>, onStrike: () => void): Promise<void> {
    this.#lags = this.#lags.then(async () => {
      if (this.#stopped) return;
      const laggard = await fallBehind();
      let lagging: FaultProxy | undefined;
      let removers: (() => void)[] = [];
      await new Promise<void>((onStale) => {
        const fault = lagFault(laggard, onStale);
        removers = this.#proxies.map((proxy) =>
          proxy.inject({
            fault,
            match(body) {
              if (BROADCAST.test(body)) return false;
              lagging ??= proxy;
              return lagging === proxy;
            },
          }),
        );
      });
      onStrike();
      await new Promise((resolve) => setTimeout(resolve, 500 + size * 2_000).unref());
      for (const remove of removers) remove();
    });
    return this.#lags;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#proxies.map((proxy) => proxy.stop()));
  }
}
