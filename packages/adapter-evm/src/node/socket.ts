import { resultOf, type SocketProtocol } from "@crosshold/core/rpc";

/** Ethereum's JSON-RPC over a WebSocket. */
export const ETHEREUM: SocketProtocol = {
  frame: (id, method, params) => ({ jsonrpc: "2.0", id, method, params }),
  resultOf,
  subscription: ["eth_subscribe", ["newHeads"]],
  announcesBlock: ({ method }) => method === "eth_subscription",
};
