import { fromBase64, toBase64, toUtf8 } from "@cosmjs/encoding";
import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import type { Coin } from "cosmjs-types/cosmos/base/v1beta1/coin";
import { MsgExecuteContract, MsgInstantiateContract } from "cosmjs-types/cosmwasm/wasm/v1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { call } from "./call.js";
import type { Context, Event } from "./context.js";
import { ChainError, within } from "./errors.js";
import { GasMeter, OutOfGas } from "./gas.js";
import { decodeMessage, type Message } from "./messages.js";

interface CosmosMsg {
  bank?: { send?: { to_address: string; amount: Coin[] } };
  wasm?: {
    execute?: { contract_addr: string; msg: string; funds: Coin[] };
    instantiate?: { admin: string | null; code_id: number; msg: string; funds: Coin[]; label: string };
  };
  stargate?: { type_url: string; value: string };
}

interface SubMsg {
  id: string;
  msg: CosmosMsg;
  gas_limit: number | null;
  reply_on: "always" | "error" | "success" | "never";
}

/** What a contract's `instantiate`, `execute` or `reply` answers. */
export interface Response {
  messages: SubMsg[];
  attributes: Event["attributes"];
  events: Event[];
  data: string | null;
}

/** Emits a response's events, runs its messages in order, and gives its data, which a reply may replace. */
export function handleResponse(ctx: Context, contract: string, response: Response): Uint8Array | undefined {
  const { attributes, events } = response;
  ctx.gas.consume(eventGas(attributes, events) + 20 * events.length, "Custom contract event attributes");
  if (attributes.length) ctx.events.push(contractEvent(contract, "wasm", attributes));
  for (const event of events) {
    const type = event.type.trim();
    if (type.length <= 2) throw new ChainError("invalidEvent", `Event type too short: '${type}'`);
    ctx.events.push(contractEvent(contract, `wasm-${type}`, event.attributes));
  }
  let data: Uint8Array | undefined = response.data === null ? undefined : fromBase64(response.data);
  for (const sub of response.messages)
    data = within("submessages", () => dispatch(ctx, contract, sub)) ?? data;
  return data;
}

function eventGas(own: Event["attributes"], events: readonly Event[]): number {
  const all = [...own, ...events.flatMap(({ attributes }) => attributes)];
  const bytes = Buffer.byteLength(all.map(({ key, value }) => key + value).join(""));
  return Math.max(0, bytes - 100) + 10 * all.length + events.map(({ type }) => type).join("").length;
}

function contractEvent(contract: string, type: string, given: Event["attributes"]): Event {
  const attributes = given.map(({ key, value }) => ({ key: key.trim(), value: value.trim() }));
  for (const { key, value } of attributes) {
    if (!key) throw new ChainError("invalidEvent", `Empty attribute key. Value: ${value}`);
    if (key.startsWith("_"))
      throw new ChainError("invalidEvent", `Attribute key starts with reserved prefix _: '${key}'`);
  }
  return { type, attributes: [{ key: "_contract_address", value: contract }, ...attributes] };
}

function dispatch(ctx: Context, contract: string, sub: SubMsg): Uint8Array | undefined {
  let result: unknown;
  try {
    const { events, data } = attempt(ctx, contract, sub);
    ctx.events.push(...events);
    if (sub.reply_on === "never" || sub.reply_on === "error") return undefined;
    const shown = sub.msg.wasm ? events : [];
    ctx.gas.consume(eventGas([], shown), "Loading CosmWasm module: reply");
    result = { ok: { events: shown, data: data.length ? toBase64(data) : null } };
  } catch (error) {
    if (!(error instanceof ChainError) || sub.reply_on === "never" || sub.reply_on === "success") throw error;
    result = { error: error.redacted };
  }
  return within("reply", () => {
    const reply = toUtf8(`{"id":${sub.id},"result":${JSON.stringify(result)}}`);
    const response = call<Response>(ctx, contract, "reply", reply);
    ctx.events.push(contractEvent(contract, "reply", []));
    return within("dispatch", () => handleResponse(ctx, contract, response));
  });
}

function attempt(ctx: Context, contract: string, { msg, gas_limit: limit }: SubMsg) {
  // A limit above what is left is no limit: running out then fails the whole transaction.
  const gas = limit !== null && limit < ctx.gas.left ? new GasMeter(limit) : ctx.gas;
  const events: Event[] = [];
  let data: Uint8Array = new Uint8Array();
  try {
    if (msg.bank?.send?.amount.length !== 0) {
      const message = unpack(encode(contract, msg));
      message.validate();
      if (message.signer() !== contract)
        throw new ChainError("unauthorized", "contract doesn't have permission");
      data = ctx.state.atomically((state) => message.run({ ...ctx, state, gas, events }));
    }
  } catch (error) {
    if (gas === ctx.gas || !(error instanceof OutOfGas)) throw error;
    gas.used = gas.limit;
    throw new ChainError("outOfGas", "SubMsg hit gas limit");
  } finally {
    if (gas !== ctx.gas) ctx.gas.consume(gas.used, "From limited Sub-Message");
  }
  const kept = events.filter(({ type }) => type !== "message");
  return { data, events: msg.wasm ? kept.map(sortAttributes) : kept };
}

function unpack(packed: Any): Message {
  try {
    return decodeMessage(packed);
  } catch {
    throw new ChainError("invalidMsg", `Cannot unpack proto message with type URL: ${packed.typeUrl}`);
  }
}

function sortAttributes({ type, attributes }: Event): Event {
  return { type, attributes: [...attributes].sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)) };
}

/** wasmd adds a contract's coins up, which sorts them and drops zeroes. */
function summed(coins: Coin[]): Coin[] {
  const sums = new Map<string, bigint>();
  for (const { denom, amount } of coins) sums.set(denom, (sums.get(denom) ?? 0n) + BigInt(amount));
  return [...sums.keys()]
    .sort()
    .map((denom) => ({ denom, amount: String(sums.get(denom)) }))
    .filter(({ amount }) => amount !== "0");
}

function encode(sender: string, { bank, wasm, stargate }: CosmosMsg): Any {
  if (stargate) return { typeUrl: stargate.type_url, value: fromBase64(stargate.value) };
  if (bank?.send) {
    const send = { fromAddress: sender, toAddress: bank.send.to_address, amount: summed(bank.send.amount) };
    return { typeUrl: MsgSend.typeUrl, value: MsgSend.encode(send).finish() };
  }
  if (wasm?.execute) {
    const { contract_addr: contract, msg, funds } = wasm.execute;
    const execute = { sender, contract, msg: fromBase64(msg), funds: summed(funds) };
    return { typeUrl: MsgExecuteContract.typeUrl, value: MsgExecuteContract.encode(execute).finish() };
  }
  if (!wasm?.instantiate) throw new ChainError("unknownMsg", "no handler found");
  const { admin, code_id, msg, funds, label } = wasm.instantiate;
  const instantiate = {
    sender,
    admin: admin ?? "",
    codeId: BigInt(code_id),
    label,
    msg: fromBase64(msg),
    funds: summed(funds),
  };
  return {
    typeUrl: MsgInstantiateContract.typeUrl,
    value: MsgInstantiateContract.encode(instantiate).finish(),
  };
}
