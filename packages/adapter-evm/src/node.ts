import {
  httpTransport,
  networkError,
  resultOf,
  rpcErrorOf,
  type SocketProtocol,
  socketTransport,
  type Transport,
} from "@crosshold/core/rpc";
import * as v from "valibot";
import type { Options } from "./options.js";
import { providerTransport } from "./provider.js";

/** Ethereum's JSON-RPC over a WebSocket. */
const ETHEREUM: SocketProtocol = {
  frame: (id, method, params) => ({ jsonrpc: "2.0", id, method, params }),
  resultOf,
  subscription: ["eth_subscribe", ["newHeads"]],
  announcesBlock: ({ method }) => method === "eth_subscription",
};

const hex = v.pipe(v.string(), v.regex(/^0x[0-9a-f]*$/i), v.toLowerCase());
const quantity = v.pipe(v.string(), v.regex(/^0x[0-9a-f]{1,64}$/i), v.transform<string, bigint>(BigInt));
const count = v.pipe(quantity, v.transform<bigint, number>(Number));

const log = v.object({ address: hex, topics: v.array(hex), data: hex });
const minedLog = v.object({ ...log.entries, blockNumber: count, logIndex: count });
const transaction = v.object({
  hash: hex,
  from: hex,
  to: v.nullish(hex),
  nonce: v.optional(count),
  gas: quantity,
  value: v.optional(quantity, "0x0"),
  input: hex,
});
const receipt = v.object({
  transactionHash: hex,
  blockHash: v.nullish(hex),
  blockNumber: v.nullish(count),
  status: count,
  gasUsed: quantity,
  effectiveGasPrice: v.nullish(quantity),
  l1Fee: v.nullish(quantity),
  contractAddress: v.nullish(hex),
});
const simulatedCall = v.object({
  status: count,
  gasUsed: quantity,
  returnData: hex,
  logs: v.nullish(v.array(log), []),
  error: v.nullish(v.object({ message: v.string(), data: v.optional(v.unknown()) })),
});

/** Each method that the adapter uses, and what it needs of the answer. */
const RESULTS = {
  eth_blockNumber: count,
  eth_call: hex,
  eth_chainId: quantity,
  eth_createAccessList: v.object({
    gasUsed: quantity,
    accessList: v.array(v.object({ storageKeys: v.array(hex) })),
    error: v.nullish(v.string()),
  }),
  eth_estimateGas: quantity,
  eth_feeHistory: v.object({ baseFeePerGas: v.nullish(v.array(quantity), []) }),
  eth_gasPrice: quantity,
  eth_getBalance: quantity,
  eth_getBlockByNumber: v.nullable(
    v.object({
      number: count,
      hash: hex,
      timestamp: count,
      transactions: v.array(v.union([hex, transaction])),
    }),
  ),
  eth_getCode: hex,
  eth_getLogs: v.array(minedLog),
  eth_getStorageAt: quantity,
  eth_getTransactionByHash: v.nullable(v.object({ ...transaction.entries, gasPrice: v.nullish(quantity) })),
  eth_getTransactionCount: count,
  eth_getTransactionReceipt: v.nullable(receipt),
  eth_maxPriorityFeePerGas: quantity,
  eth_sendRawTransaction: v.unknown(),
  eth_simulateV1: v.tuple([v.object({ calls: v.array(simulatedCall) })]),
};

type Method = keyof typeof RESULTS;
export type Log = v.InferOutput<typeof log>;
export type MinedLog = v.InferOutput<typeof minedLog>;
export type Receipt = v.InferOutput<typeof receipt>;
export type SimulatedCall = v.InferOutput<typeof simulatedCall>;

/** A node whose answers are checked and typed. Hex comes back in lower case. */
export interface Node extends Pick<Transport, "onBlock" | "close"> {
  request<M extends Method>(method: M, ...params: unknown[]): Promise<v.InferOutput<(typeof RESULTS)[M]>>;
}

export async function openNode({ url = "", provider }: Pick<Options, "url" | "provider">): Promise<Node> {
  let transport: Transport;
  if (provider) transport = providerTransport(provider);
  else
    transport = /^ws/i.test(url)
      ? await socketTransport(url, ETHEREUM)
      : httpTransport(url, (method) => method !== "eth_sendRawTransaction");
  return {
    ...transport,
    async request(method, ...params) {
      const checked = v.safeParse(RESULTS[method], await transport.request(method, params));
      if (!checked.success) throw networkError(`sent a malformed answer to ${method}`);
      return checked.output;
    },
  };
}

/** JSON-RPC's code for a missing method, then EIP-1474's and EIP-1193's. */
const NO_METHOD: readonly unknown[] = [-32601, -32004, 4200];
const LACKING = /not (found|supported|available|allowed|implemented)|unsupported|does not exist|unknown/i;

/** Whether a node said that it lacks a method, as opposed to failing at it this time. */
export function isNotServed(error: unknown): boolean {
  const answer = rpcErrorOf(error);
  if (!answer) return false;
  return (
    NO_METHOD.includes(answer.code) ||
    (/method|eth_\w+|1559/i.test(answer.message) && LACKING.test(answer.message))
  );
}

/** The answer to a method that not every node serves. Any other failure is thrown. */
export function ifServed<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error) => {
    if (!isNotServed(error)) throw error;
    return undefined;
  });
}

/** The answer to a request that a node may refuse for any reason. Silence is still a failure. */
export function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error) => {
    if (!rpcErrorOf(error)) throw error;
    return undefined;
  });
}
