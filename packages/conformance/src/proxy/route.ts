import type { Faults, Traffic } from "./faults.js";

/** What the HTTP and WebSocket relays share. */
export interface Route {
  readonly target: URL;
  readonly faults: Faults;
  readonly traffic: Traffic[];
  /** Aborted when the proxy stops. */
  readonly signal: AbortSignal;
}

/** The target's address for a request. Only the path and query come from the sender: the host is fixed. */
export function upstreamUrl({ target }: Route, scheme: "http" | "ws", path = "/"): URL {
  const secure = target.protocol === "https:" || target.protocol === "wss:";
  const url = new URL(`${scheme}${secure ? "s" : ""}://${target.host}${path.startsWith("/") ? path : "/"}`);
  url.username = target.username;
  url.password = target.password;
  return url;
}
