import { fromBase64, toBase64, toUtf8 } from "@cosmjs/encoding";
import { CHAIN_ID } from "../accounts.js";
import { run, Trap } from "../vm/instance.js";
import { normal } from "./auth.js";
import { balance, balances, supply } from "./bank.js";
import type { Context } from "./context.js";
import { getCode, getContract } from "./contracts.js";
import { ChainError } from "./errors.js";

const INSTANCE_COST = 60_000;
const DEEPEST_QUERY = 10;
const FAILURES = {
  instantiate: "instantiateFailed",
  execute: "executeFailed",
  reply: "executeFailed",
  query: "queryFailed",
} as const;

interface Request {
  bank?: {
    balance?: { address: string; denom: string };
    all_balances?: { address: string };
    supply?: { denom: string };
  };
  wasm?: {
    smart?: { contract_addr: string; msg: string };
    raw?: { contract_addr: string; key: string };
    contract_info?: { contract_addr: string };
  };
}

export const json = (value: unknown) => toUtf8(JSON.stringify(value));

/** Runs one entry point of a contract, and gives what it answered. */
export function call<T>(
  ctx: Context,
  address: string,
  entry: keyof typeof FAILURES,
  ...args: Uint8Array[]
): T {
  const { module } = getCode(ctx, getContract(ctx, address).codeId);
  // wasmd counts a contract that gets a reply as loaded already.
  if (entry !== "reply") {
    ctx.gas.has();
    ctx.gas.consume(INSTANCE_COST, `Loading CosmWasm module: ${entry}`);
  }
  const env = {
    block: { height: ctx.height, time: String(ctx.time), chain_id: CHAIN_ID },
    transaction: ctx.txIndex === undefined ? null : { index: ctx.txIndex },
    contract: { address },
  };
  const host = {
    ctx,
    address,
    readOnly: entry === "query",
    query: (request: string) => queryChain(ctx, request),
  };
  try {
    const result = run(module, host, entry, [json(env), ...args]) as { ok: T } | { error: string };
    if ("ok" in result) return result.ok;
    throw new ChainError(FAILURES[entry], result.error);
  } catch (error) {
    throw error instanceof Trap ? new ChainError(FAILURES[entry], error.message) : error;
  }
}

export function querySmart(ctx: Context, address: string, msg: Uint8Array): Uint8Array {
  const queryDepth = (ctx.queryDepth ?? 0) + 1;
  if (queryDepth > DEEPEST_QUERY) throw new ChainError("queryStack");
  return fromBase64(call<string>({ ...ctx, queryDepth }, address, "query", msg));
}

export function queryRaw({ state, gas }: Context, address: string, key: Uint8Array): Uint8Array {
  const value =
    state.get<Uint8Array>(`contract/${address}/${Buffer.from(key).toString("hex")}`) ?? new Uint8Array();
  gas.read(33 + key.length + value.length);
  return value;
}

/** Answers a contract's query with a `SystemResult` around a `ContractResult`. */
function queryChain(ctx: Context, text: string): unknown {
  const request: Request = JSON.parse(text);
  try {
    const data = answer(ctx, request);
    return data
      ? { ok: { ok: toBase64(data) } }
      : { error: { unsupported_request: { kind: Object.keys(request)[0] } } };
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    if (error.kind !== "noSuchContract") return { ok: { error: error.redacted } };
    return { error: { no_such_contract: { addr: Object.values(request.wasm ?? {})[0]?.contract_addr } } };
  }
}

function answer(ctx: Context, { bank, wasm }: Request): Uint8Array | undefined {
  if (bank?.balance) return json({ amount: balance(ctx, normal(bank.balance.address), bank.balance.denom) });
  if (bank?.all_balances) return json({ amount: balances(ctx, normal(bank.all_balances.address)) });
  if (bank?.supply) return json({ amount: supply(ctx, bank.supply.denom) });
  if (wasm?.smart) return querySmart(ctx, normal(wasm.smart.contract_addr), fromBase64(wasm.smart.msg));
  if (wasm?.raw) return queryRaw(ctx, normal(wasm.raw.contract_addr), fromBase64(wasm.raw.key));
  if (!wasm?.contract_info) return undefined;
  const { codeId, creator, admin } = getContract(ctx, normal(wasm.contract_info.contract_addr));
  return json({ code_id: Number(codeId), creator, ...(admin && { admin }), pinned: false });
}
