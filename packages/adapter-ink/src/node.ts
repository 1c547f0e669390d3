import { CrossholdError } from "@crosshold/core";
import {
  borrowedTransport,
  httpTransport,
  networkError,
  resultOf,
  rpcErrorOf,
  socketTransport,
  type Transport,
} from "@crosshold/core/rpc";
import { hexToU8a, isHex, u8aConcat, u8aToHex } from "@polkadot/util";
import type { Api, Options } from "./options.js";

/** A Substrate node, asked over JSON-RPC. */
export class Node {
  readonly #transport: Transport;
  readonly onBlock: Transport["onBlock"];

  constructor(transport: Transport) {
    this.#transport = transport;
    this.onBlock = transport.onBlock;
  }

  close(): void {
    this.#transport.close();
  }

  async request<T>(method: string, ...params: unknown[]): Promise<T> {
    try {
      const given = params.filter((param) => param !== undefined);
      return (await this.#transport.request(method, given)) as T;
    } catch (cause) {
      if (!/discarded|pruned/i.test(rpcErrorOf(cause)?.message ?? "")) throw cause;
      throw pruned(cause);
    }
  }

  /** Asks for a block's hash. A node that lags may not have the block yet. */
  async hash(method: string, ...params: unknown[]): Promise<string> {
    const hash = await this.request(method, ...params);
    if (!isHex(hash, 256)) throw networkError(`gave no block for ${method}`);
    return hash;
  }

  /** Calls a runtime API, at the block with the hash `at` (default: the newest). */
  async call(name: string, args: readonly Uint8Array[], at?: string): Promise<Uint8Array> {
    const result = await this.request("state_call", name, u8aToHex(u8aConcat(...args)), at);
    if (!isHex(result)) throw networkError(`gave no result for ${name}`);
    return hexToU8a(result);
  }

  /** Storage values that are all of one block, and that block's hash. */
  async storage(keys: readonly string[], at?: string) {
    type Changes = { block: string; changes: [string, string | null][] }[];
    const found = (await this.request<Changes | null>("state_queryStorageAt", keys, at))?.[0];
    if (!Array.isArray(found?.changes)) throw networkError("gave no storage");
    const values = new Map(found.changes);
    return { hash: found.block, values: keys.map((key) => values.get(key) ?? undefined) };
  }
}

export function pruned(cause?: unknown): CrossholdError {
  const message = "The node no longer has that block. Ask an archive node, or start from a later block.";
  return new CrossholdError("HISTORY_UNAVAILABLE", message, { cause });
}

/**
 * An `ApiPromise` of our own would load slowly, print warnings, and keep timers and subscriptions,
 * so a URL is reached through core's transports.
 */
export async function openNode({ url = "", api, finality }: Options): Promise<Node> {
  if (api) return new Node(borrow(api));
  if (/^http/i.test(url)) return new Node(httpTransport(url, (method) => !method.startsWith("author_")));
  return new Node(
    await socketTransport(url, {
      frame: (id, method, params) => ({ jsonrpc: "2.0", id, method, params }),
      resultOf,
      subscription: [
        finality === "finalized" ? "chain_subscribeFinalizedHeads" : "chain_subscribeNewHeads",
        [],
      ],
      announcesBlock: ({ method }) => typeof method === "string" && method.startsWith("chain_"),
    }),
  );
}

function borrow(api: Api): Transport {
  return borrowedTransport({
    async send(method, params) {
      await api.isReadyOrError;
      return (api.rpc as (...args: unknown[]) => Promise<unknown>)(method, ...(params as unknown[]));
    },
    refusalIn: (error) =>
      typeof (error as { code?: unknown } | null)?.code === "number" ? error : undefined,
    unreachable: (error) => networkError("behind the given api could not be reached", error),
  });
}
