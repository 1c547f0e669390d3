import { CrossholdError, type Head } from "@crosshold/core";
import {
  networkError,
  resultOf,
  rpcErrorOf,
  type SocketProtocol,
  socketTransport,
  type Transport,
} from "@crosshold/core/rpc";
import type { Options } from "./options.js";
import { toUnix } from "./time.js";
import type { AccountRoot, ServerState } from "./wire.js";

const RIPPLED: SocketProtocol = {
  frame: (id, command, params) => ({ id, command, api_version: 2, ...params }),
  // Only the error's name is kept: the rest of the reply repeats the request, which may hold a secret.
  resultOf: (method, { result, error }) =>
    resultOf(method, { result, error: error && { code: error, message: error } }),
  subscription: ["subscribe", { streams: ["ledger"] }],
  announcesBlock: (message) => "type" in message && message.type === "ledgerClosed",
};

/** Pages of an account's objects, 400 to a page, that are looked through. */
const OBJECT_PAGES = 10;

/** A ledger by its index, the newest validated one, or the open one. */
export type At = number | "validated" | "current";

/** Gives `undefined` where the server answers with one of these errors. */
export async function unless<T>(request: Promise<T>, ...errors: string[]): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (errors.includes(String(rpcErrorOf(error)?.code))) return undefined;
    throw error;
  }
}

export function pruned(): CrossholdError {
  return new CrossholdError(
    "HISTORY_UNAVAILABLE",
    "The server no longer holds the ledgers that would answer this. Use one with more history.",
  );
}

export const lagging = () => networkError("lags the network");

/** One rippled server. */
export class Node {
  readonly #transport: Transport;
  readonly onBlock: Transport["onBlock"];
  /** The newest validated ledger that any answer has named. */
  height = 0;

  constructor(transport: Transport) {
    this.#transport = transport;
    this.onBlock = transport.onBlock;
  }

  close(): void {
    this.#transport.close();
  }

  async request<T>(command: string, params: object = {}): Promise<T> {
    const result = (await this.#transport.request(command, params)) as Record<string, unknown> | null;
    const height = result?.validated === true ? result.ledger_index : result?.validated_ledger_index;
    if (typeof height === "number") this.height = Math.max(this.height, height);
    return result as T;
  }

  async head(at: At = "validated"): Promise<Head> {
    const found = await this.#at<{ ledger_index: number; ledger: { close_time: number } }>(at, "ledger", {});
    return { height: Number(found.ledger_index), time: toUnix(found.ledger.close_time) };
  }

  async state(): Promise<Required<ServerState>> {
    const { state } = await this.request<{ state: ServerState }>("server_state");
    const { validated_ledger } = state;
    if (!validated_ledger) throw networkError("has no validated ledger yet");
    this.height = Math.max(this.height, validated_ledger.seq);
    return { ...state, validated_ledger };
  }

  async account(account: string, at: At = "validated"): Promise<AccountRoot | undefined> {
    const request = this.#at<{ account_data: AccountRoot }>(at, "account_info", { account });
    return (await unless(request, "actNotFound"))?.account_data;
  }

  async entry<T>(selector: object, at: At = "validated"): Promise<T | undefined> {
    return (await unless(this.#at<{ node: T }>(at, "ledger_entry", selector), "entryNotFound"))?.node;
  }

  /** An account's objects of one type. The server pages through all that it owns, so they may not be `whole`. */
  async objects<T>(account: string, type: string): Promise<{ objects: T[]; whole: boolean }> {
    const objects: T[] = [];
    let marker: unknown;
    let at: At = "validated";
    for (let pages = 0; pages === 0 || (marker && pages < OBJECT_PAGES); pages++) {
      type Page = { account_objects: T[]; marker?: unknown; ledger_index: number };
      const request: Promise<Page> = this.#at(at, "account_objects", { account, type, marker, limit: 400 });
      const page = await unless(request, "actNotFound");
      objects.push(...(page?.account_objects ?? []));
      marker = page?.marker;
      at = page?.ledger_index ?? at;
    }
    return { objects, whole: !marker };
  }

  /** Whether an account has used a sequence number, by itself or as a ticket. Once it has, it always has. */
  async hasSpent(account: string, sequence: number, at: number): Promise<boolean> {
    const [root, ticket] = await Promise.all([
      this.account(account, at),
      this.entry({ ticket: { account, ticket_seq: sequence } }, at),
    ]);
    return root !== undefined && root.Sequence > sequence && !ticket;
  }

  /**
   * Why the server refused a ledger: it has dropped it, or has yet to store it. What rippled can search trails
   * the validated ledger just after a close, and Clio trails its rippled.
   */
  async whyMissing(ledger: number): Promise<CrossholdError> {
    const { info } = await this.request<{ info: { complete_ledgers?: string } }>("server_info");
    const [, first] = /\b(\d+)(?:-\d+)?$/.exec(info.complete_ledgers ?? "") ?? [];
    return ledger < Number(first) ? pruned() : lagging();
  }

  async #at<T>(at: At, command: string, params: object): Promise<T> {
    const result = await unless(this.request<T>(command, { ...params, ledger_index: at }), "lgrNotFound");
    if (result) return result;
    throw typeof at === "number" ? await this.whyMissing(at) : lagging();
  }
}

export async function openNode({ url }: Pick<Options, "url">): Promise<Node> {
  return new Node(await socketTransport(url, RIPPLED));
}
