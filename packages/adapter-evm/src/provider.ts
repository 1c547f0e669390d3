import { borrowedTransport, HttpError, networkError, type Transport } from "@crosshold/core/rpc";
import type { Provider } from "./options.js";

/** What ethers throws. It keeps the node's own error in one of two places. */
type Wrapped =
  | { code?: unknown; error?: unknown; info?: { error?: unknown }; response?: { statusCode?: number } }
  | undefined;

/** JSON-RPC through the caller's ethers provider, which stays open. Its `send` goes round its cache. */
export function providerTransport(provider: Provider): Transport {
  return borrowedTransport({
    send: (method, params) => provider.send(method, params as unknown[]),
    refusalIn: (error) => (error as Wrapped)?.info?.error ?? (error as Wrapped)?.error,
    unreachable(error) {
      // Its own errors quote the request and the URL, which may hold a secret and an API key.
      const { code, response } = (error as Wrapped) ?? {};
      return networkError(
        `could not be reached through the provider (${String(code)})`,
        response?.statusCode ? new HttpError(response.statusCode) : undefined,
      );
    },
  });
}
