import { isCrossholdError } from "@crosshold/core";
import {
  closed,
  HttpError,
  InFlight,
  networkError,
  resultOf,
  Throttle,
  type Transport,
} from "@crosshold/core/rpc";
import type { Provider } from "../options.js";

/** JSON-RPC through the caller's ethers provider, which stays open. Its `send` goes round its cache. */
export function providerTransport(provider: Provider): Transport {
  const inFlight = new InFlight();
  let open = true;
  const throttle = new Throttle();

  async function request(method: string, params: object): Promise<unknown> {
    if (!open) throw closed();
    try {
      return await inFlight.track(provider.send(method, params as unknown[]));
    } catch (error) {
      if (isCrossholdError(error)) throw error;
      // ethers keeps the node's own error in one of two places.
      const wrapped = error as {
        code?: unknown;
        error?: unknown;
        info?: { error?: unknown };
        response?: { statusCode?: number };
      };
      const answer = wrapped?.info?.error ?? wrapped?.error;
      if (answer) return resultOf(method, { error: answer });
      // Its own errors quote the request and the URL, which may hold a secret and an API key.
      const status = wrapped?.response?.statusCode;
      throw networkError(
        `could not be reached through the provider (${String(wrapped?.code)})`,
        status ? new HttpError(status) : undefined,
      );
    }
  }

  return {
    request: (method, params) => throttle.pass(method, () => request(method, params)),
    close() {
      open = false;
      inFlight.failAll(closed());
    },
  };
}
