import { MsgSend } from "cosmjs-types/cosmos/bank/v1beta1/tx";
import type { Coin } from "cosmjs-types/cosmos/base/v1beta1/coin";
import { MsgCreateVestingAccount } from "cosmjs-types/cosmos/vesting/v1beta1/tx";
import * as wasm from "cosmjs-types/cosmwasm/wasm/v1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { getAccount, normal, openAccount } from "./auth.js";
import { checkCoins, checkRecipient, transfer } from "./bank.js";
import type { Context } from "./context.js";
import { storeCode } from "./contracts.js";
import { ChainError, textOf, within } from "./errors.js";
import { execute, instantiate } from "./wasm.js";

/** A decoded message of a transaction or of a contract. */
export interface Message {
  readonly typeUrl: string;
  readonly value: unknown;
  signer(): string;
  /** The checks that need no state. */
  validate(): void;
  /** Gives the encoded response. */
  run(ctx: Context): Uint8Array;
}

function kind<T>(
  codec: { typeUrl: string; decode(bytes: Uint8Array): T },
  signer: (value: T) => string,
  validate: (value: T) => void,
  run: (ctx: Context, value: T) => { finish(): Uint8Array } | undefined,
) {
  const decode = (bytes: Uint8Array): Message => {
    const value = codec.decode(bytes);
    return {
      typeUrl: codec.typeUrl,
      value,
      signer: () => within("sender", () => normal(signer(value))),
      validate: () => validate(value),
      run: (ctx) => run(ctx, value)?.finish() ?? new Uint8Array(),
    };
  };
  return [codec.typeUrl, decode] as const;
}

function checkSend({ toAddress, amount }: MsgSend): void {
  try {
    normal(toAddress);
  } catch (error) {
    throw new ChainError("invalidAddress", `invalid to address: ${textOf(error)}`);
  }
  if (!amount.length) throw new ChainError("invalidCoins", "");
  checkCoins(amount);
}

function checkCall({ funds, msg }: { funds: Coin[]; msg: Uint8Array }): void {
  try {
    checkCoins(funds);
  } catch {
    throw new ChainError("invalidCoins", "sentFunds");
  }
  try {
    JSON.parse(Buffer.from(msg).toString());
  } catch {
    throw new ChainError("invalid", "payload msg");
  }
}

function checkInstantiate(message: Omit<wasm.MsgInstantiateContract, "sender" | "codeId">): void {
  if (!message.label) throw new ChainError("empty", "label: is required");
  if (message.admin) within("admin", () => normal(message.admin));
  checkCall(message);
}

function createVestingAccount(ctx: Context, message: MsgCreateVestingAccount): undefined {
  const { amount: coins, endTime, delayed } = message;
  const to = normal(message.toAddress);
  checkRecipient(to);
  if (getAccount(ctx, to))
    throw new ChainError("invalidRequest", `account ${message.toAddress} already exists`);
  openAccount(ctx, to, { coins, start: Number(ctx.time / 1_000_000_000n), end: Number(endTime), delayed });
  transfer(ctx, normal(message.fromAddress), to, coins);
}

const from = ({ fromAddress }: MsgSend) => fromAddress;
const sender = (message: { sender: string }) => message.sender;

const KINDS = new Map([
  kind(MsgSend, from, checkSend, (ctx, { fromAddress, toAddress, amount }): undefined => {
    transfer(ctx, normal(fromAddress), normal(toAddress), amount);
  }),
  kind<MsgCreateVestingAccount>(
    MsgCreateVestingAccount,
    from,
    (message) => {
      checkSend(message);
      if (message.endTime <= 0n) throw new ChainError("invalidRequest", "invalid end time");
    },
    createVestingAccount,
  ),
  kind<wasm.MsgStoreCode>(
    wasm.MsgStoreCode,
    sender,
    ({ wasmByteCode }) => {
      if (!wasmByteCode.length) throw new ChainError("invalidRequest", "code bytes is required: empty");
    },
    (ctx, message) =>
      wasm.MsgStoreCodeResponse.encode(storeCode(ctx, normal(message.sender), message.wasmByteCode)),
  ),
  kind<wasm.MsgInstantiateContract>(wasm.MsgInstantiateContract, sender, checkInstantiate, (ctx, message) =>
    wasm.MsgInstantiateContractResponse.encode(instantiate(ctx, message)),
  ),
  kind<wasm.MsgInstantiateContract2>(
    wasm.MsgInstantiateContract2,
    sender,
    (message) => {
      checkInstantiate(message);
      if (!message.salt.length || message.salt.length > 64) throw new ChainError("invalid", "salt");
      if (message.fixMsg) throw new ChainError("invalid", "the devnet does not support fix_msg");
    },
    (ctx, message) => wasm.MsgInstantiateContract2Response.encode(instantiate(ctx, message, message.salt)),
  ),
  kind<wasm.MsgStoreAndInstantiateContract>(
    wasm.MsgStoreAndInstantiateContract,
    ({ authority }) => authority,
    checkInstantiate,
    (ctx, message) => {
      const { codeId } = storeCode(ctx, normal(message.authority), message.wasmByteCode);
      const made = instantiate(ctx, { ...message, sender: message.authority, codeId });
      return wasm.MsgStoreAndInstantiateContractResponse.encode(made);
    },
  ),
  kind<wasm.MsgExecuteContract>(
    wasm.MsgExecuteContract,
    sender,
    (message) => {
      within("contract", () => normal(message.contract));
      checkCall(message);
    },
    (ctx, message) => wasm.MsgExecuteContractResponse.encode(execute(ctx, message)),
  ),
]);

export function decodeMessage({ typeUrl, value }: Any): Message {
  const decode = KINDS.get(typeUrl);
  if (!decode) throw new ChainError("txDecode", `unable to resolve type URL ${typeUrl}`);
  try {
    return decode(value);
  } catch (error) {
    throw new ChainError("txDecode", textOf(error));
  }
}
