import { CrossholdError } from "@crosshold/core";
import { quoted, type RefusalCode, refusal } from "@crosshold/core/adapter";
import { rpcErrorOf } from "@crosshold/core/rpc";
import { type ErrorDescription, Interface } from "ethers";
import { abi } from "../contract/artifacts/escrow.js";

const errors = new Interface(abi.filter(({ type }) => type === "error"));

const REFUSALS: Readonly<Record<string, RefusalCode>> = {
  AlreadyApproved: "ALREADY_APPROVED",
  AlreadyExists: "INVALID_STATE",
  BadSecret: "BAD_SECRET",
  Expired: "EXPIRED",
  InvalidAmount: "INVALID_AMOUNT",
  InvalidState: "INVALID_STATE",
  InvalidTerms: "INVALID_TERMS",
  NotFound: "NOT_FOUND",
  NothingToWithdraw: "NOTHING_TO_WITHDRAW",
  TooEarly: "TOO_EARLY",
  TransferFailed: "TRANSFER_FAILED",
  Unauthorized: "UNAUTHORIZED",
};

/** How nodes say that the code ran and failed, where they give no revert data. */
const FAILED =
  /revert|invalid (opcode|jump)|invalidfe|out ?of ?gas|gas required exceeds|EVM error|VM execution/i;

/** What a call reverted with (`0x` for nothing), or `undefined` if `error` is not the failure of its code. */
export function revertDataOf(error: unknown): string | undefined {
  const answer = rpcErrorOf(error);
  if (!answer) return undefined;
  // Clients and wallets put it in `data` bare, after a word, or a level or two down.
  let data = answer.data;
  while (typeof data === "object" && data !== null) {
    data = "data" in data ? data.data : "originalError" in data ? data.originalError : undefined;
  }
  const hex = typeof data === "string" ? /^(?:revert\w* )?(0x(?:[0-9a-f]{2})*)$/i.exec(data)?.[1] : undefined;
  return hex ?? (FAILED.test(answer.message) ? "0x" : undefined);
}

export function parseRevert(data: string): ErrorDescription | undefined {
  try {
    return errors.parseError(data) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Revert data, as the error that means the same on every chain. */
export function explainRevert(data: string): CrossholdError {
  const parsed = parseRevert(data);
  const code = parsed && REFUSALS[parsed.name];
  if (code) return refusal(code, new Error(`The contract reverted with ${parsed.signature}.`));
  if (parsed?.name === "InsufficientGas") return outOfGas();
  const reason = parsed?.name === "Error" ? parsed.args[0] : (parsed?.signature ?? data);
  return new CrossholdError(
    "REVERTED",
    `The call reverted${data === "0x" ? "" : ` with ${quoted(reason)}`}. Query the escrow, and check that its asset can be moved.`,
  );
}

export function outOfGas(): CrossholdError {
  return new CrossholdError(
    "OUT_OF_GAS",
    "The transaction ran out of gas. Try again, with the quoted gas limit.",
  );
}
