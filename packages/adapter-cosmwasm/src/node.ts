import { fromBase64, toHex } from "@cosmjs/encoding";
import { CrossholdError, type Head } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import { httpTransport, networkError, rpcErrorOf, type Transport } from "@crosshold/core/rpc";
import type { Options } from "./options.js";

/** How `cosmjs-types` describes a protobuf message. */
interface Codec<Value> {
  encode(value: Value): { finish(): Uint8Array };
  decode(bytes: Uint8Array): Value;
}

/** The application's answer to a query, in the state after the block at `height`. */
export type Reply<Value> = { readonly height: number } & (
  | { readonly value: Value; readonly failure?: undefined }
  | { readonly value?: undefined; readonly failure: string }
);

interface Status {
  readonly node_info?: { readonly network?: string };
  readonly sync_info?: { readonly latest_block_height: string; readonly latest_block_time: string };
}

const STATE_PRUNED = /failed to load state|version does not exist|pruned/i;
const NOT_READY = /height in the future|is not ready/i;
const BLOCK_PRUNED = /is not available|lowest height|not persisting|min height/i;

export const pruned = (height: number, cause?: unknown) =>
  new CrossholdError(
    "HISTORY_UNAVAILABLE",
    `This node does not keep block ${height}, its results or its state. Use an archive node.`,
    { cause },
  );

/** The node's own words for a request that it refused. CometBFT puts them in the error's `data`. */
export function wordsOf(error: unknown): string {
  const refusal = rpcErrorOf(error);
  return refusal ? `${refusal.message} ${refusal.data ?? ""}` : "";
}

/** A block's height and time, as the RPC writes them. Fractions of a second are dropped, as contracts drop them. */
export function headOf(height: string, time: string): Head {
  const head = { height: Number(height), time: Date.parse(String(time).replace(/\.\d+/, "")) / 1000 };
  if (Number.isSafeInteger(head.height) && Number.isSafeInteger(head.time)) return head;
  throw networkError("sent a block with no height or time");
}

/** CometBFT's RPC. It uses only calls and fields that are the same from 0.34 to 1.0, and so needs no version. */
export class Node {
  readonly #transport: Transport;
  /** The highest block that the node has mentioned. */
  height = 0;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  request<Result>(method: string, params: object = {}): Promise<Result> {
    return this.#transport.request(method, params) as Promise<Result>;
  }

  /** A request about one block. */
  async about<Result>(height: number, method: string, params: object = { height: String(height) }) {
    try {
      return await this.request<Result>(method, params);
    } catch (error) {
      // The newest block is stored a moment before its results are.
      const lost = height < this.height && /could not find results/i.test(wordsOf(error));
      throw lost || BLOCK_PRUNED.test(wordsOf(error)) ? pruned(height, error) : error;
    }
  }

  async status(): Promise<{ readonly id: string; readonly head: Head }> {
    const { node_info: info, sync_info: sync } = (await this.request<Status | null>("status")) ?? {};
    if (!info?.network || !sync) throw networkError("does not speak CometBFT's RPC");
    const head = headOf(sync.latest_block_height, sync.latest_block_time);
    this.height = Math.max(this.height, head.height);
    return { id: info.network, head };
  }

  /** One of the application's gRPC methods, at `height` or else the newest block. */
  async query<Question, Value>(
    [path, question, answer]: readonly [string, Codec<Question>, Codec<Value>],
    request: Question,
    height?: number,
  ): Promise<Reply<Value>> {
    const data = toHex(question.encode(request).finish());
    const { response } = await this.request<{
      response?: { code?: number; log?: string; value?: string | null; height?: string };
    }>("abci_query", { path, data, prove: false, ...(height !== undefined && { height: String(height) }) });
    if (!response) throw networkError("sent no answer to a query");
    const at = Number(response.height) || this.height;
    this.height = Math.max(this.height, response.code && height ? 0 : at);
    if (response.code) {
      const failure = String(response.log);
      if (NOT_READY.test(failure)) throw networkError("is behind the chain");
      if (height !== undefined && STATE_PRUNED.test(failure)) throw pruned(height);
      return { height: at, failure };
    }
    try {
      return { height: at, value: answer.decode(fromBase64(response.value ?? "")) };
    } catch (cause) {
      throw networkError(`sent an answer to ${path} that cannot be read`, cause);
    }
  }

  close(): void {
    this.#transport.close();
  }
}

export function openNode({ url }: Pick<Options, "url">): Node {
  return new Node(httpTransport(url, (method) => !method.startsWith("broadcast_")));
}

/** The error for a query that the application should have answered. */
export const unanswered = (log: string) => networkError(`refused a query with ${quoted(log)}`);
