import { setTimeout as sleep } from "node:timers/promises";
import { CrossholdError } from "@crosshold/core";
import type { Delivery } from "@crosshold/core/adapter";
import { startProxy } from "../proxy/index.js";
import { broadcastIn } from "./broadcast-in.js";
import type { Client } from "./client.js";
import type { Actor, Harness } from "./harness.js";

/** What can happen to a broadcast on its way. */
export type Mishap = "drop-request" | "drop-reply" | "cut" | "delay";

const DELAY = 150;

/** A client whose link to the node can be listened to and broken. */
export interface Line {
  readonly client: Client;
  /** All that has left the client. */
  sent(): string[];
  /** Makes the next broadcasts go wrong, and returns a count of those that have. */
  strike(mishap: Mishap, times: number): () => number;
}

export function openLine(harness: Harness, actor: Actor): Promise<Line> {
  const { url } = harness.devnet;
  return url ? throughProxy(harness, actor, url) : aroundConnection(harness, actor);
}

async function throughProxy(harness: Harness, actor: Actor, url: string): Promise<Line> {
  const proxy = await startProxy(url);
  harness.afterwards(() => proxy.stop());
  const config = harness.devnet.config(harness.account(actor));
  const fields = Object.entries(config).map(([name, value]) => [name, value === url ? proxy.url : value]);
  const client = await harness.newClient(Object.fromEntries(fields));
  return {
    client,
    sent: () => proxy.traffic.filter(({ direction }) => direction === "request").map(({ body }) => body),
    strike(kind, times) {
      let struck = 0;
      const match = (body: string) => {
        const isBroadcast = broadcastIn(body, client.tap.broadcasts);
        if (isBroadcast) struck += 1;
        return isBroadcast;
      };
      proxy.inject({ match, times, fault: kind === "delay" ? { kind, milliseconds: DELAY } : { kind } });
      return () => struck;
    },
  };
}

/** A chain with no URL has no wire to listen to, so its broadcasts are all that is known to leave. */
async function aroundConnection(harness: Harness, actor: Actor): Promise<Line> {
  const client = await harness.newClient(harness.devnet.config(harness.account(actor)));
  const silence = () => new Promise<never>(() => {});
  const mishaps: Record<Mishap, (send: () => Promise<Delivery>) => Promise<Delivery>> = {
    "drop-request": silence,
    "drop-reply": (send) => send().then(silence),
    cut: () => Promise.reject(new CrossholdError("NETWORK", "The connection was cut. Try again.")),
    delay: (send) => sleep(DELAY).then(send),
  };
  return {
    client,
    sent: () => client.tap.broadcasts.map(({ raw }) => raw),
    strike(mishap, times) {
      let struck = 0;
      client.tap.aroundBroadcast = (_, send) => {
        if (struck >= times) return send();
        struck += 1;
        return mishaps[mishap](send);
      };
      return () => struck;
    },
  };
}
