import type { Laggard, Message } from "./lag.js";

const result = ({ id }: Message, value: unknown) => ({ jsonrpc: "2.0", id, result: value });
const error = ({ id }: Message, code: number, message: string, data?: string) => ({
  jsonrpc: "2.0",
  id,
  error: { code, message, data },
});

/** Where each method names its block. */
const EVM_BLOCK: Record<string, number> = {
  eth_getBlockByNumber: 0,
  eth_call: 1,
  eth_createAccessList: 1,
  eth_estimateGas: 1,
  eth_feeHistory: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_simulateV1: 1,
};

export const evmAt =
  (height: number): Laggard =>
  async (request, ask) => {
    const { method, params = [] } = request;
    const newest = `0x${height.toString(16)}`;
    if (method === "eth_blockNumber") return result(request, newest);
    const place = EVM_BLOCK[method];
    if (place !== undefined) {
      const block = Number(params[place]);
      if (Number.isNaN(block)) return ask({ ...request, params: params.toSpliced(place, 1, newest) });
      if (block <= height) return ask(request);
      return place === 0 ? result(request, null) : error(request, -32_000, "header not found");
    }
    const reply = await ask(request);
    const unseen = (found?: Message) => Number(found?.blockNumber) > height;
    if (method === "eth_getLogs" && reply.result?.some(unseen))
      return result(
        request,
        reply.result.filter((log: Message) => !unseen(log)),
      );
    return unseen(reply.result) ? result(request, null) : reply;
  };

export const xrplAt =
  (height: number): Laggard =>
  async (request, ask) => {
    const { id, command, ledger_index: at } = request;
    const refuse = (error: string) => ({ id, type: "response", status: "error", error });
    if (command === "account_tx") {
      if (request.ledger_index_min > height) return refuse("lgrIdxsInvalid");
      const last = request.ledger_index_max;
      if (last > height) return refuse("lgrIdxMalformed");
      return ask(last > 0 ? request : { ...request, ledger_index_max: height });
    }
    if (typeof at === "string") return ask({ ...request, ledger_index: height });
    if (at > height) return refuse("lgrNotFound");
    const reply = await ask(request);
    if (command === "tx" && reply.result?.ledger_index > height) return refuse("txnNotFound");
    const field = { server_state: "state", server_info: "info" }[command as string];
    if (!field) return reply;
    const server = reply.result[field];
    const behind = {
      ...server,
      complete_ledgers: server.complete_ledgers.replace(/\d+$/, height),
      validated_ledger: { ...server.validated_ledger, seq: height },
    };
    return { ...reply, result: { [field]: behind } };
  };

/** Where each method names its block's hash. */
const INK_BLOCK: Record<string, number> = { chain_getHeader: 0, state_queryStorageAt: 1, state_call: 2 };

/** A block that is asked for by its hash is still served. */
export const inkAt =
  (height: number, hash: string): Laggard =>
  async (request, ask) => {
    const { id, method, params = [] } = request;
    if (method === "chain_getFinalizedHead") return result(request, hash);
    if (method === "chain_getBlockHash" && params[0] > height) return result(request, null);
    if (method === "system_accountNextIndex") {
      const { decodeAddress } = new (await import("@polkadot/api")).Keyring();
      const account = `0x${Buffer.from(decodeAddress(params[0])).toString("hex")}`;
      const call = ["AccountNonceApi_account_nonce", account, hash];
      const reply = await ask({ jsonrpc: "2.0", id, method: "state_call", params: call });
      return result(request, Buffer.from(reply.result.slice(2), "hex").readUInt32LE());
    }
    const place = INK_BLOCK[method];
    return ask(place === undefined || params[place] ? request : { ...request, params: [...params, hash] });
  };

export const cosmwasmAt =
  (height: number, time: string): Laggard =>
  async (request, ask) => {
    const { method, params = {} } = request;
    const asked = Number(params.height ?? 0);
    if (method === "abci_query") {
      const log = "cannot query with height in the future; please provide a valid height: invalid height";
      if (asked > height) return result(request, { response: { code: 26, codespace: "sdk", log } });
      return ask(asked ? request : { ...request, params: { ...params, height: String(height) } });
    }
    const refuse = (why: string) => error(request, -32_603, "Internal error", why);
    if (asked > height)
      return refuse(`height ${asked} must be less than or equal to the current blockchain height ${height}`);
    const reply = await ask(request);
    if (method === "tx" && reply.result?.height > height) return refuse("tx not found");
    if (method !== "status") return reply;
    const sync = { ...reply.result.sync_info, latest_block_height: String(height), latest_block_time: time };
    return result(request, { ...reply.result, sync_info: sync });
  };
