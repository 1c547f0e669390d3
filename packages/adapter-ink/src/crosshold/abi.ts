import type { CrossholdError } from "@crosshold/core";
import { type RefusalCode, refusal } from "@crosshold/core/adapter";
import { networkError } from "@crosshold/core/rpc";
import { Abi } from "@polkadot/api-contract/Abi";
import { compactStripLength } from "@polkadot/util";
import { metadata } from "../../contract/artifacts/escrow.js";
import type { Output } from "../dialect.js";

export const abi = new Abi(metadata);

const REFUSALS: Record<string, RefusalCode> = {
  NotFound: "NOT_FOUND",
  AlreadyExists: "INVALID_STATE",
  InvalidState: "INVALID_STATE",
  Unauthorized: "UNAUTHORIZED",
  AlreadyApproved: "ALREADY_APPROVED",
  Expired: "EXPIRED",
  TooEarly: "TOO_EARLY",
  BadSecret: "BAD_SECRET",
  InvalidTerms: "INVALID_TERMS",
  InvalidAmount: "INVALID_AMOUNT",
  NothingToWithdraw: "NOTHING_TO_WITHDRAW",
  TransferFailed: "TRANSFER_FAILED",
};

/** A message's selector and arguments. */
export function encode(name: string, ...args: unknown[]): Uint8Array {
  return compactStripLength(abi.findMessage(name).toU8a(args))[1];
}

/** What a message answered, as JSON, if `data` is exactly an answer of that message. */
export function decode<T>(name: string, data: Uint8Array): T | undefined {
  const { lookupName, type = "" } = abi.findMessage(name).returnType ?? {};
  try {
    const answer = abi.registry.createTypeUnsafe(lookupName ?? type, [data]);
    return answer.encodedLength === data.length ? (answer.toJSON() as { ok?: T }).ok : undefined;
  } catch {
    return undefined;
  }
}

/** The answer of a message that never fails. A node that lags may not have the contract yet. */
export function answerOf<T>(name: string, output: Output | undefined): T {
  const answer = output && !output.reverted ? decode<T>(name, output.data) : undefined;
  if (answer === undefined) throw networkError(`gave no answer to the contract's ${name}`);
  return answer;
}

/** How `approve`, `cancel` or `rule` ended: with what became of the deposit, or with an error of any message. */
export const verdictOf = (output: Uint8Array) =>
  decode<{ ok?: string; err?: string }>("cancel", output) ?? {};

export function explain(output: Uint8Array): CrossholdError | undefined {
  const code = REFUSALS[verdictOf(output).err ?? ""];
  return code && refusal(code);
}
