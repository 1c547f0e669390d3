import { CrossholdError } from "@crosshold/core";
import { quoted, refusal } from "@crosshold/core/adapter";
import type { Dialect } from "./dialect.js";
import type { Result } from "./results.js";

/** Codes of the `sdk` codespace. */
export const SDK = {
  unauthorized: 4,
  insufficientFunds: 5,
  unknownAddress: 9,
  outOfGas: 11,
  insufficientFee: 13,
  inPool: 19,
  poolFull: 20,
  timedOut: 30,
  wrongSequence: 32,
} as const;

export const sdkCode = ({ code, codespace }: Result) => (codespace === "sdk" ? code : undefined);

/** A log without the wrapping that every failure has, so that the reason fits in a sentence. */
const reasonIn = (log: string) =>
  quoted(log.replace(/rpc error: code = \w+ desc = |failed to execute message; message index: \d+: /g, ""));

export const dropped = () =>
  new CrossholdError(
    "DROPPED",
    "The transaction's last block has passed without it, so it can never land. It is safe to try again.",
  );

/** Why a transaction failed in a block or a simulation, which has only a log. */
export function failureOf(result: Result, dialect: Pick<Dialect, "explain">): CrossholdError {
  const log = result.log ?? "";
  const cause = new Error(log);
  if (sdkCode(result) === SDK.outOfGas || /out of gas in location/.test(log)) {
    const message = "The transaction ran out of gas. Raise the backend's gasMultiplier, and try again.";
    return new CrossholdError("OUT_OF_GAS", message, { cause });
  }
  const known = dialect.explain(log);
  if (known) return known;
  if (sdkCode(result) === SDK.insufficientFunds || /insufficient funds/.test(log)) {
    return refusal("INSUFFICIENT_FUNDS", cause);
  }
  const advice = /can not create code/.test(log)
    ? "This chain lets only some accounts store code: use a contract that one of them has deployed."
    : "Query the escrow, and check its asset.";
  return new CrossholdError("REVERTED", `The chain refused it: ${reasonIn(log)}. ${advice}`, { cause });
}

/** Why a node kept a transaction out of its pool. */
export function rejectionOf(result: Result): CrossholdError {
  const log = result.log ?? "";
  const cause = new Error(log);
  const rejected = (advice: string) =>
    new CrossholdError("REJECTED", `The node refused the transaction: ${reasonIn(log)}. ${advice}`, {
      cause,
    });
  switch (sdkCode(result)) {
    case SDK.insufficientFunds:
    case SDK.unknownAddress:
      return refusal("INSUFFICIENT_FUNDS", cause);
    case SDK.outOfGas:
      return failureOf(result, { explain: () => undefined });
    case SDK.timedOut:
      return dropped();
    case SDK.insufficientFee:
      return rejected("Raise the backend's gasPrice.");
    case SDK.unauthorized:
      return rejected("Sign it with this account's key, for this chain.");
    default:
      return rejected("Nothing was paid.");
  }
}
