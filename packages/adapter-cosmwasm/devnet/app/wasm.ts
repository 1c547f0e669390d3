import type { Coin } from "cosmjs-types/cosmos/base/v1beta1/coin";
import type { MsgExecuteContract, MsgInstantiateContract } from "cosmjs-types/cosmwasm/wasm/v1/tx";
import { getAccount, normal, openAccount } from "./auth.js";
import { transfer } from "./bank.js";
import { call, json } from "./call.js";
import { type Context, type Event, emit, nextNumber } from "./context.js";
import { classicAddress, predictableAddress } from "./contract-address.js";
import { type Contract, getCode, getContract } from "./contracts.js";
import { ChainError, within } from "./errors.js";
import { handleResponse, type Response } from "./response.js";

export function instantiate(ctx: Context, message: MsgInstantiateContract, salt?: Uint8Array) {
  const { codeId, label, funds, msg } = message;
  const sender = normal(message.sender);
  const { checksum } = getCode(ctx, codeId);
  const address = salt
    ? predictableAddress(checksum, sender, salt)
    : classicAddress(codeId, nextNumber(ctx, "instance"));
  if (ctx.state.get(`info/${address}`)) {
    throw new ChainError(
      "duplicate",
      "instance with this code id, sender and label exists: try a different label",
    );
  }
  if (!getAccount(ctx, address)) openAccount(ctx, address);
  const created = { blockHeight: BigInt(ctx.height), txIndex: 0n };
  const contract: Contract = { codeId, creator: sender, admin: message.admin.toLowerCase(), label, created };
  ctx.state.set(`info/${address}`, contract);
  // Its info, its history and two indexes.
  for (const bytes of [90 + label.length, 56 + msg.length, 57, 70]) ctx.gas.write(bytes);
  attach(ctx, sender, address, funds);
  const response = call<Response>(ctx, address, "instantiate", json({ sender, funds }), msg);
  emit(ctx, "instantiate", { _contract_address: address, code_id: String(codeId) });
  return { address, data: finish(ctx, address, response) };
}

export function execute(ctx: Context, message: MsgExecuteContract) {
  const [sender, address] = [normal(message.sender), normal(message.contract)];
  if (!ctx.state.get(`info/${address}`)) getContract(ctx, address);
  attach(ctx, sender, address, message.funds);
  const response = call<Response>(
    ctx,
    address,
    "execute",
    json({ sender, funds: message.funds }),
    message.msg,
  );
  emit(ctx, "execute", { _contract_address: address });
  return { data: finish(ctx, address, response) };
}

function finish(ctx: Context, address: string, response: Response): Uint8Array {
  return within("dispatch", () => handleResponse(ctx, address, response)) ?? new Uint8Array();
}

function attach(ctx: Context, sender: string, contract: string, funds: Coin[]): void {
  if (!funds.length) return;
  const events: Event[] = [];
  transfer({ ...ctx, events }, sender, contract, funds);
  ctx.events.push(...events.filter(({ type }) => type !== "message"));
}
